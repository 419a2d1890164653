using RcRules.Design.Core.Fields;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>What ubc-97 asks beyond its storey forces, and that the set which version 1 exported asks none of it.</summary>
public class EarthquakeTests
{
    private const string Zone4 = """ "zone": "4", "soilProfile": "SD", "R": 3.5, "source": "C", "sourceDistanceKm": 20 """;
    private const string Zone1 = """ "zone": "1", "soilProfile": "SB", "R": 3.5 """;
    private const string Walls = """ "walls": [{ "on": "perimeter", "thickness": "200 mm", "material": "concrete" }] """;

    // Ev = 0.5 × 0.44 D. D = 4.8 kPa and L = 1, so 1.42D + L = 7.816 kPa outweighs 1.2D + 1.6L = 7.36, over a span of 5 m.
    [Theory]
    [InlineData(false, "24.425 kN-m")]
    [InlineData(true, "23 kN-m")]
    public void The_vertical_earthquake_reaches_a_slab_that_takes_no_lateral_load(bool isReleased, string moment)
    {
        var report = Checked(Building(Zone4), isReleased ? ReleasedRules.Library : BuiltInRules.Library);

        report.Member("S1").Worst("flexure.strength", "span 1").Demand.ShouldBeAbout(moment, 1e-6);
        report.Notices.Any(notice => notice.Contains("ubc-97 does not cover the vertical part of the earthquake")).ShouldBe(isReleased);
    }

    [Theory]
    [InlineData("one-way")]
    [InlineData("two-way")]
    [InlineData("ribbed")]
    public void It_is_in_the_strength_combinations_of_every_member_and_in_no_others(string floor)
    {
        var panel = floor switch
        {
            "one-way" => """ "span": "y", """,
            "ribbed" => """ "span": "y", "topping": "70 mm", "ribSpacing": "500 mm", """,
            _ => "",
        };
        var report = Read(
                $$""" "gridX": ["5 m", "5 m"], "gridY": ["5 m"], "panels": [{ {{panel}} "type": "{{floor}}" }], "seismic": { "rules": "ubc-97", {{Zone4}} } """,
                """ "walls": [{ "on": "A", "thickness": "200 mm", "material": "concrete" }, { "on": "A1-B1", "thickness": "200 mm", "material": "masonry" }] """,
                Storey("""{ "kind": "dead", "q": "3 kPa" }, { "kind": "live", "q": "0.5 kPa" }""")
            )
            .Sized();

        static IEnumerable<string> Names(IEnumerable<CheckResult> checks) => checks.Select(check => $"{check.Case} {check.Combination}");
        report
            .Members.Where(member => member.Member.Type != TypeNames.Joint && !Names(member.Checks).Any(name => name.Contains("1.42D")))
            .Select(member => member.Id)
            .ShouldBeEmpty();
        var all = report.Members.SelectMany(member => member.Checks).ToList();
        Names(all).ShouldContain(name => name.Contains("0.68D"));
        Names(all.Where(check => check.Id == "soil.bearing")).ShouldNotContain(name => name.Contains("Ev"));
    }

    [Theory]
    [InlineData(Zone1, false, "")]
    [InlineData(""" "zone": "1", "R": 8.5 """, false, "beam column")]
    [InlineData(""" "zone": "2B", "R": 5.5 """, false, "beam column")]
    [InlineData(""" "zone": "2B", "R": 5.5 """, true, "")]
    [InlineData(Zone4, false, "beam column isolated-footing")]
    [InlineData(""" "zone": "3", "R": 5.5 """, true, "shear-wall isolated-footing")]
    public void A_member_that_needs_seismic_detailing_cannot_pass_under_an_edition_that_has_none(string site, bool hasWalls, string types)
    {
        var design = Building(site, more: hasWalls ? [Walls] : []);
        List<MemberResult> Held(RuleLibrary loads) =>
            [
                .. new Checker()
                    .Check(design, ReleasedRules.Library.Get(Designs.Aci19), new() { Library = loads })
                    .Members.Where(member => member.Checks.Any(check => check.Reason?.Contains("calls for seismic detailing") == true)),
            ];

        var held = Held(BuiltInRules.Library);
        string.Join(' ', held.Select(member => member.Member.Type).Distinct()).ShouldBe(types);
        held.ShouldAllBe(member => member.Status != Verdict.Pass);
        Held(ReleasedRules.Library).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(Zone1, null, null)]
    [InlineData(""" "zone": "1", "R": 8.5 """, "A", "special")]
    [InlineData(""" "zone": "2B", "R": 5.5 """, "C", "intermediate")]
    [InlineData(Zone4, "D", "special")]
    public void The_zone_and_R_say_what_a_frame_is_detailed_as(string site, string? category, string? system)
    {
        var column = Building(site).Checked().Member("C1").Member.Fields;

        (column.Find(EarthquakeFields.Category), column.Find(EarthquakeFields.SeismicSystem)).ShouldBe((category, system));
    }

    // V = 2.5 × 0.08 W / 3.5. Four 400 mm columns at 0.7 Ig, fixed at both ends, give 27.9 kN/mm, so that 50,000 kN drifts at least
    // 0.7 × 3.5 × 2857 / 27.9 = 251 mm against 100. With 500 kN even cantilevers, at a quarter of that stiffness, drift only 10 mm.
    [Theory]
    [InlineData("500 kN", false)]
    [InlineData("50000 kN", true)]
    public void A_frame_that_drifts_too_far_cannot_pass_in_any_zone(string weight, bool drifts)
    {
        var report = Building(Zone1, Storey("""{ "kind": "live", "q": "1 kPa" }""", $""" "weight": "{weight}", """)).Checked();

        foreach (var id in new[] { "G1", "C1" })
        {
            var check = report.Member(id).Worst("seismic.drift", "along X");
            check.Status.ShouldBe(drifts ? CheckStatus.Fail : CheckStatus.Pass);
            check.Capacity.ShouldBeAbout("100 mm");
        }
    }

    [Theory]
    [InlineData("live", "5 kPa", "", "", null)]
    [InlineData("live", "6 kPa", "", "", "'liveShare'")]
    [InlineData("live", "6 kPa", """, "liveShare": 0 """, "", null)]
    [InlineData("snow", "1 kPa", "", "", null)]
    [InlineData("snow", "2 kPa", "", "", "'weight'")]
    [InlineData("snow", "2 kPa", "", """ "weight": "400 kN", """, null)]
    public void Storage_or_heavy_snow_is_not_left_out_of_the_seismic_weight_in_silence(
        string kind,
        string q,
        string site,
        string storey,
        string? named
    )
    {
        var column = Building(Zone1 + site, Storey($$"""{ "kind": "{{kind}}", "q": "{{q}}" }""", storey)).Checked().Member("C1");

        var gaps = column.Checks.Where(check => check.Id == "input.unchecked").Select(check => check.Reason!).ToList();
        gaps.Count.ShouldBe(named is null ? 0 : 1);
        gaps.ShouldAllBe(gap => gap.Contains(named!));
    }

    private static string Storey(string loads, string more = "") =>
        $$""" "storeys": [{ {{more}} "height": "4 m", "loads": [{{loads}}] }] """;

    private static DesignFile Building(string site, string? storeys = null, params string[] more) =>
        Read([
            Portal.Replace("\"h\": \"200 mm\"", "\"h\": \"200 mm\", \"bottom\": \"Ø12@150mm\"", StringComparison.Ordinal),
            storeys ?? Storey("""{ "kind": "live", "q": "1 kPa" }"""),
            $$""" "seismic": { "rules": "ubc-97", {{site}} } """,
            .. more,
        ]);

    private static Report Checked(DesignFile design, RuleLibrary library) =>
        new Checker().Check(design, Designs.Rules(Designs.Aci19), new() { Library = library });
}
