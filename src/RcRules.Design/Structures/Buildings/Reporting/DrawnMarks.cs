using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.OneWaySlabs;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The main bars of a building's beams, ribs and one-way slabs, as their checks take them.</summary>
internal static class DrawnMarks
{
    /// <summary>Null for a mark that does not say where its bars stop.</summary>
    public static BarList? BarsOf(Analysis analysis, Mark mark, Member member)
    {
        if (!member.Fields.Has(CutoffFields.List) || !SpanDetailing.IsCovered(new Screening(analysis.Building.Run, mark.Type)))
        {
            return null;
        }

        var screening = new Screening(analysis.Building.Run, mark.Type) { Handover = analysis.MemberOf(mark).Handover };
        var loaded = mark.Type == TypeNames.Rib ? RibFields.AsBeam(member, screening.Units) : member;
        FlexuralMember concrete =
            mark.Type == TypeNames.OneWaySlab
                ? new Slab(member, screening)
                : new Beam(
                    loaded,
                    screening,
                    mark.Type == TypeNames.Rib && RibFloor.CheckProportions(member.Fields, screening) ? Role.Joist : Role.Beam
                );
        return SpanDetailing.Of(concrete, loaded.Fields, screening) is { Steel.HasOnlyBars: true } detailing
            ? new(detailing, detailing.Draw(Cutoff.In(member.Fields)!), screening)
            : null;
    }
}
