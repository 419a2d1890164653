using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>Lengths and positions that a beam with forces cannot have.</summary>
internal static class PositionFaults
{
    public static IEnumerable<InputProblem> Find(FieldSet fields, UnitSystem units)
    {
        var length = OwnLength(fields);
        if (fields.Has(SpanFields.Lengths))
        {
            if (length is not null)
            {
                yield return BeamPlaces.Length.Fault("'length' goes with 'forces'; 'spans' give the lengths of this beam.");
            }

            yield break;
        }

        string Text(double? distance) => distance!.Value.Text(Measure.Span, units);
        if (fields.Find(BeamPlaces.ClearSpan) > length + BeamPlaces.Near)
        {
            yield return BeamPlaces.ClearSpan.Fault($"this is more than the 'length' of {Text(length)}.");
        }

        var stirrups = fields.Find(SectionFields.Stirrups);
        if (stirrups is { Places.Count: > 0 } && stirrups.Anywhere().Any(each => each.Zones.Count > 1))
        {
            yield return SectionFields.Stirrups.Fault("give the stirrups in zones along the whole beam, or one spacing at each place.");
        }
        else if (stirrups?.Everywhere?.Zones.Sum(zone => zone.Length ?? 0) is var zoned && zoned > length + BeamPlaces.Near)
        {
            yield return SectionFields.Stirrups.Fault($"the zones add up to {Text(zoned)}, which is longer than the beam.");
        }

        // A force table gives the length later, and any will do to find the bars of a cut-off.
        var steel = fields.Has(CutoffFields.List)
            ? StationDetailing.SteelOf(fields.Without(CutoffFields.List), length ?? Kinds.Span.Greatest, units)
            : null;
        foreach (var fault in steel is null ? [] : CutoffFaults.Find(fields, steel, byStations: true))
        {
            yield return fault;
        }

        foreach (var (i, force) in fields.Get(BeamFields.Forces, []).Index())
        {
            if (
                (force.Find(ForceFields.Length) ?? fields.Find(BeamPlaces.Length)) is var end
                && force.Find(ForceFields.At) > end + BeamPlaces.Near
            )
            {
                yield return new(
                    $"this lies beyond the end of the beam, at {Text(end)}.",
                    force.PlaceOf("at"),
                    Field: $"forces[{i + 1}].at"
                );
            }
        }
    }

    /// <summary>The length that the beam itself gives. One among the defaults may be meant for the file's footings.</summary>
    public static double? OwnLength(FieldSet fields) =>
        fields.Values.FirstOrDefault(value => value.Field.Name == BeamPlaces.Length.Name)
            is { Value: double length, Origin: not { FromDefaults: true } }
            ? length
            : null;
}
