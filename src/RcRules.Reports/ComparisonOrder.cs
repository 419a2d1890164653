using RcRules.Model;

namespace RcRules.Reports;

/// <summary>What a comparison tells first: failures, whether or not they flip.</summary>
internal static class ComparisonOrder
{
    public static List<MemberComparison> WorstFirst(this IEnumerable<MemberComparison> members) =>
        [.. members.OrderByDescending(member => member.Results.Max(result => result.Status)).ThenByDescending(member => member.Flips)];

    /// <summary>The checks that do not pass under some edition; then, if they are wanted, those that only change their numbers.</summary>
    public static IEnumerable<CheckChange> Told(this MemberComparison member, bool withPassing) =>
        member.Failures.Union(
            member
                .Changes.Where(change => change.Flips || withPassing)
                .OrderByDescending(change => change.Checks.Max(check => check?.Severity))
        );

    public static bool Passes(this CheckChange change) =>
        change.Checks.All(check => check?.Status is not (CheckStatus.Fail or CheckStatus.NotChecked));
}
