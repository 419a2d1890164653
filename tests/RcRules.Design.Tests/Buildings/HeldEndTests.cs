using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Structures.Buildings;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>An end that is held draws more load to its support, and to all below it. A 200 mm slab weighs 4.8 kPa.</summary>
public class HeldEndTests
{
    private const string Sizes = """
        "sizes": { "one-way-slab": [{ "h": "200 mm" }], "two-way-slab": [{ "h": "200 mm" }], "beam": [{ "b": "400 mm", "h": "600 mm" }],
                   "column": [{ "b": "400 mm", "h": "400 mm" }] }
        """;

    // Half fixed, two equal spans put 7/16 of one on an edge, not 6/16: 4.8 × 4 / 16 = 1.2 kN/m more, and 3 kN at each end of 5 m.
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_slab_cast_into_its_edge_beam_loads_the_column_below_from_every_floor(int storeys)
    {
        var path = PathOf(storeys, """ "gridX": ["4 m", "4 m"], "gridY": ["5 m"], "panels": [{ "type": "one-way", "span": "x" }] """);

        DeadAllowances(path).ShouldBe([0, 0, storeys * 3e3, storeys * 3e3, storeys * 3e3, storeys * 3e3], 1);
    }

    // Each long panel puts 5/8 of its 3 m on the middle beam, not 1/2: 2 × 4.8 × 3 / 8 = 3.6 kN/m more, and 16.2 kN at each end of 9 m.
    [Fact]
    public void The_continuous_edge_of_a_long_panel_loads_the_columns_below_it()
    {
        var path = PathOf(1, """ "gridX": ["3 m", "3 m"], "gridY": ["9 m"], "panels": [{ "type": "two-way" }] """);

        DeadAllowances(path).ShouldBe([0, 0, 0, 0, 16.2e3, 16.2e3], 1);
    }

    // The beam on line 2 has two spans of 6 m, and ends in the sides of girders. It carries 1.25 × 4 × 4.8 + 0.4 × 0.4 × 24 = 27.84 kN/m,
    // so half fixed it puts 27.84 × 6 / 16 = 10.44 kN more on each.
    [Fact]
    public void A_beam_cast_into_the_side_of_a_girder_loads_it_as_if_half_fixed()
    {
        var path = PathOf(
            1,
            """
            "gridX": ["6 m", "6 m"], "gridY": ["4 m", "4 m"], "panels": [{ "type": "one-way", "span": "y" }], "girders": "y",
            "beams": ["1", "2", "3", "A", "B", "C"], "columns": ["A1", "A3", "B1", "B3", "C1", "C3"]
            """
        );

        path.Building.Plan.Beams.Where(beam => beam.IsGirder)
            .Select(girder =>
                path.On(girder, path.Building.Levels[0])
                    .Loads.Where(load => load is { GoesDown: true, Kind: LoadKind.Dead })
                    .Sum(load => load.Force)
            )
            .ShouldBe([10.44e3, 0, 10.44e3], 1);
    }

    private static double[] DeadAllowances(LoadPath path) =>
        [.. path.Building.Plan.Columns.Values.Select(column => path.Under(column, path.Building.Levels[0]).Allowed[LoadKind.Dead]).Order()];

    private static LoadPath PathOf(int storeys, string plan)
    {
        var design = Read(
            $$""" "storeys": [{ "height": "4 m", "count": {{storeys}}, "loads": [{ "kind": "live", "q": "2 kPa" }] }] """,
            Sizes,
            plan
        );
        return new(new(BuildingFields.Of(design)!, new Run(design, Designs.Rules(Designs.Aci19))));
    }
}
