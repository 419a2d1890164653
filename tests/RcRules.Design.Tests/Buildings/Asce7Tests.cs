using RcRules.Model;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>Buildings under the earthquake of ASCE 7. Expected values are model-computed, by the arithmetic beside each.</summary>
public class Asce7Tests
{
    private const string Frame = """ "system": "special-moment-frame" """;
    private const string Walls = """ "system": "special-walls" """;
    private const string Strong = """ "SDS": 1.0, "SD1": 0.6, "S1": 0.5, "siteClass": "C", "riskCategory": "II" """;

    private const string Sizes = """
        "panels": [{ "type": "two-way" }],
        "sizes": { "two-way-slab": [{ "h": "150 mm" }], "beam": [{ "b": "400 mm", "h": "600 mm" }], "column": [{ "b": "600 mm", "h": "600 mm" }] }
        """;

    private const string Square = """ "gridX": ["6 m", "6 m", "6 m"], "gridY": ["6 m", "6 m", "6 m"] """;

    // Fa = 1.2 and Fv = 1.5 in 7-16, and 1.0 and 1.4 in 7-10. Ta = 0.0466 × 16^0.9 = 0.565 s, so SD1 / (T R) governs, on 16,000 kN.
    [Theory]
    [InlineData("asce7-10", """ "Ss": 1.25, "S1": 0.4, "siteClass": "C" """, "1321.4 kN")]
    [InlineData("asce7-16", """ "Ss": 1.25, "S1": 0.4, "siteClass": "C" """, "1415.8 kN")]
    [InlineData("asce7-22", """ "SMS": 1.5, "SM1": 0.6, "S1": 0.4 """, "1415.8 kN")]
    public void The_site_gives_the_base_shear(string rules, string site, string shear)
    {
        var report = Building($$"""{{site}}, "riskCategory": "II", {{Frame}}""", Storeys(4), rules: rules).Checked();

        report.Lateral.Select(load => (load.Kind, load.Direction, load.Category)).ShouldBe([("seismic", "x", "D"), ("seismic", "y", "D")]);
        report.Lateral[0].Period!.Value.ShouldBe(0.565, 1e-3);
        ((Quantity?)report.Lateral[0].BaseShear).ShouldBeAbout(shear, 1e-3);
        report.Tables[0].Title.ShouldBe("Design criteria");
    }

    // Ta = 0.016 × 60^0.9 = 0.637 s, Cs = 0.6 / (8 Ta) = 0.1177 and k = 1.069.
    [Fact]
    public void The_base_shear_is_spread_by_a_power_of_the_height()
    {
        const string Floors = """
            "storeys": [{ "height": "12 ft", "count": 4, "weight": "600 kip", "loads": [{ "kind": "live", "q": "50 psf" }] },
                        { "height": "12 ft", "weight": "450 kip", "loads": [{ "kind": "live", "q": "50 psf" }] }]
            """;

        var load = (Building($"{Strong}, {Frame}", Floors) with { Units = UnitSystem.Us }).Checked().Lateral[0];

        new[] { load.BaseShear, load.Forces[0], load.Forces[4] }
            .Select(force => force.In(UnitSystem.Us))
            .ShouldBe([335.3, 22.47, 94.1], 0.06);
    }

    [Theory]
    [InlineData("asce7-16", """ "S1": 0.4, "riskCategory": "II" """, "seismic.Ss: asce7-16 needs this.")]
    [InlineData("asce7-22", """ "Ss": 1, "S1": 0.4, "siteClass": "D", "riskCategory": "II" """, "seismic.SMS: asce7-22 needs this.")]
    [InlineData("asce7-16", """ "SDS": 1, "S1": 0.4, "riskCategory": "II" """, "seismic.SD1: asce7-16 needs this.")]
    [InlineData("asce7-16", """ "Ss": 1, "S1": 0.4, "riskCategory": "II", "R": 8 """, "seismic.R: asce7-16 has no use for this")]
    [InlineData("asce7-16", """ "Ss": 1, "S1": 0.4, "riskCategory": "V" """, "has no 'V' for this; it has I, II, III, IV.")]
    public void A_site_that_says_too_little_is_refused(string rules, string site, string message) =>
        Designs.Problems(() => Building($"{site}, {Frame}", Storeys(2), rules: rules).Checked()).ShouldContain(message);

    [Theory]
    [InlineData(""" "system": "intermediate-moment-frame" """, 2, "", "seismic.permitted-system")]
    [InlineData(Walls, 2, "", "seismic.system-built")]
    [InlineData(Frame, 2, "A2-A3, D2-D3, B1-C1, B4-C4", "seismic.system-built")]
    [InlineData(Walls, 13, "A2-A3, D2-D3, B1-C1, B4-C4", "seismic.height")]
    [InlineData(Walls, 2, "A, B, C, D, B1-C1, B4-C4", "seismic.bearing-walls")]
    public void A_system_that_may_not_be_used_fails(string system, int storeys, string walls, string id)
    {
        var report = Building($"{Strong}, {system}", Storeys(storeys), walls).Checked();

        Checks(report, id).ShouldContain(check => check.Status == CheckStatus.Fail);
        report.Status.ShouldBe(Verdict.Fail);
    }

    [Fact]
    public void Each_axis_may_have_its_own_system()
    {
        var report = Building($$"""{{Strong}}, {{Frame}}, "systemY": "special-walls" """, Storeys(2), "A, D").Checked();

        // SDS / R, on 8,000 kN.
        report.Lateral.Select(load => load.BaseShear.Value / 1000).ShouldBe([1000, 1333.33], 0.01);
        Checks(report, "seismic.system-built").ShouldAllBe(check => check.Status == CheckStatus.Pass);
    }

    // Four like walls on the sides of an 18 m square: J = 4 K × 9², so 0.9 m of eccentricity adds 0.9 × 9 / 324 = 0.025. A wall of 6 m is
    // one and a half bays of a 4 m storey, so ρ is 1.3; one of 18 m is not. V = 8,000 / 6.
    [Theory]
    [InlineData("A2-A3, D2-D3, B1-C1, B4-C4", "910 kN")]
    [InlineData("perimeter", "700 kN")]
    public void A_wall_takes_accidental_torsion_and_the_redundancy_factor(string walls, string shear) =>
        Building($"{Strong}, {Walls}", Storeys(2), walls)
            .Checked()
            .Tables.Cell("Shares", "Shear at the base", "seismic along X")
            .ShouldBeAbout(shear, 1e-4);

    // Each of the two walls takes 0.525, as above.
    [Theory]
    [InlineData("0.5", true)]
    [InlineData("0.53", false)]
    public void Given_shares_cannot_leave_accidental_torsion_out(string share, bool isShort) =>
        Read(
                Square,
                Sizes,
                Storeys(2),
                WallsOn("perimeter").Replace("\"material\"", $"\"share\": {share}, \"material\"", StringComparison.Ordinal),
                $$""" "seismic": { "rules": "asce7-16", {{Strong}}, {{Walls}} } """
            )
            .Checked()
            .Notices.Any(notice => notice.Contains("to 1.05 in all"))
            .ShouldBe(isShort);

    // Four walls round the middle bay: J = 4 K × 3², and the edge moves 1 + 2 × 0.9 × 9 / 36 = 1.45 times the centre.
    // Ax = (1.45 / 1.2)² = 1.460, so torsion adds 1.460 × 0.9 × 3 / 36 = 0.1095.
    [Theory]
    [InlineData("asce7-16", 2, false)]
    [InlineData("asce7-16", 3, true)]
    [InlineData("asce7-22", 3, false)]
    public void A_core_twists_more_and_may_rule_the_static_procedure_out(string rules, int storeys, bool isRuledOut)
    {
        var report = Building($"{Strong}, {Walls}", Storeys(storeys), "B2-C2, B3-C3, B2-B3, C2-C3", rules).Checked();

        report.Tables.Cell("Shares", "For torsion", "seismic along X")!.Value.Value.ShouldBe(0.1095, 1e-4);
        Checks(report, "seismic.static-procedure").Any(check => check.Status == CheckStatus.NotChecked).ShouldBe(isRuledOut);
    }

    [Theory]
    [InlineData(false, 0.1095)]
    [InlineData(true, 0)]
    public void Given_forces_twist_the_floors_too_but_for_under_an_edition_of_version_1(bool isReleased, double torsion)
    {
        var design = Read(Square, Sizes, WallsOn("B2-C2, B3-C3, B2-B3, C2-C3"), Storeys(1, Pushed(500)));
        var report = new Checker().Check(design, (isReleased ? ReleasedRules.Library : BuiltInRules.Library).Get(Designs.Aci19));

        report.Tables.Cell("Shares", "For torsion", "seismic along X")!.Value.Value.ShouldBe(torsion, 1e-4);
    }

    // The static base shear is 12,000 / 6 = 2,000 kN.
    [Theory]
    [InlineData(700, CheckStatus.Pass)]
    [InlineData(600, CheckStatus.Fail)]
    public void The_forces_of_a_dynamic_analysis_are_held_to_the_static_base_shear(int force, CheckStatus status)
    {
        var report = Building($$"""{{Strong}}, {{Walls}}, "givenForces": true""", Storeys(3, Pushed(force)), "B2-C2, B3-C3, B2-B3, C2-C3")
            .Checked();

        report.Member("W1").Worst("seismic.base-shear").Status.ShouldBe(status);
        Checks(report, "seismic.static-procedure").ShouldBeEmpty();
    }

    // Each wall takes half of 4,000 / 6 kN. E = 24,870 MPa and I = 0.35 × 300 × 6000³ / 12, so it bends 0.1513 mm and shears 0.0894 mm.
    [Fact]
    public void Drift_is_the_elastic_one_times_Cd()
    {
        var drift = Building($"{Strong}, {Walls}", Storeys(1), "A2-A3, D2-D3, B1-C1, B4-C4").Checked().Member("W1").Worst("seismic.drift");

        drift.Demand.ShouldBeAbout("1.203 mm", 2e-3);
        drift.Capacity.ShouldBeAbout("80 mm");
    }

    [Fact]
    public void A_long_period_that_the_building_does_not_have_buys_no_more_drift()
    {
        double Drift(double period) =>
            Building(FormattableString.Invariant($$"""{{Strong}}, {{Frame}}, "period": {{period}}"""), Storeys(4))
                .Checked()
                .Member("C1")
                .Worst("seismic.drift")
                .Demand!.Value.Value;

        Drift(10).ShouldBe(Drift(5), 1e-9);
        Drift(5).ShouldBeLessThan(Drift(0.79));
    }

    [Fact]
    public void A_soft_storey_rules_the_static_procedure_out()
    {
        const string Stilts =
            """ "storeys": [{ "height": "8 m", "loads": [{ "kind": "live", "q": "2 kPa" }] }, { "height": "3 m", "count": 4, "loads": [{ "kind": "live", "q": "2 kPa" }] }] """;

        Building($"{Strong}, {Frame}", Stilts)
            .Checked()
            .Member("C4")
            .Worst("seismic.static-procedure")
            .Status.ShouldBe(CheckStatus.NotChecked);
        Checks(Building($"{Strong}, {Frame}", Storeys(5)).Checked(), "seismic.static-procedure").ShouldBeEmpty();
    }

    [Fact]
    public void A_site_of_class_F_needs_a_study() =>
        Building($$""" "Ss": 1, "S1": 0.4, "siteClass": "F", "riskCategory": "II", {{Frame}}""", Storeys(2))
            .Checked()
            .Member("C1")
            .Worst("seismic.site-study")
            .Status.ShouldBe(CheckStatus.NotChecked);

    // The slab alone is 324 m² × 3.6 kPa = 1,166 kN.
    [Fact]
    public void A_weight_that_is_less_than_the_dead_load_is_not_trusted() =>
        Building($"{Strong}, {Frame}", Storeys(2).Replace("4000 kN", "1000 kN", StringComparison.Ordinal))
            .Checked()
            .Member("C1")
            .Gap()
            .ShouldContain("less than its dead load");

    // A fifth of 0.65 × 0.8 × 0.85 × 28 × 600² is 891 kN. Twelve storeys overturn a corner column by more, and an inner one by little.
    [Fact]
    public void A_column_that_the_earthquake_presses_hard_takes_both_directions_together()
    {
        var report = Building($"{Strong}, {Frame}", Storeys(12)).Checked();
        bool TakesBoth(string place) =>
            report
                .Members.First(member => member.Member.Type == "column" && member.Member.Notes!.Contains(place))
                .Member.Fields.Get(Shared.Compression.ColumnForces.List)
                .Any(row => row.Get(Core.Fields.ForceFields.Case).Contains("along X with 0.3 along Y"));

        TakesBoth("A1").ShouldBeTrue();
        TakesBoth("B2").ShouldBeFalse();
    }

    // V = 8,000 / 7, and ρ = 1.3. The walls are so stiff that the quarter governs.
    [Fact]
    public void The_frames_of_a_dual_system_take_a_quarter()
    {
        var report = Building($$"""{{Strong}}, "system": "dual-special-frame-special-walls" """, Storeys(2), "A2-A3, D2-D3, B1-C1, B4-C4")
            .Checked();

        var frames = report
            .Tables.Single(table => table.Title.StartsWith("Shares", StringComparison.Ordinal))
            .Rows.Where(row => row[0].Text!.StartsWith("frame", StringComparison.Ordinal) && row[1].Text == "seismic along X");
        frames
            .Sum(row =>
                row[4].Quantity!.Value.Value / (row[2].Quantity!.Value.Value + row[3].Quantity!.Value.Value) * row[2].Quantity!.Value.Value
            )
            .ShouldBe(371_429, 10);
    }

    [Fact]
    public void The_vertical_earthquake_presses_on_the_soil_and_never_lifts_it()
    {
        var cases = Building($"{Strong}, {Frame}", Storeys(2))
            .Checked()
            .Member("F1")
            .Member.Fields.Get(Members.Footings.IsolatedFields.ServiceForces);

        // 1 + 0.7 × 0.2.
        List<string> names = [.. cases.Select(row => row.Get(Core.Fields.ForceFields.Case))];
        names.ShouldContain(name => name.StartsWith("1.14D + 0.7E", StringComparison.Ordinal));
        names.ShouldContain(name => name.StartsWith("0.6D + 0.7E", StringComparison.Ordinal));
    }

    private static IEnumerable<CheckResult> Checks(Report report, string id) =>
        report.Members.SelectMany(member => member.Checks).Where(check => check.Id == id);

    private static string Pushed(int force) => $$""" "lateral": [{ "kind": "seismic", "x": "{{force}} kN", "y": "{{force}} kN" }], """;

    private static string Storeys(int count, string more = "") =>
        $$""" "storeys": [{ {{more}} "height": "4 m", "count": {{count}}, "weight": "4000 kN", "loads": [{ "kind": "live", "q": "2 kPa" }] }] """;

    private static string WallsOn(string places) =>
        places.Length == 0
            ? """ "walls": [] """
            : $$""" "walls": [{ "on": ["{{places}}"], "thickness": "300 mm", "material": "concrete" }] """;

    private static DesignFile Building(string site, string storeys, string walls = "", string rules = "asce7-16") =>
        Read(Square, Sizes, storeys, WallsOn(walls), $$""" "seismic": { "rules": "{{rules}}", {{site}} } """);
}
