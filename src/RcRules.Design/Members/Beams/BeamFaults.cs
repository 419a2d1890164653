using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>Beams that cannot exist. Bars that are merely too close fail a check instead.</summary>
internal static class BeamFaults
{
    public static IEnumerable<InputProblem> Find(FieldSet fields, UnitSystem units) =>
        SpanFaults
            .Find(fields, fields.Has(WebSpacing), takesEnds: true)
            .Concat(PositionFaults.Find(fields, units))
            .Concat(ForceFields.Faults(fields.Find(Forces)))
            .Concat(FlangeFaults(fields))
            .Concat(StirrupFaults(fields, units))
            .Concat(SectionFaults.Find(fields, fields.Get(MaterialFields.Cover, 0)));

    private static IEnumerable<InputProblem> FlangeFaults(FieldSet fields)
    {
        if (fields.Has(Bf) && fields.Has(WebSpacing))
        {
            yield return Bf.Fault("give 'bf' or 'webSpacing', not both.");
        }
        else if (fields.Has(Hf) ? !fields.Has(Bf) && !fields.Has(WebSpacing) : fields.Has(Bf))
        {
            yield return Hf.Fault("a flange needs 'hf' together with 'bf' or 'webSpacing'.");
        }

        if (fields.Find(Hf) >= fields.Find(H))
        {
            yield return Hf.Fault("the flange must be thinner than the beam is deep.");
        }

        if ((fields.Find(Bf) ?? fields.Find(WebSpacing)) < fields.Find(B))
        {
            yield return (fields.Has(Bf) ? Bf : WebSpacing).Fault("this is less than the width of the web.");
        }
    }

    private static IEnumerable<InputProblem> StirrupFaults(FieldSet fields, UnitSystem units)
    {
        var stirrups = fields.Find(SectionFields.Stirrups);
        var spans = fields.Find(SpanFields.Lengths) ?? [];
        for (var span = 0; span < spans.Count; span++)
        {
            if (stirrups?.At(Place.Span(span).Name)?.Zones.Sum(zone => zone.Length ?? 0) is { } zoned && zoned > spans[span] * (1 + 1e-9))
            {
                yield return SectionFields.Stirrups.Fault(
                    $"the zones add up to {zoned.Text(Measure.Span, units)}, which is longer than {Place.Span(span).Name}."
                );
            }
        }
    }
}
