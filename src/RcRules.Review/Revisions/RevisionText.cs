using RcRules.Model;
using RcRules.Reports;
using RcRules.Reports.Text;

namespace RcRules.Review.Revisions;

/// <summary>Writes the difference between two submissions for a terminal, with what to confirm first.</summary>
internal static class RevisionText
{
    public static void Write(RevisionDiff diff, Stream output, ReportOptions options)
    {
        using var page = new TextPage(output, options);
        page.Heading(diff.New.Name);
        page.Item("Old: ", Describe(diff.Old));
        page.Item("New: ", Describe(diff.New));
        page.Bullets("Notices", diff.Notices, Tone.Warning);
        page.Bullets(
            "Failures that went away, to be confirmed",
            diff.Members.SelectMany(member => member.Cautions, (member, caution) => $"{member.Id}{Checks(caution)}: {caution.Text}"),
            Tone.Warning
        );
        if (diff.Inputs.Count > 0)
        {
            page.Heading("Changes to the whole design");
            WriteInputs(page, diff.Inputs);
        }

        foreach (var member in diff.Members.Where(member => member.Change != Change.Unchanged).OrderBy(member => member.Change))
        {
            WriteMember(page, member);
        }

        var tally = diff
            .Members.CountBy(member => member.Change)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {count.Key.InWords()}");
        var verdict = Phrases.Of(diff.Status);
        page.Gap();
        page.Line(verdict with { Text = $"{verdict.Text}. {Phrases.Count(diff.Members.Count, "member")}: {string.Join(", ", tally)}." });
    }

    private static string Describe(Side side) => $"{Phrases.Of(side.Status).Text} under {side.Edition} {side.Version}";

    private static string Checks(Caution caution) => caution.Checks.Count == 0 ? "" : $" ({Phrases.Some(caution.Checks)})";

    private static void WriteMember(TextPage page, MemberChange member)
    {
        var verdicts = string.Join(" → ", new[] { member.Old, member.New }.OfType<Verdict>().Select(verdict => Phrases.Of(verdict).Text));
        page.Heading(
            $"{member.Id} ({member.Type}): {member.Change.InWords()}, {verdicts}",
            member.New is { } now ? Phrases.Of(now).Tone : Tone.Strong
        );
        page.Table(
            ["Check", "Clause", "Old", "New"],
            member.Checks.Select(check =>
                new Phrase[] { check.Id, check.Clause, Outcome(check.Old, member.Old), Outcome(check.New, member.New) }
            ),
            indent: 2
        );
        WriteInputs(page, member.Inputs);
    }

    private static Phrase Outcome(CheckOutcome? check, Verdict? member) =>
        check is null ? (member is null ? "" : "not made")
        : check.Ratio is { } ratio ? Phrases.Of(check.Status) with { Text = $"{Phrases.Of(check.Status).Text} {NumberText.Ratio(ratio)}" }
        : Phrases.Of(check.Status);

    private static void WriteInputs(TextPage page, IEnumerable<InputChange> inputs) =>
        page.Table(
            ["Input", "Old", "New"],
            inputs.Select(input => new Phrase[] { input.Field, input.Old ?? "none", input.New ?? "none" }),
            indent: 2
        );
}
