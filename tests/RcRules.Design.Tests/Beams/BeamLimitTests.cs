using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>Beams at the edge of what the usual simplifications cover, where the simple answer would be a false pass.</summary>
public class BeamLimitTests
{
    private const string Web = """ "b": "12 in", "h": "24 in", "cover": "1.5 in" """;

    private const string Overhang = Web + """, "stirrups": "#3@6in", "ends": ["simple", "free"], "deflectionLimit": "floor" """;

    [Theory]
    [InlineData(3, "145.6 kip")]
    [InlineData(5, "242.7 kip")]
    public void A_stub_of_cantilever_has_its_shear_at_the_face(double feet, string shear)
    {
        // (1.6 × 30 + 1.2 × 0.45) kip/ft over the whole length.
        var beam = Designs.Check(
            "beam",
            $$"""
            "b": "12 in", "h": "36 in", "top": "3-#8", "spans": ["{{feet}} ft"], "ends": ["fixed", "free"],
            "loads": [{ "kind": "live", "w": "30 kip/ft" }]
            """
        );
        beam.Worst("shear.strength").Demand.ShouldBeAbout(shear);
    }

    [Theory]
    [InlineData(""" "P": "5 kip", "span": 2, "at": "2 ft" """, Verdict.Fail)]
    [InlineData(""" "P": "5 kip", "span": 1, "at": "12 ft" """, Verdict.Pass)]
    [InlineData(""" "w": "0.5 kip/ft" """, Verdict.Pass)]
    public void A_stub_is_a_corbel_only_under_a_point_load(string load, Verdict verdict) =>
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "bottom": "3-#8", "top": "3-#6", "stirrups": "#3@9in", "spans": ["24 ft", "2 ft"], "ends": ["simple", "free"],
                "loads": [{ "kind": "live", {{load}} }]
                """
            )
            .Status.ShouldBe(verdict);

    [Theory]
    [InlineData(""" "w": "80 kip/ft", "from": "1.25 ft", "to": "2.25 ft" """)]
    [InlineData(""" "P": "80 kip", "at": "1.75 ft" """)]
    public void A_patch_within_d_of_a_support_counts_as_a_point_load_does(string load) =>
        // 1.6 × 80 × 18.25 / 20 + 1.2 × 0.3 × 9.5.
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "bottom": "4-#8", "stirrups": "#3@10in", "spans": ["20 ft"], "supports": "12 in",
                "loads": [{ "kind": "live", "span": 1, {{load}} }]
                """
            )
            .Worst("shear.strength")
            .Demand.ShouldBeAbout("120.2 kip");

    [Fact]
    public void A_tip_that_dead_load_lifts_still_falls_under_live_load()
    {
        var tip = Designs
            .Check(
                "beam",
                $$"""
                {{Overhang}}, "bottom": "4-#9", "top": "4-#8", "spans": ["28 ft", "10 ft"],
                "loads": [{ "kind": "dead", "w": "1 kip/ft", "span": 1 }, { "kind": "live", "P": "8 kip", "span": 2, "at": "10 ft" }]
                """
            )
            .Worst("deflection.live", "span 2");

        // P a² (L + a) / 3 Ec Ig = 8 × 120² × 456 / (3 × 3605 × 13824).
        tip.Value("grossLive").ShouldBeAbout("0.3514 in");
        tip.Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void A_tip_moves_with_the_cracking_of_the_span_behind_it()
    {
        var beam = Designs.Check(
            "beam",
            $$"""
            {{Overhang}}, "bottom": "4-#8", "top": "2-#6", "spans": ["28 ft", "5 ft"],
            "loads": [{ "kind": "dead", "w": "0.6 kip/ft" }, { "kind": "live", "w": "0.7 kip/ft" }]
            """
        );

        // Model-computed by virtual work, with each span's own Ie.
        beam.Worst("deflection.live", "span 2").Demand.ShouldBeAbout("0.229 in", 0.06);
        beam.Worst("deflection.live", "span 2").Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void A_lone_cantilever_off_a_column_is_fixed_there() =>
        // (1.6 × 0.5 + 1.2 × 0.3) × 8² / 2.
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "top": "3-#8", "spans": ["8 ft"], "ends": ["column", "free"], "loads": [{ "kind": "live", "w": "0.5 kip/ft" }]
                """
            )
            .Worst("flexure.strength")
            .Demand.ShouldBeAbout("37.12 kip-ft");

    [Fact]
    public void A_T_beam_cracks_in_torsion_with_its_flanges() =>
        // 0.75 × 4 √4000 × 504² / 144.
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "hf": "6 in", "bf": "48 in", "bottom": "4-#8", "top": "4-#6", "stirrups": "#4@7in", "torsion": "compatibility",
                "forces": [{ "Mu": "100 kip-ft", "Vu": "40 kip", "Tu": "40 kip-ft" }]
                """
            )
            .Worst("torsion.transverse")
            .Value("TuDesign")
            .ShouldBeAbout("27.89 kip-ft");

    [Fact]
    public void Each_leg_of_a_stirrup_needs_a_bar() =>
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "bottom": "2-#9", "stirrups": "#3@5in", "legs": 6, "forces": [{ "Mu": "100 kip-ft", "Vu": "115 kip" }]
                """
            )
            .Worst("stirrups.anchorage")
            .Ratio.ShouldBe(3);

    [Theory]
    [InlineData(""" "forces": [{ "Mu": "300 kip-ft", "Vu": "230 kip" }] """)]
    [InlineData(""" "spans": ["16 ft", "16 ft"], "loads": [{ "kind": "live", "w": "12 kip/ft" }] """)]
    public void Sizing_gives_a_wide_web_a_bar_for_each_leg(string actions)
    {
        var beam = Designs.Size("beam", $$""" "b": "36 in", "h": "24 in", {{actions}} """);
        beam.ShouldPass();
        beam.Checks.Where(check => check.Id == "stirrups.anchorage").Select(check => check.Case).ShouldBe(["bottom bars", "top bars"]);
    }

    [Theory]
    [InlineData(""" "webSpacing": "8 ft" """)]
    [InlineData(""" "bf": "48 in" """)]
    public void A_flange_in_tension_doubles_the_least_steel_however_it_is_given(string flange) =>
        // 200 × 24 × 21.81 / 60000.
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, {{flange}}, "hf": "5 in", "top": "3-#5", "stirrups": "#3@10in", "determinate": true, "forces": [{ "Mu": "-80 kip-ft" }]
                """
            )
            .Worst("flexure.min-steel")
            .Demand.ShouldBeAbout("1.745 in2");

    [Fact]
    public void The_closest_layer_sets_the_development_length() =>
        // The inner bars are at 2.374 in, so 0.075 × 60000 / √4000 × 1.128² / 1.187.
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "bottom": ["2-#9", "4-#9"], "stirrups": "#3@9in", "anchorage": { "bottom": "40 in" }, "forces": [{ "Mu": "200 kip-ft" }]
                """
            )
            .Worst("development.tension")
            .Demand.ShouldBeAbout("76.3 in");

    [Theory]
    [InlineData("isolated", true)]
    [InlineData("both", false)]
    public void Only_a_flange_that_is_a_slab_spares_the_least_stirrups(string flange, bool fails) =>
        Designs
            .Check(
                "beam",
                $$"""
                {{Web}}, "hf": "10 in", "bf": "30 in", "flange": "{{flange}}", "bottom": "3-#8", "forces": [{ "Mu": "80 kip-ft", "Vu": "22 kip" }]
                """,
                Designs.Aci14
            )
            .Checks.Any(check => check is { Id: "shear.min-steel", Status: CheckStatus.Fail })
            .ShouldBe(fails);
}
