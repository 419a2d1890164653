using RcRules.Model;
using RcRules.Reports.Sheets;

namespace RcRules.Reports.Text;

/// <summary>Editions side by side, failures first, and the cause of each change.</summary>
internal sealed class ComparisonText(TextPage page, Comparison comparison, ReportDetail? detail)
{
    private readonly List<string> _editions = [.. comparison.Reports.Select(report => report.Edition.Id)];
    private readonly UnitSystem _units = comparison.Reports[0].Units;

    private readonly List<MemberComparison> _members = comparison.Members.WorstFirst();

    private bool ShowsEveryChange => detail == ReportDetail.Full;

    public void Write()
    {
        page.Line(new(comparison.Reports[0].Design.Name ?? "", Tone.Strong));
        foreach (var report in comparison.Reports)
        {
            page.Edition(report.Edition);
        }

        page.Bullets("Notices", comparison.Reports.SelectMany(report => report.Notices), Tone.Warning);
        page.Gap();
        page.Table(["Member", "Type", .. _editions, ""], _members.Select(SummaryRow), 0, "Type");
        _members.ForEach(Member);
        page.Tables(comparison.Tables, _units);
        if (ShowsEveryChange || comparison.Reports[0].IsStrict)
        {
            page.Bullets(
                "Not verified",
                comparison.Reports.Merged(report => report.OpenClauses().Select(open => open.Sentence())),
                Tone.Warning
            );
        }

        page.Bullets("Scope", comparison.Reports.SelectMany(report => report.Scope), Tone.Quiet);
        Closing();
    }

    private static Phrase WithRatio(Phrase verdict, CheckResult? check) =>
        verdict with
        {
            Text = $"{verdict.Text} {Phrases.Ratio(check)}".TrimEnd(),
        };

    private static Phrase[] SummaryRow(MemberComparison member) =>
        [
            member.Id,
            member.Results[0].Member.Type,
            .. member.Results.Select(result => WithRatio(Phrases.Of(result.Status), result.Governing)),
            new(member.Flips ? "◄ flips" : "", Tone.Warning),
        ];

    private void Member(MemberComparison member)
    {
        var changes = member.Told(ShowsEveryChange).ToList();
        var chosen = member.Results.Select(result => result.Sizing is { } sizing ? Chosen(sizing) : null).ToList();
        var isResized = chosen.Distinct().Count() > 1 && detail != ReportDetail.Brief;
        if (changes.Count == 0 && !isResized)
        {
            return;
        }

        page.Heading(Phrases.Name(member.Results[0]));
        if (isResized)
        {
            page.Table(["", ""], _editions.Select((edition, i) => new Phrase[] { edition, chosen[i] }), 2);
            page.Gap();
        }

        // A check that changes in many cases is told by its worst, unless the full report is asked for.
        foreach (
            var alike in changes.GroupBy(change =>
                (change.CheckId, change.Flips, Passes: change.Passes(), detail == ReportDetail.Full ? change.Case : null)
            )
        )
        {
            Change(alike.First());
            page.Item(
                alike.Key.Flips ? "also flips in: "
                    : alike.Key.Passes ? "also changes in: "
                    : "also in: ",
                Phrases.Some([.. alike.Skip(1).Select(change => change.Case ?? "")], "; "),
                4
            );
        }
    }

    private string Chosen(SizingResult sizing) =>
        sizing.Feasible ? SizingText.Chosen(sizing, _units) : $"no feasible design. {sizing.Advice}";

    private void Change(CheckChange change)
    {
        var name = Phrases.Name(change.CheckId, change.Case);
        page.Line(change.Flips ? new Phrase($"{name}  ◄ flips", Tone.Warning) : name, 2);
        page.Table(["", "", "", ""], change.Checks.Select((check, i) => Row(_editions[i], check)), 4);
        foreach (var cause in change.Causes)
        {
            page.Item(_editions.Count > 2 ? $"why, in {cause.To}: " : "why: ", cause.Text, 4);
        }

        page.Item("Reason: ", change.Checks.LastOrDefault(check => check?.Status == CheckStatus.NotChecked)?.Reason, 4);
        page.Item("To mend it: ", change.Checks.LastOrDefault(check => check?.Status == CheckStatus.Fail)?.Hint, 4);
    }

    private Phrase[] Row(string edition, CheckResult? check) =>
        check switch
        {
            null => [edition, new("not made", Tone.Quiet)],
            { Demand: { } demand, Capacity: { } capacity } =>
            [
                edition,
                WithRatio(Phrases.Of(check.Status), check),
                $"{demand.Text(_units)} {Phrases.Sign(check)} {capacity.Text(_units)}",
                Phrases.Clause(check),
            ],
            _ => [edition, Phrases.Of(check.Status), "", Phrases.Clause(check)],
        };

    private void Closing()
    {
        page.Gap();
        if (
            _members
                .SelectMany(member => member.Told(ShowsEveryChange))
                .SelectMany(change => change.Checks)
                .Any(check => check is { Corroborated: false })
        )
        {
            page.Line(new(Phrases.UnconfirmedMeans, Tone.Quiet));
        }

        if (!ShowsEveryChange && _members.Sum(member => member.Changes.Count(change => change.Passes())) is > 0 and var others)
        {
            page.Line(new($"--detail full also has the checks that pass with other numbers ({Phrases.Whole(others)}).", Tone.Quiet));
        }

        foreach (var report in comparison.Reports)
        {
            var open = Checklists.NotVerified(report.Members) is { } count ? $" {count}." : "";
            page.Line(new($"{report.Edition.Id}: {Phrases.Tally(report)}.{open}", Phrases.Of(report.Status).Tone));
        }

        var flips = _members.Count(member => member.Flips);
        page.Line(
            new(
                (
                    flips == 0
                        ? "No member's verdict depends on the edition."
                        : $"The verdict depends on the edition for {Phrases.Count(flips, "member")}."
                ) + comparison.Reports[0].Unmatched(),
                Tone.Strong
            )
        );
    }
}
