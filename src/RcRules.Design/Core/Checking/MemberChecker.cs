using RcRules.Design.Core.Sizing;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>Makes the reported checks of one member.</summary>
internal static class MemberChecker
{
    public static MemberResult Check(Member member, Run run) => Check(member, run, new ReportedCalculation(run, member.Type));

    public static MemberResult Check(Member member, Run run, ReportedCalculation calculation)
    {
        var type = MemberTypes.Of(member);
        calculation.CheckMember(type, member);
        return calculation.Result(member) with
        {
            Takeoff = type.Measure(member, run.Units) is { } takeoff ? new Catalogue(member, run.Design).Priced(takeoff) : null,
        };
    }
}
