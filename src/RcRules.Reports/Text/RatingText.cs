using RcRules.Model;

namespace RcRules.Reports.Text;

/// <summary>The ratings of a design under one edition or several, with the least of them last, where a terminal leaves it in view.</summary>
internal sealed class RatingText(TextPage page, IReadOnlyList<Report> reports)
{
    public void Write()
    {
        page.Line(new(reports[0].Design.Name ?? "", Tone.Strong));
        foreach (var report in reports)
        {
            page.Edition(report.Edition);
        }

        page.Bullets("Notices", reports.SelectMany(report => report.Notices), Tone.Warning);
        page.Bullets("Scope", reports.SelectMany(report => report.Scope), Tone.Quiet);
        WriteRatings();
    }

    /// <summary>What follows a full report, which has told the rest.</summary>
    public void WriteRatings()
    {
        page.Tables(RatingTables.Of(reports), reports[0].Units);
        page.Gap();
        if (reports.SelectMany(report => report.Members).Any(member => member.Rating!.Limit is { Corroborated: false }))
        {
            page.Line(new(Phrases.UnconfirmedMeans, Tone.Quiet));
        }

        foreach (var report in reports)
        {
            Closing(report);
        }
    }

    private void Closing(Report report)
    {
        var least = report.Members.Where(member => member.Rating!.Factor is not null).MinBy(member => member.Rating!.Factor);
        var rating = least is null
            ? "No member has a rating."
            : $"The least rating is {RatingTables.Factor(least.Rating!)}, of {least.Id}.";
        var open = Checklists.NotVerified(report.Members) is { } count ? $" {count}." : "";
        var verdict = Phrases.Of(report.Status);
        page.Line(verdict with { Text = $"{rating} As given: {verdict.Text.ToUpperInvariant()} under {report.Edition.Id}.{open}" });
    }
}
