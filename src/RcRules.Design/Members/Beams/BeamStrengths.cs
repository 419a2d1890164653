using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>
/// The strengths at the ends of a beam's spans. Each face has the bars given at the support, or else the span's own, which run
/// into it. The bars of a slab that forms the flange are not known here, and are not counted.
/// </summary>
internal sealed class BeamStrengths(Beam beam, FieldSet fields, Calculation calculation) : IBeamStrengths
{
    public int SpanCount => fields.Find(SpanFields.Lengths)?.Count ?? 1;

    public MomentStrength At(int span, SpanEnd end, bool sagging, double fyFactor = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(span);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(span, SpanCount);
        var support = Place.Support(end == SpanEnd.Left ? span : span + 1);
        Steel? Bars(Field<ByPlace<Steel>> face) =>
            fields.Has(SpanFields.Lengths)
                ? fields.Find(face)?.At(support.Name) ?? fields.Find(face)?.At(Place.Span(span).Name)
                : fields.Find(face)?.At(BeamPlaces.Of(end));
        var section = beam.SectionWith(Bars(SectionFields.Bottom), Bars(SectionFields.Top), span);
        return Flexure.Nominal(calculation.NewScreening(), beam.Material.WithFyTimes(fyFactor), section, sagging);
    }
}
