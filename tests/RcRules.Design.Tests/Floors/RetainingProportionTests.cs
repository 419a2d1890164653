using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Floors;

/// <summary>The proportions of a retaining wall. Expected values are model-computed, as each comment shows.</summary>
public class RetainingProportionTests
{
    private const string Usual = """
        "cover": "2 in", "baseCover": "3 in", "toe": "3 ft", "heel": "4.5 ft", "baseShrinkage": "#6@9in", "backfill": { "frictionAngle": "32 deg" },
        "soil": { "allowable": "3 ksf", "friction": 0.55 },
        """;
    private const string Stem = """ "h": "12 in", "horizontal": "#5@12in", """;
    private const string Base = """ "baseH": "24 in", "baseBottom": "#5@6in", "baseTop": "#5@6in" """;

    [Theory]
    // ld = 3/40 × 60,000/63.25/2.5 × 0.875 = 24.9 in, in 24 − 2.
    [InlineData(Stem + """ "height": "2 ft", "earthFace": "#7@9in", """ + Base, "development.tension", "stem", "24.9 in", "22 in")]
    // A #8 hook is 6 + 2 in deep, between covers of 3 and 2 in.
    [InlineData(
        Stem
            + """ "height": "5 ft", "earthFace": "#3@5in", "hooks": true, "baseH": "11 in", "baseBottom": "#8@12in", "baseTop": "#8@12in" """,
        "development.hook-fit",
        "toe",
        "8 in",
        "6 in"
    )]
    // Three times the thickness at the top.
    [InlineData(
        """ "height": "5 ft", "h": "8 in", "hTop": "5.5 in", "earthFace": "#5@9in", "horizontal": "#5@18in", """ + Base,
        "wall.max-horizontal-spacing",
        "top",
        "18 in",
        "16.5 in"
    )]
    public void What_does_not_fit_fails(string fields, string id, string place, string demand, string capacity)
    {
        foreach (var edition in Editions)
        {
            var check = Check("retaining-wall", Usual + fields, edition).Worst(id, place);

            check.Status.ShouldBe(CheckStatus.Fail);
            check.Demand.ShouldBeAbout(demand);
            check.Capacity.ShouldBeAbout(capacity);
        }
    }

    // 6 in over the cover and half a #4 bar; in 318-02, over the whole bar.
    [Theory]
    [InlineData(Aci02, "9.5 in")]
    [InlineData(Aci14, "9.25 in")]
    [InlineData(Aci19, "9.25 in")]
    public void The_base_has_a_footings_least_depth(string edition, string least)
    {
        const string Thin = """ "height": "4 ft", "earthFace": "#3@5in", "baseH": "9 in", "baseBottom": "#4@9in", "baseTop": "#4@9in" """;
        var check = Check("retaining-wall", Usual + Stem + Thin, edition).Worst("thickness.min", "base");

        check.Status.ShouldBe(CheckStatus.Fail);
        check.Demand.ShouldBeAbout(least);
    }

    [Theory]
    [InlineData("3 ft", Verdict.Pass)]
    [InlineData("10 ft", Verdict.Incomplete)]
    public void Ground_that_is_higher_in_front_pushes_the_wall_the_other_way(string depth, Verdict verdict)
    {
        var wall = Check(
            "retaining-wall",
            $$"""
            "cover": "2 in", "toe": "3 ft", "heel": "4.5 ft", "baseShrinkage": "#6@9in", "height": "9 ft", "earthFace": "#5@9in", {{Stem}} {{Base}},
            "backfill": { "frictionAngle": "32 deg", "height": "2 ft" }, "soil": { "allowable": "6 ksf", "friction": 0.55, "depth": "{{depth}}" }
            """
        );

        wall.Status.ShouldBe(verdict, wall.Summary());
    }
}
