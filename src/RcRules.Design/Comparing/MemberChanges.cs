using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Comparing;

/// <summary>Lines up one member's checks across editions, and keeps those that differ or do not pass.</summary>
internal sealed class MemberChanges(string id, IReadOnlyList<EditionRun> runs)
{
    private readonly List<MemberResult?> _results = [.. runs.Select(run => run.Member(id))];
    private readonly UnitSystem _units = runs[0].Report.Units;

    public MemberComparison Compare()
    {
        var present = _results.OfType<MemberResult>().ToList();
        var changes = present.SelectMany(result => result.Checks).Select(check => check.Id).Distinct().SelectMany(Changes).ToList();
        return new(
            id,
            _results.ConvertAll(result => result ?? Absent(present[0].Member)),
            changes.FindAll(change => change.Causes.Count > 0)
        )
        {
            Failures =
            [
                .. changes
                    .Where(change => change.Checks.Any(IsFault))
                    .OrderByDescending(change => change.Checks.Max(check => check?.Severity)),
            ],
        };
    }

    /// <summary>A member that a building has under other editions only. Nothing was checked, so it does not pass.</summary>
    private static MemberResult Absent(Member member)
    {
        CheckResult gap = new("member.present", "The member is part of the design", "", CheckKind.Detailing, CheckStatus.NotChecked)
        {
            Reason = "The design has no such member under this edition.",
        };
        return new(member, [gap]);
    }

    // A provision that is absent and one that does not apply ask the same of the engineer: nothing.
    private static bool Differ(CheckResult? before, CheckResult? after) =>
        (before?.Status ?? CheckStatus.NotApplicable) != (after?.Status ?? CheckStatus.NotApplicable)
        || TraceDiff.Differ(before?.Demand?.Value ?? 0, after?.Demand?.Value ?? 0)
        || TraceDiff.Differ(before?.Capacity?.Value ?? 0, after?.Capacity?.Value ?? 0);

    private static bool IsFault(CheckResult? check) => check?.Status is CheckStatus.Fail or CheckStatus.NotChecked;

    private static CheckResult? Worst(IEnumerable<CheckResult> checks) => checks.MaxBy(check => check.Severity);

    private IEnumerable<CheckChange> Changes(string checkId)
    {
        var byEdition = _results.ConvertAll(result =>
            (result?.Checks ?? []).Where(check => check.Id == checkId).ToLookup(check => check.Case)
        );
        var cases = byEdition.SelectMany(edition => edition.Select(inCase => inCase.Key)).Distinct().ToList();
        var shared = cases.FindAll(name => byEdition.TrueForAll(edition => edition.Count == 0 || edition.Contains(name)));
        foreach (var name in shared)
        {
            yield return Change(checkId, name, byEdition.ConvertAll(edition => Worst(edition[name])));
        }

        // Some cases are named after a load combination or a stirrup zone that another edition lacks. Their worst are compared.
        if (cases.Except(shared).ToList() is { Count: > 0 } others)
        {
            var worst = byEdition.ConvertAll(edition =>
                Worst(others.SelectMany(name => edition[name])) ?? Worst(edition.SelectMany(inCase => inCase))
            );
            yield return Change(checkId, string.Join(" / ", worst.Select(check => check?.Case).OfType<string>().Distinct()), worst);
        }
    }

    private CheckChange Change(string checkId, string? caseName, List<CheckResult?> checks)
    {
        List<Cause> causes = [];
        for (var i = 1; i < runs.Count; i++)
        {
            if (_results[i - 1] is { } before && _results[i] is { } after && Differ(checks[i - 1], checks[i]))
            {
                causes.AddRange(new Causes(new(runs[i - 1], before, checks[i - 1]), new(runs[i], after, checks[i]), _units).Find());
            }
        }

        return new(checkId, caseName, checks, causes);
    }
}
