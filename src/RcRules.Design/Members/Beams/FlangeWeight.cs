using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;

namespace RcRules.Design.Members.Beams;

/// <summary>The weight of a beam's slab, which is no part of its self-weight and must be among its loads.</summary>
internal static class FlangeWeight
{
    /// <summary>A beam whose dead loads weigh less than its slab, with the rest of that weight added; null for any other.</summary>
    public static WorstValue? MadeUp(Member member, Calculation calculation)
    {
        var fields = member.Fields;
        if (
            fields.Find(Hf) is not { } thickness
            || (fields.Find(Flange) == "isolated" && fields.Has(Bf))
            || !fields.Get(LoadFields.SelfWeight, true)
            || fields.Find(SpanFields.Loads) is not { Count: > 0 } loads
            || calculation.Handover.Find<SpanLoadings>() is not null
        )
        {
            return null;
        }

        var (layout, loadWidth) = (new SpanLayout(fields), Beam.LoadWidthOf(fields));
        var dead = AppliedLoads
            .Of(fields, layout, selfWeight: 0, loadWidth)
            .Where(load => load.Kind == LoadKind.Dead)
            .SelectMany(load => load.Parts)
            .Sum(part => part is UniformLoad line ? line.Intensity * (line.To - line.From) : ((PointLoad)part).Force);
        var slab = MaterialFields.DensityOf(fields, calculation.Units) * thickness * fields.Get(Bf, loadWidth);
        var lacking = slab - (Math.Max(0, dead) / layout.Lengths.Sum());
        if (lacking <= 1e-9 * slab)
        {
            return null;
        }

        var rest = FieldSet.Empty.With(LoadFields.Kind, LoadKind.Dead.Name()).With(LoadFields.W, lacking);
        return new(
            member.With(SpanFields.Loads, [.. loads, rest]),
            $"With its dead loads made up to the weight of its slab, {slab.Text(Measure.LineLoad, calculation.Units)}",
            "Put the slab's weight among the 'loads'."
        );
    }
}
