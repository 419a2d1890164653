using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Floors;

public class BasementWallTests
{
    private const string Type = "basement-wall";
    private const string Flexure = "flexure.strength";
    private const string Wall =
        """ "height": "3 m", "h": "250 mm", "cover": "40 mm", "openFace": "Ø12@200mm", "horizontal": "Ø10@250mm" """;
    private const string BothFaces = Wall + """, "earthFace": "Ø12@200mm" """;

    [Fact]
    public void The_cultural_building_wall_has_the_recomputed_values_and_faults()
    {
        var design = Fixture("worked/cultural-building/basement-wall.json");
        var (wall, later) = (design.Checked().Member("BW"), design.Checked(Aci19).Member("BW"));

        wall.Worst(Flexure).Demand.ShouldBeAbout("121.3 kN-m");
        wall.Worst(Flexure).Capacity.ShouldBeAbout("115.7 kN-m");
        wall.Worst("shear.strength").Demand.ShouldBeAbout("113.3 kN");
        wall.Worst("shear.strength").Capacity.ShouldBeAbout("132.6 kN");
        wall.Worst("wall.min-vertical-steel").Demand!.Value.Value.ShouldBe(0.0015);
        wall.Checks.Where(check => check.Status == CheckStatus.Fail).Select(check => check.Id).ShouldBe([Flexure]);
        later.Worst("shear.strength").Capacity.ShouldBeAbout("102.7 kN");
        later.Worst("shear.strength").ShouldFail();
    }

    // At rest K = 0.5, so the dry pressure at the foot is 30 kPa; with water to the top it is 30 + 0.5 × 29.42. All take 1.6.
    // A triangle gives pl²/(9√3) when pinned; when fixed, pl²/15 at the foot and pl²/33.54 in the span. Surcharge adds 5 × 3²/8 at the foot.
    // Ground to half height is a resultant of 11.25 kN at 0.5 m: the top takes 1.875, and M = 1.875 (1.5 + 2/3 × 0.612).
    [Theory]
    [InlineData("pinned", "", "span", "27.71 kN-m")]
    [InlineData("fixed", "", "base", "28.8 kN-m")]
    [InlineData("fixed", "", "span", "12.88 kN-m")]
    [InlineData("fixed", """, "surcharge": "10 kPa" """, "base", "37.8 kN-m")]
    [InlineData("pinned", """, "waterHeight": "3 m" """, "span", "41.30 kN-m")]
    [InlineData("pinned", """, "height": "1.5 m" """, "span", "5.725 kN-m")]
    public void Moments_match_the_closed_forms(string foot, string more, string place, string moment) =>
        Check(
                Type,
                $$""" {{BothFaces}}, "base": "{{foot}}", "backfill": { "density": "20 kN/m3", "frictionAngle": "30 deg" {{more}} } """,
                units: "si"
            )
            .Worst(Flexure, place)
            .Demand.ShouldBeAbout(moment, 1e-3);

    [Fact]
    public void A_fixed_foot_needs_bars_at_the_earth_face() =>
        Check(Type, $$""" {{Wall}}, "base": "fixed", "backfill": { "K": 0.5 } """, units: "si").Worst(Flexure, "base").ShouldFail();

    // Ec = 24,870 MPa and EI = 0.2 Ec × 1.302e9, so Pc = 7102 kN. Pu = 1.4 (500 + 18) = 725.2 kN, and δ = 1/(1 − 725.2/5327) = 1.158.
    [Fact]
    public void Load_from_above_magnifies_the_moment()
    {
        MemberResult Under(int load) =>
            Check(
                Type,
                $$""" {{BothFaces}}, "backfill": { "density": "20 kN/m3", "K": 0.5 }, "loads": [ { "kind": "dead", "w": "{{load}} kN/m" } ] """,
                units: "si"
            );

        Under(500).Worst("slenderness.max-magnification").Demand!.Value.Value.ShouldBe(1.158, 1e-3);
        Under(500).Worst("axial.max").Demand.ShouldBeAbout("725.2 kN");
        Under(500).ShouldPass();
        Under(2600).Worst("axial.max").ShouldFail();
    }

    [Fact]
    public void More_water_never_helps()
    {
        MemberResult Under(int level) =>
            Check(Type, $$""" {{BothFaces}}, "base": "fixed", "backfill": { "K": 0.4, "waterHeight": "{{level}} cm" } """, units: "si");
        for (var level = 0; level < 300; level += 60)
        {
            Under(level + 60).ShouldBeNoBetterThan(Under(level));
        }
    }

    [Theory]
    [MemberData(nameof(Sweep.Codes), MemberType = typeof(Sweep))]
    public void Every_sized_wall_passes(string edition, string units)
    {
        var random = Sweep.Seeded(edition, units);
        string[] more =
        [
            "",
            """ "base": "fixed", """,
            $$""" "loads": [ { "kind": "dead", "w": {{random.Between(20, 400, "kN/m")}} } ], """,
        ];
        foreach (var fields in more)
        {
            Sweep.ShouldSizeAndPass(
                Type,
                $$"""
                "height": {{random.Between(2.5, 5.5, "m")}}, {{fields}}
                "backfill": { "frictionAngle": {{random.Between(22, 38, "deg")}}, "surcharge": {{random.Between(
                    0,
                    15,
                    "kPa"
                )}}, "waterHeight": {{random.Between(0, 2.5, "m")}} }
                """,
                edition,
                units
            );
        }
    }

    [Theory]
    [InlineData(""" "backfill": { "density": "18 kN/m3" } """, "'frictionAngle' or 'K'")]
    [InlineData(""" "backfill": { "K": 0.5, "waterHeight": "4 m" } """, "above the ground")]
    [InlineData(""" "backfill": { "K": 0.5 }, "loads": [ { "kind": "earth", "w": "5 kN/m" } ] """, "comes from 'backfill'")]
    public void Bad_input_is_refused(string fields, string message) =>
        Problems(() => OneMember(Type, $"{Wall}, {fields}", "si")).ShouldContain(message);

    [Fact]
    public void Backfill_that_is_lighter_than_its_water_does_not_pass()
    {
        var wall = Designs.Check(
            "basement-wall",
            """
            "height": "8 ft", "h": "10 in", "earthFace": "#4@9in", "openFace": "#5@9in", "horizontal": "#4@12in",
            "backfill": { "density": "20 pcf", "K": 0.9, "waterHeight": "8 ft" }
            """
        );

        wall.Worst("input.backfill").Status.ShouldBe(CheckStatus.NotChecked);
    }
}
