using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Cutoffs;

/// <summary>McCormac and Brown, Design of Reinforced Concrete, 9th edition, which follows 318-11.</summary>
public class PublishedCutoffTests
{
    // Example 7.1: wu = 5.5 kip/ft on 30 ft. Four bars give 439 kip-ft, and two give 231.
    private static MemberResult SimpleSpan(string first, string second) =>
        Check(
            "beam",
            $$"""
            "fc": "3 ksi", "b": "18 in", "h": "30 in", "d": "27 in", "bottom": "6-#9", "stirrups": "#4@6in", "spans": ["30 ft"],
            "supports": "16 in", "selfWeight": false, "loads": [{ "kind": "dead", "w": "3.92857 klf" }],
            "cutoffs": [
              { "face": "bottom", "place": "span 1", "bars": "2-#9", "left": "{{first}}", "right": "{{first}}" },
              { "face": "bottom", "place": "span 1", "bars": "2-#9", "left": "{{second}}", "right": "{{second}}" } ]
            """,
            Aci14
        );

    // Example 14.4: six No. 8 with cb = 2 in, over a support between spans of 24 and 34 ft. Its loads are only in a figure.
    private static MemberResult OverASupport(string options = "") =>
        Check(
            "beam",
            $$"""
            "fc": "3 ksi", "b": "24.75 in", "h": "26.375 in", "cover": "1.5 in", "bottom": "5-#8", "top": { "support 2": "6-#8" },
            "stirrups": "#3@8in", "spans": ["24 ft", "34 ft"], "selfWeight": false, "loads": [{ "kind": "dead", "w": "2.4 klf" }], {{options}}
            "cutoffs": [{ "face": "top", "place": "support 2", "bars": "6-#8", "left": "13 ft", "right": "12 ft" }]
            """,
            Aci14
        );

    [Theory]
    [InlineData("span 1, bottom bars at 4 ft", 4, 16.16)]
    [InlineData("span 1, bottom bars at 0.75 ft", 0.75, 23.75)]
    public void Each_pair_of_bars_is_needed_over_the_published_length(string stop, double stopsAt, double neededOver)
    {
        var extension = SimpleSpan("4 ft", "0.75 ft").Worst("cutoff.extension", stop);

        (30 - (2 * (stopsAt + (extension.Capacity!.Value.Value / Unit.Inch / 12)))).ShouldBe(neededOver, 0.005 * neededOver);
        extension.Demand.ShouldBeAbout("27 in");
    }

    [Theory]
    [InlineData("4.6 ft", CheckStatus.Pass)]
    [InlineData("4.75 ft", CheckStatus.Fail)]
    public void The_first_pair_runs_d_past_its_point(string stop, CheckStatus status) =>
        SimpleSpan(stop, "0.75 ft").Worst("cutoff.extension").Status.ShouldBe(status);

    [Fact]
    public void Top_bars_have_the_published_development_length_and_extension()
    {
        var beam = OverASupport();

        // The published 53.4 in is for cb = 2 in: 82.16 × 1.3 / 2. These bars are at 4 in centres.
        beam.Worst("cutoff.development", "span 2, top bars at 12 ft").Demand.ShouldBeAbout("53.4 in");
        beam.Worst("cutoff.extension").Demand.ShouldBeAbout("24 in");
        beam.Worst("cutoff.negative-past-inflection", "span 1, top bars by support 2").Demand.ShouldBeAbout("24 in");
        beam.Worst("cutoff.negative-past-inflection", "span 2, top bars by support 2").Demand.ShouldBeAbout("25.5 in");
    }

    [Fact]
    public void Excess_steel_shortens_that_length_in_proportion()
    {
        var beam = OverASupport(""" "development": { "excessSteel": true }, """);
        var used = beam.Worst("flexure.strength", "support 2").Ratio!.Value;

        (beam.Worst("cutoff.development", "span 2, top bars at 12 ft").Demand!.Value.Value / Unit.Inch).ShouldBe(53.4 * used, 0.3);
    }
}
