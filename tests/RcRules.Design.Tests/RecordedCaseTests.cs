using RcRules.Model;

namespace RcRules.Design.Tests;

public class RecordedCaseTests
{
    private const double UsualTolerance = 0.01;

    public static TheoryData<string> Files => [.. RecordedCase.Files];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_product_gives_the_recorded_values(string file)
    {
        var recorded = RecordedCase.Read(file);
        recorded.Expectations.ShouldNotBeEmpty();
        foreach (var edition in recorded.Expectations.GroupBy(expected => expected.Edition))
        {
            var report = recorded.Design.Checked(edition.Key);
            edition.ShouldSatisfyAllConditions([.. edition.Select(expected => (Action)(() => Compare(report, expected)))]);
        }
    }

    private static void Compare(Report report, Expectation expected)
    {
        if (expected.Verdict is { } verdict)
        {
            var member = report.Member(expected.Member);
            var found = verdict == "not-pass" && member.Status != Verdict.Pass ? verdict : member.Status.Name();
            found.ShouldBe(verdict, $"{report.Edition.Id} {member.Id}: {member.Summary()}");
            return;
        }

        var check = expected.In(report);
        var what = $"{report.Edition.Id} {expected.Member} {check.Id} {check.Case}";
        if (expected.Status is not null)
        {
            check.Status.Name().ShouldBe(expected.Status, what);
        }

        if (expected.Demand is not null)
        {
            check.Demand.ShouldBeAbout(expected.Demand, expected.Tolerance ?? UsualTolerance, what + " demand");
        }

        if (expected.Capacity is not null)
        {
            check.Capacity.ShouldBeAbout(expected.Capacity, expected.Tolerance ?? UsualTolerance, what + " capacity");
        }
    }
}
