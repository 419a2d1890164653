using RcRules.Model;
using RcRules.Reports.Text;

namespace RcRules.Review.Comments;

/// <summary>Something that a result leaves wrong or open, with what the designer is to provide.</summary>
internal sealed record Finding(CommentKind Kind, string Subject, string Title, string Clause, string Request)
{
    public string? Member { get; init; }

    public string? Detail { get; init; }

    public string? Fingerprint { get; init; }
}

/// <summary>Words each failure, each check that could not be made and each clause that is not verified.</summary>
internal static class Findings
{
    private const string Revise = "Revise the design to comply, and resubmit it.";
    private const string Provide = "Provide the information that is missing, or a calculation that shows compliance.";
    private const int MostElements = 50;

    public static List<Finding> Of(Submitted design) =>
        [
            .. design.Report.Members.SelectMany(member =>
            {
                var fingerprint = design.Fingerprint(member);
                return Of(member, design.Report.Units).Select(finding => finding with { Member = member.Id, Fingerprint = fingerprint });
            }),
            .. Unmatched([.. design.Report.Design.UnmatchedElements.Select(element => element.Id)]),
        ];

    /// <summary>"support 2, 1.2D + 1.6L: demand 35.57 kip > capacity 30.1 kip, ratio 1.182".</summary>
    private static string? Numbers(CheckResult check, UnitSystem units)
    {
        var where = string.Join(", ", new[] { check.Case, check.Combination }.OfType<string>().Distinct());
        var what = Phrases.Inequality(check, units) ?? check.Reason;
        return where.Length > 0 && what is not null ? $"{where}: {what}" : what;
    }

    private static IEnumerable<Finding> Of(MemberResult member, UnitSystem units)
    {
        foreach (var check in member.Faults())
        {
            yield return check.Status == CheckStatus.Fail ? Failure(member, check, units) : NotChecked(member, check);
        }

        if (member.Sizing is { Feasible: false } sizing && member.Checks.All(check => check.Status != CheckStatus.Fail))
        {
            yield return new(CommentKind.Failure, "sizing", "No feasible design", "", Revise) { Detail = sizing.Advice };
        }

        foreach (var same in member.Unverified.GroupBy(clause => clause.Title))
        {
            var needs = string.Join(' ', same.Select(clause => clause.Note).OfType<string>().Distinct());
            yield return new(
                CommentKind.Unverified,
                same.Key,
                same.Key,
                string.Join(", ", same.Select(clause => clause.Clause).Distinct()),
                needs.Length > 0 ? needs : "Show compliance on the drawings or by calculation."
            );
        }
    }

    private static Finding Failure(MemberResult member, CheckResult worst, UnitSystem units)
    {
        var others = member.Checks.Where(check =>
            check.Id == worst.Id && check.Status == CheckStatus.Fail && !ReferenceEquals(check, worst)
        );
        var cases = others.Select(check => check.Case).OfType<string>().Distinct().ToList();
        return new(CommentKind.Failure, worst.Id, worst.Title, Phrases.Clause(worst), $"{Revise} {worst.Hint}".TrimEnd())
        {
            Detail = Numbers(worst, units) + (cases.Count > 0 ? $"; it also fails in {Phrases.Some(cases)}" : ""),
        };
    }

    private static Finding NotChecked(MemberResult member, CheckResult first)
    {
        var reasons = member
            .Checks.Where(check => check.Id == first.Id && check.Status == CheckStatus.NotChecked)
            .Select(check => check.Reason);
        return new(CommentKind.NotChecked, first.Id, first.Title, first.Clause, Provide)
        {
            Detail = Phrases.Some([.. reasons.OfType<string>().Distinct()], " "),
        };
    }

    private static IEnumerable<Finding> Unmatched(List<string> elements) =>
        elements.Count == 0
            ? []
            :
            [
                new(
                    CommentKind.NotChecked,
                    "elements",
                    "Elements of the analysis that no member stands for",
                    "",
                    "Provide the design of each."
                )
                {
                    Detail =
                        string.Join(", ", elements.Take(MostElements))
                        + (elements.Count > MostElements ? $" and {elements.Count - MostElements} more" : ""),
                    Fingerprint = Submitted.Hash(elements),
                },
            ];
}
