using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>Beams that meet every check of an ordinary section, and still break the code.</summary>
public class BeamFalsePassTests
{
    private const string Web = """ "b": "12 in", "h": "24 in", "cover": "1.5 in" """;

    private const string Girder = """
        "b": "12 in", "h": "36 in", "cover": "1.5 in", "bottom": "4-#8", "top": "4-#8", "stirrups": "#4@8in"
        """;

    [Theory]
    // The faces are at 6 in from each end, and 2h is 72 in. The girder lacks the web steel of a deep region.
    [InlineData(""" "P": "20 kip", "at": "77 in" """, Verdict.Fail)]
    [InlineData(""" "P": "20 kip", "at": "79 in" """, Verdict.Pass)]
    [InlineData(""" "P": "20 kip", "at": "163 in" """, Verdict.Fail)]
    [InlineData(""" "P": "20 kip", "at": "5 in" """, Verdict.Pass)]
    [InlineData(""" "w": "20 kip/ft", "from": "3 ft", "to": "4 ft" """, Verdict.Fail)]
    [InlineData(""" "w": "2 kip/ft", "from": "1 ft", "to": "5 ft" """, Verdict.Pass)]
    [InlineData(
        """ "w": "2 kip/ft", "from": "1 ft", "to": "3 ft" }, { "kind": "dead", "w": "1 kip/ft", "from": "3 ft", "to": "5 ft" """,
        Verdict.Pass
    )]
    [InlineData(
        """ "w": "20 kip/ft", "from": "3 ft", "to": "4 ft" }, { "kind": "dead", "w": "0.1 kip/ft", "from": "4 ft", "to": "10 ft" """,
        Verdict.Fail
    )]
    public void A_concentrated_load_within_2h_of_a_face_makes_a_deep_region(string load, Verdict verdict) =>
        Designs.Editions.ShouldAllBe(edition =>
            Designs
                .Check(
                    "beam",
                    Girder + """, "spans": ["20 ft"], "supports": "12 in", "loads": [{ "kind": "dead", """ + load + "}]",
                    edition,
                    "us"
                )
                .Status == verdict
        );

    [Theory]
    [InlineData("fixed", "free", 5, Verdict.Fail)]
    [InlineData("fixed", "free", 7, Verdict.Pass)]
    [InlineData("free", "fixed", 3, Verdict.Fail)]
    [InlineData("free", "fixed", 1, Verdict.Pass)]
    public void On_a_cantilever_the_distance_is_from_the_root(string left, string right, int feet, Verdict verdict) =>
        Designs
            .Check(
                "beam",
                $$"""{{Girder}}, "spans": ["8 ft"], "ends": ["{{left}}", "{{right}}"], "loads": [{ "kind": "dead", "P": "10 kip", "at": "{{feet}} ft" }]"""
            )
            .Status.ShouldBe(verdict);

    [Theory]
    [InlineData(143, Verdict.Incomplete)]
    [InlineData(145, Verdict.Pass)]
    public void A_clear_span_given_with_forces_tells_a_deep_beam(int inches, Verdict verdict) =>
        Designs
            .Check("beam", $$"""{{Girder}}, "clearSpan": "{{inches}} in", "forces": [{ "Mu": "300 kip-ft" }]""")
            .Status.ShouldBe(verdict);

    [Fact]
    public void Sizing_keeps_a_point_load_out_of_a_deep_region()
    {
        var beam = Designs.Size("beam", """ "spans": ["18 ft"], "loads": [{ "kind": "dead", "P": "90 kip", "at": "3.5 ft" }] """);
        beam.ShouldPass();
        beam.Worst("thickness.min").Capacity!.Value.Value.ShouldBeLessThan(21 * Unit.Inch);
    }

    [Fact]
    public void Where_every_sound_section_is_deep_the_design_lacks_only_that_check()
    {
        var beam = Designs.Size("beam", """ "spans": ["24 ft"], "loads": [{ "kind": "dead", "P": "30 kip", "at": "1 ft" }] """);
        beam.Checks.Where(check => check.Status is CheckStatus.Fail or CheckStatus.NotChecked)
            .Select(check => check.Id)
            .ShouldBe(["deep.truss", "beam.deep"]);
    }

    [Theory]
    // 50b is 33.3 ft.
    [InlineData(""" "clearSpan": "33 ft" """, Verdict.Pass)]
    [InlineData(""" "clearSpan": "40 ft" """, Verdict.Incomplete)]
    [InlineData(""" "clearSpan": "40 ft", "bracedAt": "20 ft" """, Verdict.Pass)]
    [InlineData(""" "clearSpan": "40 ft", "bracedAt": "40 ft" """, Verdict.Fail)]
    [InlineData(""" "clearSpan": "40 ft", "hf": "4 in", "bf": "30 in" """, Verdict.Pass)]
    public void A_long_narrow_beam_must_be_held_sideways(string span, Verdict verdict) =>
        Designs
            .Check("beam", $$""" "b": "8 in", "h": "32 in", "bottom": "2-#8", {{span}}, "forces": [{ "Mu": "100 kip-ft" }]""")
            .Status.ShouldBe(verdict);

    [Theory]
    [InlineData(Designs.Aci02, 2, Verdict.Pass)]
    [InlineData(Designs.Aci14, 3, Verdict.Fail)]
    [InlineData(Designs.Aci19, 3, Verdict.Fail)]
    [InlineData(Designs.Aci19, 4, Verdict.Pass)]
    public void Seven_compression_bars_need_four_legs(string edition, int legs, Verdict verdict) =>
        Designs
            .Check(
                "beam",
                $$"""
                "b": "24 in", "h": "24 in", "cover": "1.5 in", "bottom": ["7-#10", "3-#10"], "top": "7-#9", "stirrups": "#4@10in",
                "legs": {{legs}}, "forces": [{ "Mu": "950 kip-ft" }]
                """,
                edition
            )
            .Status.ShouldBe(verdict);

    [Fact]
    public void Sizing_gives_compression_bars_their_legs()
    {
        var beam = Designs.Size("beam", """ "b": "24 in", "h": "24 in", "forces": [{ "Mu": "950 kip-ft" }] """);
        beam.ShouldPass();
        beam.Worst("ties.alternate-bars").Capacity!.Value.Value.ShouldBeGreaterThan(2);
    }

    [Fact]
    public void A_lap_in_compression_bars_that_the_section_relies_on_is_checked() =>
        // 0.0005 × 60,000 × 1.128.
        Designs
            .Check(
                "beam",
                Web
                    + """, "bottom": ["3-#10", "2-#10"], "top": "3-#9", "stirrups": "#4@10in", "anchorage": { "topLap": "12 in" }, "forces": [{ "Mu": "450 kip-ft" }]"""
            )
            .Worst("splice.compression")
            .Demand.ShouldBeAbout("33.84 in");

    [Theory]
    // The bars are 9.6 in from mid-depth, so 100 kip acts between them up to 80 kip-ft. A tenth of their yield force is 28 kip.
    [InlineData(-100, 75, Verdict.Fail)]
    [InlineData(-100, -75, Verdict.Fail)]
    [InlineData(-100, 85, Verdict.Pass)]
    [InlineData(-5, 0, Verdict.Pass)]
    public void A_tie_may_not_be_lapped(int pu, int mu, Verdict verdict) =>
        Tie(""" "bottomLap": "70 in" """, pu, mu).Status.ShouldBe(verdict);

    [Fact]
    public void Both_faces_of_a_tie_are_developed_in_tension() =>
        Tie(""" "top": "12 in" """, -200, 0).Worst("development.tension").Status.ShouldBe(CheckStatus.Fail);

    [Fact]
    public void Bars_in_axial_tension_are_not_excess_steel() =>
        Tie(""" "bottom": "14 in" }, "development": { "excessSteel": true """, -250, 0)
            .Worst("development.tension")
            .Status.ShouldBe(CheckStatus.Fail);

    [Theory]
    [InlineData(""" "stirrups": "#3@9in", "anchorage": { "top": "26 in", "hooked": true }""", Verdict.Fail)]
    [InlineData(""" "stirrups": "#3@2.5in", "anchorage": { "top": "26 in", "hooked": true }""", Verdict.Pass)]
    [InlineData(""" "stirrups": "#3@9in", "anchorage": { "top": "26 in", "hooked": true, "inColumn": true }""", Verdict.Pass)]
    public void A_hook_with_thin_cover_needs_close_ties(string detail, Verdict verdict)
    {
        var beam = $$"""{{Web}}, "top": "2-#7", "bottom": "2-#7", {{detail}}""";
        Designs.Check("beam", beam + """, "forces": [{ "Mu": "-100 kip-ft" }]""").Status.ShouldBe(verdict);
        Designs
            .Check("beam", beam + """, "spans": ["8 ft"], "ends": ["fixed", "free"], "loads": [{ "kind": "dead", "w": "1 kip/ft" }]""")
            .Status.ShouldBe(verdict);
    }

    [Fact]
    public void Sizing_closes_up_the_stirrups_around_such_a_hook() =>
        Designs
            .Size("beam", Web + """, "top": "2-#9", "anchorage": { "top": "40 in", "hooked": true }, "forces": [{ "Mu": "-100 kip-ft" }]""")
            .ShouldPass();

    [Theory]
    [InlineData("4Ø25", "2Ø12", 20, "The top bars")]
    [InlineData("2Ø12", "4Ø25", -20, "The bottom bars")]
    [InlineData("4Ø25", "2Ø12", 0, "The top bars")]
    [InlineData("2Ø12", "2Ø12", 0, "both faces")]
    public void A_section_with_no_equilibrium_fails_and_names_the_face(string bottom, string top, int mu, string advice)
    {
        var check = Designs
            .Check(
                "beam",
                $$""" "b": "300 mm", "h": "600 mm", "bottom": "{{bottom}}", "top": "{{top}}", "forces": [{ "Pu": "-500 kN", "Mu": "{{mu}} kN-m" }]""",
                units: "si"
            )
            .Worst("flexure.strength");
        check.Status.ShouldBe(CheckStatus.Fail);
        check.Hint.ShouldNotBeNull().ShouldContain(advice);
        check.Steps().ShouldAllBe(step => step.Name != "Mn");
    }

    [Fact]
    public void A_web_too_narrow_for_its_shear_is_what_blocks_a_design()
    {
        var beam = Designs.Size(
            "beam",
            """ "b": "220 mm", "h": "1000 mm", "forces": [{ "Mu": "120 kN-m" }, { "Mu": "-60 kN-m", "Vu": "850 kN" }] """,
            units: "si"
        );
        beam.Sizing.ShouldNotBeNull().Advice.ShouldNotBeNull().ShouldStartWith("Enlarge the web");
        beam.Checks.Where(check => check.Status == CheckStatus.Fail)
            .ShouldAllBe(check => check.Id.StartsWith("shear.", StringComparison.Ordinal));
    }

    [Fact]
    public void What_is_left_unchecked_is_not_blamed_for_blocking_a_design()
    {
        var beam = Designs.Size(
            "beam",
            """ "b": "10 in", "h": "14 in", "unchecked": "Its detailing.", "forces": [{ "Mu": "20 kip-ft", "Vu": "80 kip" }] """
        );
        beam.Sizing.ShouldNotBeNull().Rejections.Select(rejection => rejection.CheckId).ShouldNotContain("input.unchecked");
        beam.Sizing.Rejections.Select(rejection => rejection.CheckId).ShouldContain("shear.section-limit");
    }

    [Fact]
    public void An_L_beam_says_that_its_slab_holds_it() =>
        Designs
            .Check("beam", Web + """, "hf": "5 in", "bf": "36 in", "flange": "one", "bottom": "3-#8", "forces": [{ "Mu": "100 kip-ft" }]""")
            .Assumptions.ShouldContain(sentence => sentence.Contains("hold this L-beam sideways", StringComparison.Ordinal));

    [Theory]
    // 2-#5 on top are 0.62 in², against an As,min of 0.44 in² on the web and 0.87 in² on twice the web.
    [InlineData("'determinate'", """ "b": "6 in", "hf": "4 in", "bf": "40 in", "top": "2-#5", "forces": [{ "Mu": "-55 kip-ft" }]""")]
    [InlineData("'top' bars", """ "b": "14 in", "bottom": "4-#6", "stirrups": "#3@9in", "legs": 4, "forces": [{ "Mu": "55 kip-ft" }]""")]
    [InlineData(
        "'bottom' in",
        """ "b": "14 in", "bottom": "2-#6", "top": "2-#6", "anchorage": { "top": "60 in" }, "forces": [{ "Mu": "55 kip-ft" }, { "Mu": "-55 kip-ft" }]"""
    )]
    public void Detailing_that_is_partly_described_is_not_verified(string need, string fields)
    {
        var beam = Designs.Check("beam", $""" "h": "24 in", "cover": "1.5 in", {fields}""");
        beam.ShouldPass();
        beam.Unverified.ShouldContain(clause => clause.Note!.Contains(need, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("dead")]
    [InlineData("live")]
    public void An_upward_load_elsewhere_does_not_relieve_a_topping(string kind)
    {
        static double? Ratio(string more) =>
            Designs
                .Check(
                    "rib",
                    $$"""
                    "b": "6 in", "h": "20 in", "hf": "2.5 in", "webSpacing": "36 in", "mesh": "#3@12in", "spans": ["16 ft"], "bottom": "2-#6",
                    "loads": [{ "kind": "live", "q": "700 psf", "from": "6 ft", "to": "10 ft" } {{more}}]
                    """
                )
                .Worst("topping.flexure")
                .Ratio;
        Ratio($$""", { "kind": "{{kind}}", "q": "-600 psf", "from": "11 ft", "to": "13 ft" }""").ShouldBe(Ratio(""));
    }

    private static MemberResult Tie(string anchorage, int pu, int mu) =>
        Designs.Check(
            "beam",
            $$"""
            {{Web}}, "bottom": "3-#8", "top": "3-#8", "stirrups": "#3@9in", "anchorage": { {{anchorage}} },
            "forces": [{ "Pu": "{{pu}} kip", "Mu": "{{mu}} kip-ft" }]
            """
        );
}
