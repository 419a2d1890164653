using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>Bars that the file places where they cannot be, or cannot do their work.</summary>
public class BarPlacingTests
{
    private const string Forces = """ "forces": [{ "Mu": "5 kip-ft", "Vu": "1 kip" }] """;

    // Without its top bars the section has εt = 0.0037. The moment is greatest at the load, and the ties' limit is the width.
    [Theory]
    [InlineData("#4@13.5in for 12 ft; #4@10in", Verdict.Fail)]
    [InlineData("#4@10in for 20 ft; #4@13.5in", Verdict.Pass)]
    public void Compression_bars_are_tied_where_the_moment_needs_them(string stirrups, Verdict verdict)
    {
        var beam = Designs.Check(
            "beam",
            $$"""
            "b": "12 in", "h": "32 in", "bottom": ["3-#10", "3-#10"], "top": "2-#9", "stirrups": "{{stirrups}}",
            "spans": ["30 ft"], "loads": [{ "kind": "dead", "P": "40 kip", "at": "8 ft" }]
            """
        );

        beam.Status.ShouldBe(verdict, beam.Summary());
        beam.Worst("ties.max-spacing", "span 1, zone 1").Capacity.ShouldBeAbout("12 in");
    }

    [Theory]
    [InlineData("us", Designs.Aci14)]
    [InlineData("us", Designs.Aci19)]
    [InlineData("si", Designs.Aci02)]
    [InlineData("mks", Designs.Aci19)]
    public void A_flange_too_thin_to_count_still_raises_the_least_steel_of_a_cantilever(string units, string edition)
    {
        var beam = Designs.Check(
            "beam",
            """
            "b": "12 in", "h": "24 in", "hf": "4 in", "bf": "40 in", "flange": "isolated", "determinate": true, "clearSpan": "20 ft",
            "top": "2-#7", "stirrups": "#3@9in", "forces": [{ "Mu": "-105 kip-ft" }]
            """,
            edition,
            units
        );

        // 1.2 in² is under 200 × 24 × 21.69 / 60,000, and under 4/3 of the 1.12 that the moment needs.
        beam.Worst("flexure.min-steel").Demand.ShouldBeAbout("1.735 in2", 0.01);
        beam.Status.ShouldBe(Verdict.Fail);
    }

    [Theory]
    [InlineData("""["2-#6", "4-#6"]""", CheckStatus.Fail)]
    [InlineData("""["4-#6", "2-#6"]""", CheckStatus.Pass)]
    public void Upper_bars_need_bottom_bars_to_lie_over(string bottom, CheckStatus status)
    {
        foreach (var edition in Designs.Editions)
        {
            var beam = Designs.Check("beam", $""" "b": "14 in", "h": "24 in", "bottom": {bottom}, {Forces} """, edition);
            beam.Worst("bars.layer-alignment").Status.ShouldBe(status);
        }
    }

    [Fact]
    public void The_bars_of_a_slab_must_fit_though_no_moment_pulls_them()
    {
        var slab = Designs.Check(
            "one-way-slab",
            $""" "h": "7 in", "bottom": "#4@10in", "top": "#5@1.5in", "shrinkage": "#4@12in", {Forces} """
        );

        slab.Worst("bars.min-spacing", "top bars").Capacity.ShouldBeAbout("0.875 in");
        slab.Status.ShouldBe(Verdict.Fail);
    }

    // A #5 bar in 2 in leaves 1.38 in, which covers one face but not both.
    [Theory]
    [InlineData("", Verdict.Fail)]
    [InlineData(""" "fillerDensity": "40 pcf", """, Verdict.Pass)]
    public void The_topping_must_cover_its_mesh(string fillers, Verdict verdict)
    {
        var rib = Designs.Check(
            "rib",
            $$"""
            "b": "5 in", "h": "14 in", "hf": "2 in", "webSpacing": "25 in", "bottom": "2-#5", "mesh": "#5@9in", {{fillers}}
            "spans": ["16 ft"], "loads": [{ "kind": "live", "q": "50 psf" }]
            """
        );

        rib.Status.ShouldBe(verdict, rib.Summary());
    }

    // At d = 5 in the bars have 3.69 in of cover, which allows 15 − 2.5 × 3.69 = 5.8 in between them.
    [Theory]
    [InlineData("5 in", true)]
    [InlineData("7.5 in", false)]
    public void Crack_control_is_not_verified_for_bars_that_d_puts_far_inside_their_cover(string depth, bool isListed) =>
        Designs
            .Check("one-way-slab", $""" "h": "9 in", "d": "{depth}", "bottom": "#5@11in", "shrinkage": "#4@12in", {Forces} """)
            .Unverified.Any(clause => clause.Clause == "24.3.2")
            .ShouldBe(isListed);

    [Fact]
    public void A_clear_span_does_not_tell_whether_a_load_makes_a_region_deep() =>
        Designs
            .Check("beam", $""" "b": "12 in", "h": "24 in", "bottom": "3-#8", "clearSpan": "12 ft", {Forces} """)
            .Unverified.ShouldContain(clause => clause.Clause == "9.9.1.1");
}
