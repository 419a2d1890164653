using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A building's member schedules, its bar schedule and its quantities.</summary>
internal static class Schedules
{
    private static readonly Dictionary<string, string> Titles = new()
    {
        [TypeNames.OneWaySlab] = "One-way slabs",
        [TypeNames.Rib] = "Ribs",
        [TypeNames.TwoWaySlab] = "Two-way slabs",
        [TypeNames.Beam] = "Beams and girders",
        [TypeNames.Column] = "Columns",
        [TypeNames.ShearWall] = "Walls",
        [TypeNames.IsolatedFooting] = "Isolated footings",
        [TypeNames.WallFooting] = "Wall footings",
    };

    public static IEnumerable<Table> Of(Analysis analysis, IReadOnlyList<(Mark Mark, MemberResult Result)> marks)
    {
        var byType = marks.GroupBy(each => each.Mark.Type).ToList();
        return [.. byType.Select(ofType => Members(analysis.Building, [.. ofType])), BarSchedule.Of(analysis, marks), Quantities(byType)];
    }

    private static Table Members(Building building, List<(Mark Mark, MemberResult Result)> marks)
    {
        List<string> names =
        [
            .. MemberTypes
                .Of(marks[0].Result.Member)
                .Fields.Where(field =>
                    (field.Need == Need.Sizable || field.Name is "lw" or "barEnds" or "anchorage")
                    && field.Name != CutoffFields.List.Name
                    && marks.Exists(each => each.Result.Member.Fields.Has(field))
                )
                .Select(field => field.Name),
        ];
        Cell Value(FieldSet fields, string name) =>
            fields.Values.FirstOrDefault(value => value.Field.Name == name) switch
            {
                { Field: null } => null as string,
                { Field.Kind: QuantityKind kind, Value: double number } => new Quantity(number, kind.Measure, kind.PerStrip),
                { Field.Kind: IByPlaceKind kind, Value: var value } when kind.Items(value) is (null, var places) => ByPlace(
                    kind,
                    places,
                    building.Units
                ),
                var value => ValueText.Of(value, building.Units),
            };
        return new(
            $"Schedule: {Titles[marks[0].Mark.Type].ToLowerInvariant()}",
            ["Mark", "Number", "Where", .. names],
            [
                .. marks.Select(each =>
                    (Cell[])
                        [
                            each.Mark.Id,
                            new Quantity(each.Mark.Places.Count, Measure.Number),
                            each.Result.Member.Notes?["At ".Length..],
                            .. names.Select(name => Value(each.Result.Member.Fields, name)),
                        ]
                ),
            ]
        );
    }

    // Places with the same bars are named together: "support 2, 3: 4-#8".
    private static string ByPlace(IByPlaceKind kind, IEnumerable<KeyValuePair<string, object>> places, UnitSystem units) =>
        string.Join(
            " · ",
            places
                .GroupBy(
                    place => (Word: place.Key.Split(' ')[0], Bars: ValueText.Of(kind.Item, place.Value, units)),
                    place => place.Key.Split(' ')[^1]
                )
                .Select(same => $"{same.Key.Word} {string.Join(", ", same)}: {same.Key.Bars}")
        );

    private static Table Quantities(List<IGrouping<string, (Mark Mark, MemberResult Result)>> byType)
    {
        static Cell[] Row(string what, IEnumerable<(Mark Mark, MemberResult Result)> marks)
        {
            var sum = marks.Aggregate(default(Takeoff), (total, each) => total.Plus(each.Result.Takeoff ?? default));
            var isWhole = marks.All(each => each.Result is { Takeoff: not null, Sizing: not { Feasible: false } });
            return
            [
                what + (isWhole ? "" : " (some have no design)"),
                new Quantity(sum.Concrete, Measure.Volume),
                new Quantity(sum.Steel, Measure.Weight),
                new Quantity(sum.Formwork, Measure.PlanArea),
                new Quantity(Math.Round(sum.Cost), Measure.Number),
            ];
        }

        return new(
            "Quantities and cost, without masonry, laps or hooks",
            ["Members", "Concrete", "Steel", "Formwork", "Cost"],
            [.. byType.Select(ofType => Row(Titles[ofType.Key], ofType)), Row("Total", byType.SelectMany(ofType => ofType))]
        );
    }
}
