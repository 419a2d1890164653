using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Footings;

/// <summary>A footing 10 ft square and 24 in thick, so of 30 kip, with d = 20 in under a 20 in column. √f'c is 63.25 psi.</summary>
public class IsolatedFootingTests
{
    private const string Type = "isolated-footing";
    private const string Pad = """
        "width": "10 ft", "length": "10 ft", "h": "24 in", "d": "20 in", "columnB": "20 in", "columnH": "20 in", "bottom": "10-#7",
        "soil": { "allowable": "6 ksf" },
        """;

    [Fact]
    public void Within_the_kern_pressure_and_moment_are_the_trapezoids()
    {
        var footing = Check(Type, Pad + """ "dowels": "8-#7", "loads": [ { "kind": "dead", "P": "200 kip", "M": "100 kip-ft" } ] """);

        // 230/100 + 100/166.7 = 2.9 ksf. Net and factored: 3.64 ksf at the edge and 2.94 at the face, over 4.167 ft.
        footing.Worst("soil.bearing").Demand.ShouldBeAbout("2.9 ksf");
        footing.Worst("flexure.strength", "length").Demand.ShouldBeAbout("295.7 kip-ft");
        footing.Worst("flexure.strength", "width").Demand.ShouldBeAbout("243.1 kip-ft");

        // bo d = 3200 in²; Vu = 280 × (1 − 1/9) = 248.9. Msc = 1680 × (1 − 1/81) = 1659 kip-in; Jc = 906,667 in⁴.
        // 248.9 + 0.4 × 1659 × 20 / 906,667 × 3200 = 295.7, against 0.75 × 4 × 63.25 × 3200.
        footing.Worst("punching.strength").Demand.ShouldBeAbout("295.7 kip");
        footing.Worst("punching.strength").Capacity.ShouldBeAbout("607.2 kip");
        footing.Worst("punching.moment-transfer", "length").Demand.ShouldBeAbout("84 kip-ft");
        footing.ShouldPass();
    }

    [Fact]
    public void Beyond_the_kern_the_pressure_is_a_wedge_and_the_lifted_end_hangs()
    {
        var footing = Check(Type, Pad + """ "loads": [ { "kind": "dead", "P": "70 kip", "M": "350 kip-ft" } ] """);

        // e = 3.5 ft: 2 × 100 / (3 × 1.5 × 10). The far cantilever is clear of the soil: 1.4 × 0.3 × 10 × 4.167² / 2.
        footing.Worst("soil.bearing").Demand.ShouldBeAbout("4.444 ksf");
        footing.Worst("flexure.plain", "length, top").Demand.ShouldBeAbout("36.46 kip-ft");
        footing.Worst("soil.overturning").Demand.ShouldBeAbout("525 kip-ft");
        footing.Worst("soil.overturning").Capacity.ShouldBeAbout("500 kip-ft");
    }

    [Theory]
    [InlineData(Aci02, "140.3 kip-ft")] // 0.55 × 5 × 63.25 × 120 × 22² / 6
    [InlineData(Aci14, "153.1 kip-ft")] // 0.60
    public void A_top_face_with_no_bars_is_plain_concrete(string edition, string capacity) =>
        Check(Type, Pad + """ "forces": [ { "Pu": "-20 kip" } ], "serviceLoad": "10 kip" """, edition)
            .Worst("flexure.plain")
            .Capacity.ShouldBeAbout(capacity);

    [Theory]
    [InlineData("""{ "kind": "dead", "P": "20 kip", "M": "260 kip-ft" }""", "soil.overturning")]
    [InlineData("""{ "kind": "dead", "P": "10 kip" }, { "kind": "wind", "P": "60 kip" }""", "soil.uplift")]
    public void No_equilibrium_is_a_failure(string loads, string id)
    {
        var footing = Check(Type, Pad + $""" "dowels": "8-#7", "loads": [ {loads} ] """);

        footing.Worst("soil.bearing").Status.ShouldBe(CheckStatus.Fail);
        footing.Worst("soil.bearing").Ratio.ShouldBeNull();
        footing.Worst(id).Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void A_factored_case_that_overturns_fails_though_the_service_case_stands() =>
        Check(Type, Pad + """ "forces": [ { "Pu": "20 kip", "Mu": "260 kip-ft" } ], "serviceForces": [ { "P": "100 kip" } ] """)
            .Worst("soil.overturning", "factored")
            .Status.ShouldBe(CheckStatus.Fail);

    [Fact]
    public void A_shear_adds_its_lever_arm_and_may_slide_the_footing()
    {
        const string Loads = """ "dowels": "8-#7", "loads": [ { "kind": "dead", "P": "70 kip", "V": "20 kip" } ] """;
        var footing = Check(Type, Pad + Loads);

        footing.Worst("soil.bearing").Demand.ShouldBeAbout("1.24 ksf"); // 1 + 20 × 2 / 166.7
        footing.Worst("soil.sliding").Ratio.ShouldNotBeNull().ShouldBe(1.5 * 20 / (0.25 * 100), 1e-6);
        footing.Worst("dowels.shear").Capacity.ShouldBeAbout("129.6 kip"); // 0.75 × 0.6 × 4.8 × 60
        Check(Type, Pad + """ "tied": true, """ + Loads).Worst("soil.sliding").Status.ShouldBe(CheckStatus.NotApplicable);
    }

    [Fact]
    public void A_service_load_alone_takes_the_eccentricity_of_the_factored_cases() =>
        Check(Type, Pad + """ "forces": [ { "Pu": "300 kip", "Mu": "150 kip-ft" } ], "serviceLoad": "200 kip" """)
            .Worst("soil.bearing")
            .Demand.ShouldBeAbout("2.9 ksf");

    [Fact]
    public void Seismic_loads_of_different_cases_are_alternatives() =>
        Check(
                Type,
                Pad
                    + """
                    "loads": [ { "kind": "dead", "P": "200 kip" },
                      { "kind": "seismic", "case": "EQX", "M": "100 kip-ft" }, { "kind": "seismic", "case": "EQY", "My": "50 kip-ft" } ]
                    """
            )
            .Worst("soil.bearing")
            .Demand.ShouldBeAbout("2.72 ksf"); // 2.3 + 0.7 × 100 / 166.7

    [Fact]
    public void A_surcharge_presses_the_soil_but_never_holds_the_footing_down()
    {
        var footing = Check(
            Type,
            Pad.Replace("\"6 ksf\"", "\"6 ksf\", \"surcharge\": \"500 psf\"", StringComparison.Ordinal)
                + """ "loads": [ { "kind": "dead", "P": "10 kip" }, { "kind": "wind", "P": "30 kip" } ] """
        );

        footing.Worst("soil.bearing").Demand.ShouldBeAbout("1.08 ksf"); // (40 + 0.6 × 30) / 100 + 0.5
        footing.Worst("soil.uplift").Capacity.ShouldBeAbout("18 kip"); // 0.6 × 30
    }

    [Theory]
    [InlineData(""" "edgeAlongLength": "0 in", """, "100 in", 30)] // 2 × 30 + 40
    [InlineData(""" "edgeAlongLength": "0 in", "edgeAlongWidth": "0 in", """, "60 in", 20)]
    [InlineData(""" "edgeAlongLength": "15 in", """, "130 in", 30)] // 2 × 45 + 40, shorter than the closed 160
    public void A_column_near_an_edge_has_an_open_perimeter(string position, string perimeter, double alpha)
    {
        var footing = Check(Type, Pad + position + """ "loads": [ { "kind": "dead", "P": "20 kip" } ] """);

        footing.Worst("punching.strength").Value("bo").ShouldBeAbout(perimeter);
        footing.Worst("punching.strength").Value("alphaS")!.Value.Value.ShouldBe(alpha);
    }

    [Fact]
    public void A_column_at_the_edge_gains_no_bearing_strength() =>
        Check(Type, Pad + """ "edgeAlongLength": "0 in", "loads": [ { "kind": "dead", "P": "20 kip" } ] """)
            .Worst("bearing.strength")
            .Capacity.ShouldBeAbout("884 kip"); // 0.65 × 0.85 × 4 × 400

    [Fact]
    public void Only_318_19_asks_for_steel_near_a_column_that_punches_hard()
    {
        const string Heavy = Pad + """ "forces": [ { "Pu": "600 kip" } ], "serviceLoad": "450 kip" """;

        // vuv = 533.3 / 3200 = 166.7 psi; 5 × 166.7 × 92 × 160 / (0.75 × 40 × 60,000), against 6 × 92/120.
        Check(Type, Heavy).Worst("punching.min-steel").Demand.ShouldBeAbout("6.815 in2");
        Check(Type, Heavy).Worst("punching.min-steel").Capacity.ShouldBeAbout("4.6 in2");
        Check(Type, Heavy, Aci14).Checks.ShouldNotContain(check => check.Id == "punching.min-steel");
    }

    [Theory]
    [InlineData("", "2.64 in2")]
    [InlineData(""" "bandBars": 8, """, "3.52 in2")]
    public void Two_thirds_of_the_short_steel_belongs_in_the_band_of_a_footing_twice_as_long_as_wide(string band, string provided)
    {
        var footing = Check(
            Type,
            band
                + """
                "width": "7 ft", "length": "14 ft", "h": "24 in", "d": "19.5 in", "columnB": "18 in", "columnH": "18 in", "soil": { "allowable": "4 ksf" },
                "bottomAlongLength": "10-#8", "bottomAlongWidth": "12-#6", "forces": [ { "Pu": "462 kip" } ], "serviceLoad": "335 kip"
                """
        );

        // Mu = 4.714 × 14 × 2.75² / 2 = 249.6 kip-ft needs 2.866 in².
        footing.Worst("flexure.band-steel", "width").Demand.ShouldBeAbout("1.911 in2");
        footing.Worst("flexure.band-steel", "width").Capacity.ShouldBeAbout(provided);
    }

    [Fact]
    public void Without_d_the_inner_layer_bends_and_the_mean_depth_punches()
    {
        var footing = Check(
            Type,
            Pad.Replace("\"d\": \"20 in\",", "", StringComparison.Ordinal) + """ "loads": [ { "kind": "dead", "P": "200 kip" } ] """
        );

        footing.Worst("shear.strength").Value("d").ShouldBeAbout("19.69 in"); // 24 − 3 − 1.5 × 0.875
        footing.Worst("punching.strength").Value("d").ShouldBeAbout("20.125 in");
        footing.Worst("flexure.strength").Value("qu").ShouldBeAbout("2.8 ksf");
    }

    [Fact]
    public void A_footing_inside_its_critical_sections_has_no_shear()
    {
        var footing = Check(
            Type,
            """
            "width": "3 ft", "length": "3 ft", "h": "24 in", "columnB": "20 in", "columnH": "20 in", "bottom": "4-#6",
            "soil": { "allowable": "20 ksf" }, "loads": [ { "kind": "dead", "P": "100 kip" } ]
            """
        );

        footing.Worst("shear.strength").Ratio.ShouldBe(0);
        footing.Worst("punching.strength").Ratio.ShouldBe(0);
    }

    [Fact]
    public void Without_dowels_or_a_service_load_the_footing_is_incomplete()
    {
        var footing = Check(Type, Pad + """ "forces": [ { "Pu": "200 kip" } ] """);

        footing.Status.ShouldBe(Verdict.Incomplete);
        footing.Worst("soil.bearing").Status.ShouldBe(CheckStatus.NotChecked);
        footing.Worst("dowels.min-steel").Status.ShouldBe(CheckStatus.NotChecked);
    }

    [Fact]
    public void A_moment_that_the_dowels_cannot_carry_fails_the_joint()
    {
        var joint = Check(
                Type,
                Pad + """ "dowels": "4-#7", "forces": [ { "Pu": "0 kip", "Mu": "120 kip-ft" } ], "serviceLoad": "100 kip" """
            )
            .Worst("dowels.moment");

        // Two bars yield at 17.56 in and two at 2.44 in take 28.1 ksi: c = 1.84, and 0.9 × (72 × 16.78 + 33.7 × 1.66) / 12.
        joint.Capacity.ShouldBeAbout("94.8 kip-ft", 0.01);
        joint.Status.ShouldBe(CheckStatus.Fail);
    }

    [Theory]
    [InlineData(""" "offsetAlongLength": "55 in" """, "the column reaches beyond it")]
    [InlineData(""" "offsetAlongWidth": "5 in", "edgeAlongWidth": "5 in" """, "not both")]
    [InlineData(""" "bandBars": 4 """, "rectangular plan")]
    [InlineData(""" "loads": [ { "kind": "dead" } ] """, "give at least one of P")]
    public void Impossible_input_is_refused(string fields, string message) =>
        Problems(() => Check(Type, Pad + fields)).ShouldContain(message);

    [Theory]
    [InlineData(Aci02, "concrete", "32 kip-ft", "10.67 kip")] // 4 × 4² / 2; 4 × (4 − 1.333)
    [InlineData(Aci19, "concrete", "32 kip-ft", "10.67 kip")]
    [InlineData(Aci02, "masonry", "36.13 kip-ft", "10.67 kip")] // the cantilever is 3 in longer, but shear is d from the face
    [InlineData(Aci14, "masonry", "36.13 kip-ft", "11.67 kip")] // shear is d from the section for moment
    [InlineData(Aci19, "masonry", "36.13 kip-ft", "11.67 kip")]
    public void A_masonry_wall_moves_the_critical_section_inward(string edition, string wall, string moment, string shear)
    {
        var footing = Check(
            "wall-footing",
            $$"""
            "width": "9 ft", "h": "20 in", "d": "16 in", "wallThickness": "12 in", "wall": "{{wall}}", "bottom": "#7@10in",
            "soil": { "allowable": "4 ksf" }, "loads": [ { "kind": "dead", "w": "10 kip/ft" }, { "kind": "live", "w": "15 kip/ft" } ]
            """,
            edition
        );

        footing.Worst("flexure.strength").Demand.ShouldBeAbout(moment);
        footing.Worst("shear.strength").Demand.ShouldBeAbout(shear);
    }
}
