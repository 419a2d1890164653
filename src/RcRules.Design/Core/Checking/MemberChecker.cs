using RcRules.Design.Core.Sizing;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>Makes the reported checks of one member.</summary>
internal static class MemberChecker
{
    public static MemberResult Check(Member member, Run run) => Check(new LoadedMember(member), run).Result;

    public static CheckedMember Check(LoadedMember loaded, Run run) =>
        Check(loaded.Member, run, new ReportedCalculation(run, loaded.Member.Type) { Handover = loaded.Handover });

    public static CheckedMember Check(Member member, Run run, ReportedCalculation calculation)
    {
        var type = MemberTypes.Of(member);
        calculation.CheckMember(type, member);
        Takeoff? takeoff = type.Measure(member, run.Units) is { } measured ? new Catalogue(member, run.Design).Priced(measured) : null;
        foreach (var allowance in takeoff is null ? [] : type.Allowances(member, run.Units))
        {
            calculation.NameChoice(allowance);
        }

        return calculation.ForNeighbours(calculation.Result(member) with { Takeoff = takeoff });
    }
}
