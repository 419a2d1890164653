using RcRules.Model;

namespace RcRules.Design.Tests.Floors;

/// <summary>Panels, stairs and earth walls at the edge of their usual shapes.</summary>
public class FloorLimitTests
{
    private const string Stair = """
        "riser": "170 mm", "going": "280 mm", "goings": 9, "width": "1.2 m", "h": "250 mm", "bottom": "Ø16@150mm", "shrinkage": "Ø12@200mm"
        """;

    [Theory]
    [InlineData(6)]
    [InlineData(6.1)]
    public void A_panel_on_no_beams_fails_on_both_sides_of_twice_its_width(double length) =>
        Panel(length, """ "alphaF": 0, "topY": "Ø12@200mm" """).Worst("supports.min-stiffness").Status.ShouldBe(CheckStatus.Fail);

    [Theory]
    [InlineData(6)]
    [InlineData(6.1)]
    public void A_continuous_short_edge_needs_top_bars_on_both_sides_of_it(double length) =>
        Panel(length, """ "continuous": ["south"] """).Worst("flexure.min-steel", "south edge").Status.ShouldBe(CheckStatus.Fail);

    [Fact]
    public void A_short_edges_moment_does_not_vanish_past_twice_the_width()
    {
        static double Moment(double length) =>
            Panel(length, """ "continuous": ["south", "north"], "topY": "Ø12@200mm" """)
                .Worst("flexure.strength", "south edge")
                .Demand!.Value.Value;
        (Moment(7) / Moment(6)).ShouldBe(1, 1e-6);
    }

    [Fact]
    public void A_fixed_basement_wall_has_only_its_open_face_for_shear_at_the_point_of_inflection()
    {
        var shear = Designs
            .Check(
                "basement-wall",
                """
                "cover": "50 mm", "height": "3 m", "h": "300 mm", "base": "fixed", "earthFace": "Ø20@100mm", "openFace": "Ø12@200mm",
                "horizontal": "Ø10@250mm", "backfill": { "frictionAngle": 30, "height": "6.5 m", "surcharge": "10 kPa" }
                """,
                units: "si"
            )
            .Worst("shear.strength", "span");

        // 0.75 × 0.66 × ∛(565 / 244000) × √28 × 244.
        shear.Capacity.ShouldBeAbout("84.6 kN");
        shear.Demand.ShouldBeAbout("95.7 kN");
    }

    [Fact]
    public void Fillers_that_count_must_be_weighed() =>
        Designs
            .Problems(() => Metric("rib", """ "hf": "50 mm", "webSpacing": "520 mm", "spans": ["4 m"], "structuralFillers": true """))
            .ShouldContain("give their unit weight");

    [Fact]
    public void Level_lengths_that_span_with_the_flight_take_its_load()
    {
        Quantity? Moment(string part) =>
            Metric("stair", $$""" {{Stair}}, "span": "5 m", "loads": [{ "kind": "live", {{part}} "q": "5 kPa" }] """)
                .Worst("flexure.strength")
                .Demand;
        Moment(""" "part": "flight", """).ShouldBe(Moment(""));
    }

    [Fact]
    public void A_load_on_a_landing_that_is_not_there_is_refused() =>
        Designs
            .Problems(() => Metric("stair", $$""" {{Stair}}, "loads": [{ "kind": "live", "part": "landing", "q": "50 kPa" }] """))
            .ShouldContain("no landing to carry it");

    [Theory]
    [InlineData(""" "height": "3 m", "toe": "0 m" """)]
    [InlineData(""" "height": "2 m", "heel": "0 m" """)]
    public void An_L_shaped_wall_is_sized_with_hooks(string shape) =>
        Designs
            .Size(
                "retaining-wall",
                $$"""
                {{shape}}, "backfill": { "frictionAngle": 30, "surcharge": "10 kPa" }, "soil": { "allowable": "250 kPa", "friction": 0.5 }
                """,
                units: "si"
            )
            .ShouldPass();

    private static MemberResult Panel(double length, string fields) =>
        Metric(
            "two-way-slab",
            $$"""
            "spanX": "3 m", "spanY": "{{length}} m", "h": "180 mm", "bottomX": "Ø12@200mm", "bottomY": "Ø12@200mm", "topX": "Ø12@200mm",
            {{fields}}, "loads": [{ "kind": "live", "q": "5 kPa" }]
            """
        );

    private static MemberResult Metric(string type, string fields) => Designs.Check(type, fields, Designs.Aci14, "si");

    [Theory]
    [InlineData(
        "stair",
        """ "riser": "7 in", "going": "11 in", "goings": 9, "bottom": "#4@8in", "loads": [ { "kind": "live", "q": "100 psf" } ] """
    )]
    [InlineData("one-way-slab", """ "bottom": "#4@8in", "forces": [ { "Mu": "2 kip-ft" } ] """)]
    [InlineData(
        "wall-footing",
        """ "width": "5 ft", "wallThickness": "12 in", "bottom": "#5@10in", "soil": { "allowable": "3 ksf" }, "loads": [ { "kind": "dead", "w": "8 kip/ft" } ] """
    )]
    public void Shrinkage_bars_that_leave_no_room_for_concrete_fail(string type, string fields)
    {
        var check = Designs.Check(type, fields + """, "h": "12 in", "shrinkage": "#4@1.25in" """).Worst("shrinkage.min-spacing");

        check.ShouldFail();
        check.Capacity.ShouldBeAbout("0.75 in");
    }
}
