using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Strips;
using RcRules.Model;
using static RcRules.Design.Members.FlatPlates.FlatPlateFields;

namespace RcRules.Design.Members.FlatPlates;

internal static class FlatPlateFaults
{
    public static IEnumerable<InputProblem> Find(FieldSet fields) =>
        fields.Get(Spans).Count == 0
            ? [Spans.Fault("give at least one span.")]
            :
            [
                .. OfShape(new(fields)),
                .. OfBars(new(fields)),
                .. OfShearSteel(new(fields)),
                .. LoadFields.Faults(fields.Find(Loads), AreaLoads.Fault),
            ];

    private static IEnumerable<InputProblem> OfShape(Plate plate)
    {
        var (fields, thickness) = (plate.Fields, plate.Fields.Find(ConnectionFields.H));
        var room = (plate.Drop?.Size ?? plate.Column) + (2 * new Core.Geometry.Xy(thickness ?? 0, thickness ?? 0));
        if (plate.Drop is { } drop && (drop.Size.X <= plate.Column.X || drop.Size.Y <= plate.Column.Y))
        {
            yield return Drop.Fault("it must be larger in plan than the column.");
        }

        if (room.X >= plate.Lengths.Min() || room.Y >= plate.CrossSpan)
        {
            yield return (room.Y >= plate.CrossSpan ? (Field)Width : Spans).Fault(
                $"the {(plate.Drop is null ? "columns" : "drops")} leave less than twice the slab's thickness between them."
            );
        }

        if (plate.Beam?.Depth <= thickness)
        {
            yield return EdgeBeam.Fault("its 'h' is its overall depth, and must be more than the slab's.");
        }

        if (!fields.Has(StoreyHeight) && (fields.Find(Analysis) != Direct || fields.Has(SpanFields.DeflectionLimit)))
        {
            yield return StoreyHeight.Fault("the equivalent frame and a computed deflection need it, for the stiffness of the columns.");
        }

        if (thickness + (plate.Drop?.Depth ?? 0) >= fields.Find(StoreyHeight))
        {
            yield return StoreyHeight.Fault("it must be more than the depth of the slab.");
        }

        if (fields.Find(MaterialFields.D) >= thickness)
        {
            yield return MaterialFields.D.Fault("d must be less than h.");
        }
    }

    private static IEnumerable<InputProblem> OfBars(Plate plate)
    {
        var fields = plate.Fields;
        foreach (var field in new[] { ColumnTop, AddedTop, ColumnBottom, MiddleTop, MiddleBottom })
        {
            List<string> places = [.. plate.PlacesOf(field).Select(place => place.Name)];
            foreach (var stray in fields.Find(field)?.Places.Keys.Except(places) ?? [])
            {
                yield return field.Fault($"'{stray}' is no place for these bars: they go from '{places[0]}' to '{places[^1]}'.");
            }

            var largest = fields.Find(field).Anywhere().Select(steel => SpreadBars.Of(steel, 1)!.Size.Diameter).DefaultIfEmpty().Max();
            if (2 * (fields.Get(MaterialFields.Cover, 0) + largest) >= fields.Find(ConnectionFields.H))
            {
                yield return field.Fault("the cover and these bars do not fit in the slab.");
            }
        }

        if (
            fields.Find(TopReach) is { } reach
            && new[] { LongReach, ShortReach, MiddleReach }.Any(each =>
                reach.Get(each).Count is var count && count != 1 && count != plate.SpanCount + 1
            )
        )
        {
            yield return TopReach.Fault($"give one length for all supports, or one for each of the {plate.SpanCount + 1}.");
        }
    }

    private static IEnumerable<InputProblem> OfShearSteel(Plate plate)
    {
        List<FieldSet> entries = [.. ShearSteelEntries(plate.Fields)];
        foreach (var (i, entry) in entries.Index())
        {
            var steel = new ShearSteel(entry);
            var fault =
                plate.Drop is not null ? "shear steel in a drop panel is not covered; check that column as a 'slab-column'."
                : entry.Find(Support) > plate.SpanCount + 1 ? $"the frame has only {plate.SpanCount + 1} supports."
                : entries.Take(i).Any(other => other.Find(Support) == entry.Find(Support))
                    ? "another entry of 'studs' or 'stirrups' is for the same support."
                : 2 * steel.Reach >= Math.Min(plate.Lengths.Min() - plate.Column.X, plate.CrossSpan - plate.Column.Y)
                    ? "the rings reach past the middle of a span."
                : steel.Fault(plate.Column);
            if (fault is not null)
            {
                yield return new(fault, entry.Place, Field: (steel.IsStuds ? Studs : FlatPlateFields.Stirrups).Name);
            }
        }
    }
}
