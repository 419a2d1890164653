using RcRules.Model;

namespace RcRules.Review;

/// <summary>A review follows a check as a whole, since the names of its cases change from one submission to the next.</summary>
internal static class MemberFaults
{
    /// <summary>The worst case of a check; null where the member has no such check.</summary>
    public static CheckResult? Worst(this MemberResult member, string checkId) =>
        member.Checks.Where(check => check.Id == checkId).MaxBy(check => check.Severity);

    /// <summary>The worst case of each check that fails or could not be made, the worst first.</summary>
    public static IEnumerable<CheckResult> Faults(this MemberResult member) =>
        member.Checks.Where(IsFault).OrderByDescending(check => check.Severity).DistinctBy(check => check.Id);

    public static bool IsFault(this CheckResult? check) => check?.Status is CheckStatus.Fail or CheckStatus.NotChecked;
}
