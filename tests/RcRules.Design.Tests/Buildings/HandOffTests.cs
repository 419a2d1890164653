using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Footings;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.Tests.Buildings;

/// <summary>Loads that are easily lost between one member and the next.</summary>
public class HandOffTests
{
    private const string Storey =
        """ "storeys": [{ "height": "3.5 m", "loads": [{ "kind": "dead", "q": "2 kPa" }, { "kind": "live", "q": "5 kPa" }] }] """;

    private const string Overhung = """
        { "id": "B1", "type": "beam", "b": "300 mm", "h": "600 mm", "spans": ["4 m", "3 m"], "ends": ["simple", "free"],
          "loads": [{ "kind": "dead", "w": "8 kN/m" }, { "kind": "live", "w": "30 kN/m" }] },
        { "id": "C1", "type": "column", "b": "300 mm", "h": "300 mm", "height": "3 m", "loads": [{ "reactionOf": "B1", "support": 1 }] },
        { "id": "F1", "type": "isolated-footing", "columnB": "300 mm", "columnH": "300 mm", "soil": { "allowable": "100 kPa" },
          "loads": [{ "reactionOf": "C1" }] }
        """;

    [Fact]
    public void A_long_edge_carries_at_least_the_area_within_45_degree_lines()
    {
        var panel = new Panel(6000, 5900, Edges.West | Edges.East);
        var table = new PanelCoefficients(panel, Designs.Rules(Designs.Aci19), UnitSystem.Si);

        // 5900 / 3 × (3 − (5.9 / 6)²) / 2, where the table's share is about 530 mm.
        table.LoadedWidth(Edges.South).ShouldBe(1999, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_pull_of_a_patterned_beam_reaches_its_column_from_every_floor(int storeys)
    {
        var report = TestBuildings
            .Read(
                Storey.Replace("\"height\"", $"\"count\": {storeys}, \"height\"", StringComparison.Ordinal),
                """
                "gridX": ["7 m", "2.8 m"], "gridY": ["4 m", "4 m"], "panels": [{ "type": "one-way", "span": "y" }], "beams": ["2"], "frames": false,
                "walls": [{ "on": ["1", "3", "A"], "material": "concrete", "thickness": "200 mm" }], "columns": ["B2", "C2"]
                """
            )
            .Sized();

        // 25 kN/m on the long span alone pulls w L³ / (8 (L + a) a) = 39.1 kN, less what the dead load holds down.
        var pull = report.Member("G1").Worst("support.uplift").Demand!.Value.Value;
        pull.ShouldBeGreaterThan(1.6 * 39.1e3);
        report.Member("C2").Worst("axial.tension").Demand!.Value.Value.ShouldBe(storeys * pull, 0.15 * storeys * pull);
    }

    [Fact]
    public void Wind_one_way_twists_the_walls_across_it_as_it_does_with_a_breath_the_other_way()
    {
        double Shear(string wind) =>
            TestBuildings
                .Read(
                    $$"""
                    "gridX": ["6 m", "6 m", "6 m"], "gridY": ["6 m", "6 m", "6 m", "6 m"], "panels": [{ "type": "two-way" }],
                    "storeys": [{ "height": "4 m", "loads": [{ "kind": "live", "q": "5 kPa" }], "lateral": [{ "kind": "wind", {{wind}} }] }],
                    "walls": [{ "on": ["B1-C1", "B2-C2", "A3-A4", "D3-D4"], "material": "concrete", "thickness": "200 mm" }],
                    "sizes": { "shear-wall": [{ "vertical": "Ø12@300mm", "horizontal": "Ø12@300mm" }] }
                    """
                )
                .Checked()
                .Member("W3")
                .Worst("shear.strength")
                .Demand!.Value.Value;

        // Four equal walls: 300 kN × 9 m × 9 m / (2 × 9² + 2 × 3²).
        Shear(""" "x": "300 kN" """).ShouldBe(135e3, 100);
        Shear(""" "x": "300 kN", "y": "0.01 kN" """).ShouldBe(135e3, 100);
    }

    [Fact]
    public void Floors_that_are_free_to_turn_do_not_pass_for_want_of_lateral_load() =>
        TestBuildings
            .Read(
                Storey,
                """
                "gridX": ["6 m", "6 m"], "gridY": ["6 m", "6 m"], "panels": [{ "type": "two-way" }], "frames": false,
                "walls": [{ "on": ["A", "1"], "material": "concrete", "thickness": "200 mm" }]
                """
            )
            .Sized()
            .Member("W1")
            .Gap()
            .ShouldContain("nothing keeps the floors from twisting");

    [Fact]
    public void A_beam_on_one_pinned_column_is_not_a_frame_against_sway() =>
        TestBuildings
            .Read(
                Storey,
                """
                "gridX": ["4 m", "4 m"], "gridY": ["4 m", "4 m"], "panels": [{ "type": "one-way", "span": "x" }], "bases": "pinned",
                "columns": ["A1", "C1", "A3", "C3", "A2", "C2", "B2"]
                """
            )
            .Sized()
            .ShouldPass();

    [Fact]
    public void Columns_on_shallow_beams_are_held_by_deeper_beams_and_do_not_grow_for_ever()
    {
        var report = TestBuildings
            .Read(
                """
                "gridX": ["4.5 m", "4.5 m"], "gridY": ["4 m", "4 m"], "panels": [{ "type": "one-way", "span": "y" }],
                "storeys": [{ "height": "3.1 m", "count": 4, "loads": [{ "kind": "live", "q": "2.5 kPa" }] }],
                "seismic": { "rules": "ubc-97", "zone": "1", "R": 5.5 }
                """
            )
            .Sized(Designs.Aci02);
        report
            .Members.Where(member => member.Member.Type == "column")
            .ShouldAllBe(column => column.Sizing!.Feasible && column.Member.Fields.Get(CompressionFields.B) <= 500);
    }

    [Theory]
    [InlineData(
        """ "gridX": ["6 m"], "gridY": ["5 m"], "walls": [{ "on": "perimeter", "thickness": "200 mm", "material": "concrete" }] """
    )]
    [InlineData(""" "gridX": ["6 m", "2 m", "6 m"], "gridY": ["5 m", "5 m"] """)]
    public void A_box_of_walls_and_a_frame_with_a_corridor_can_be_sized(string plan) =>
        TestBuildings
            .Read(
                plan,
                """
                "panels": [{ "type": "two-way" }],
                "storeys": [{ "height": "3.2 m", "count": 2, "loads": [{ "kind": "dead", "q": "1.5 kPa" }, { "kind": "live", "q": "2.5 kPa" }],
                              "lateral": [{ "kind": "wind", "x": "20 kN" }] }]
                """
            )
            .Sized()
            .ShouldPass();

    [Fact]
    public void A_chained_footing_gets_all_that_its_column_is_designed_for_and_word_of_the_pull()
    {
        var report = Chained(Overhung).Sized();

        // 30 kN/m on the back span alone.
        report
            .Member("F1")
            .Member.Fields.Get(IsolatedFields.Loads)
            .Where(load => LoadFields.KindOf(load) == LoadKind.Live)
            .Sum(load => load.Get(LoadFields.P))
            .ShouldBe(60e3, 1);
        report.Member("C1").Status.ShouldBe(Verdict.Incomplete);
        report.Member("C1").Gap().ShouldContain("pulls up on it");
    }

    [Fact]
    public void A_column_under_a_column_does_not_lose_its_shear_and_moment() =>
        Chained(
                """
                { "id": "C2", "type": "column", "b": "500 mm", "h": "500 mm", "height": "3 m",
                  "loads": [{ "kind": "dead", "P": "400 kN" }, { "kind": "wind", "V": "150 kN", "M": "225 kN-m" }] },
                { "id": "C1", "type": "column", "height": "3 m", "loads": [{ "reactionOf": "C2" }] }
                """
            )
            .Sized()
            .Member("C1")
            .Gap()
            .ShouldContain("moment and shear at the foot of C2");

    private static DesignFile Chained(string members) =>
        Designs.Reader.ReadJson($$"""{ "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa" }, "members": [{{members}}] }""");
}
