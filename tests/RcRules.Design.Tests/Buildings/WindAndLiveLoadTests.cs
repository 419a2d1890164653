using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Compression;
using RcRules.Model;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>Wind and the reduction of live load by ASCE 7. Expected values are model-computed, by the arithmetic beside each.</summary>
public class WindAndLiveLoadTests
{
    private const string Wind = """ "wind": { "rules": "asce7-16", "speed": "180 km/h", "exposure": "C" } """;
    private const string Reduced = """ "liveReduction": "asce7-16" """;

    // 50 m/s under 15 ft: Kz = 0.8489 and q = 0.613 × 0.8489 × 0.85 × 50² = 1,105.8 Pa, on half of a 4 m wall.
    // Along Y, L/B = 5/8: 0.85 q × 1.3 × 8 m. Along X, L/B = 1.6: 0.85 q × 1.18 × 5 m.
    [Fact]
    public void The_walls_give_the_storey_forces()
    {
        var report = Read(Portal, OneStorey, Wind).Checked();

        report
            .Lateral.Select(load => (load.Kind, load.Direction, load.Rules))
            .ShouldBe([("wind", "x", "asce7-16"), ("wind", "y", "asce7-16")]);
        report.Lateral.Select(load => load.BaseShear.Value).ShouldBe([11_091, 19_550], 3);
    }

    [Fact]
    public void An_edition_that_factors_a_service_wind_is_given_one()
    {
        var design = Read(Portal, OneStorey, Wind);
        double Shear(string edition) => design.Checked(edition).Tables.Cell("Shares", "Shear at the base", "wind along Y")!.Value.Value;

        (1.6 * Shear(Designs.Aci02)).ShouldBe(Shear(Designs.Aci19), 1e-3);
        Compared(design).ShouldNotContain(notice => notice.Contains("is one number"));
    }

    // Four like walls on the sides of a 10 m square: J = 4 K × 5², so wind 1.5 m off centre adds 0.075.
    // 0.563 × (0.5 + 2 × 0.075) and 0.75 × 0.575 are less than 0.5. With the walls 2 m apart, each adds 0.375: 0.563 × 1.25 governs.
    [Theory]
    [InlineData("perimeter", 0)]
    [InlineData("B2-C2, B3-C3, B2-B3, C2-C3", 0.20375)]
    public void Wind_off_centre_twists_a_core(string walls, double torsion)
    {
        var report = Read(
                """ "gridX": ["4 m", "2 m", "4 m"], "gridY": ["4 m", "2 m", "4 m"], "panels": [{ "type": "two-way" }] """,
                $$""" "walls": [{ "on": ["{{walls}}"], "thickness": "200 mm", "material": "concrete" }] """,
                OneStorey,
                Wind
            )
            .Checked();

        report.Tables.Cell("Shares", "For torsion", "wind along X")!.Value.Value.ShouldBe(torsion, 1e-6);
    }

    // h/L = 0.8, so Cp = 1.14: q (0.85 × 1.14 + 0.18) = 1.2706 kPa on 40 m², among four columns.
    [Fact]
    public void The_roof_lifts_its_columns()
    {
        var column = Read(Portal, OneStorey, Wind).Checked().Member("C1");

        column.Workings.Cell("Service loads", "P", "uplift on the roof").ShouldBeAbout("-12.706 kN", 1e-3);
        column.Member.Fields.Get(ColumnForces.List).ShouldContain(row => row.Get(ForceFields.Case).Contains("along both"));
    }

    // 43.5 / 105^0.9 = 0.66 Hz.
    [Theory]
    [InlineData("", true)]
    [InlineData(""", "G": 1.1 """, false)]
    public void A_flexible_building_needs_its_gust_factor(string more, bool isAsked) =>
        Read(
                Portal,
                OneStorey.Replace("\"height\"", "\"count\": 8, \"height\"", StringComparison.Ordinal),
                Wind.Replace("\"C\"", $"\"C\"{more}", StringComparison.Ordinal)
            )
            .Checked()
            .Notices.Any(notice => notice.Contains("gust-effect factor"))
            .ShouldBe(isAsked);

    [Theory]
    [InlineData("asce7-16", "ubc-97", "wind.rules: ubc-97 does not cover wind; these do: asce7-22, asce7-16, asce7-10.")]
    [InlineData("\"180 km/h\"", "115", "takes a speed with its unit")]
    [InlineData("\"C\"", "\"A\"", "wind.exposure: asce7-16 has no 'A' for this; it has B, C, D.")]
    public void Bad_wind_is_refused(string right, string wrong, string message) =>
        Designs
            .Problems(() => Read(Portal, OneStorey, Wind.Replace(right, wrong, StringComparison.Ordinal)).Checked())
            .ShouldContain(message);

    [Fact]
    public void A_comparison_says_where_one_number_is_two_levels_of_wind()
    {
        var design = Read(
            Portal,
            OneStorey.Replace("\"height\"", """ "lateral": [{ "kind": "wind", "x": "10 kN" }], "height" """, StringComparison.Ordinal)
        );

        Compared(design)
            .ShouldContain(notice => notice.Contains("a service load in aci318-02 (× 1.6) and a strength-level load in aci318-19 (× 1)"));
        Compared(design, Designs.Aci14).ShouldNotContain(notice => notice.Contains("is one number"));
    }

    // Each floor is 8.4 × 5.4 m to the faces of its beams, less the corners: 45.2 m². A column has a quarter, so that under four floors
    // KLL AT = 180.8 m², and 0.25 + 4.57 / 13.446 = 0.5899 is left of 4 × 11.3 × 3 kN.
    [Theory]
    [InlineData("3 kPa", "", 55.61)]
    [InlineData("3 kPa", """ "reducible": false, """, 0)]
    [InlineData("4.8 kPa", "", 0)]
    public void A_column_is_relieved_for_the_floors_that_it_carries(string live, string more, double relief)
    {
        var storeys = $$""" "storeys": [{ {{more}} "height": "4 m", "count": 4, "loads": [{ "kind": "live", "q": "{{live}}" }] }] """;
        double Axial(params string[] fields) =>
            Read([Portal, storeys, .. fields])
                .Checked()
                .Member("C1")
                .Member.Fields.Get(ColumnForces.List)
                .Where(row => row.Get(ForceFields.Case).Contains("1.6L"))
                .Max(row => row.Get(ForceFields.Pu));

        (Axial() - Axial(Reduced)).ShouldBe(1600 * relief, 20);
    }

    // A girder carries 8 × 2.7 m: 0.25 + 4.57 / √43.2 = 0.9453.
    [Fact]
    public void A_beam_is_relieved_for_its_own_span_and_hands_on_its_whole_load()
    {
        var (full, reduced) = (Read(Portal, OneStorey).Checked(), Read(Portal, OneStorey, Reduced).Checked());

        reduced
            .Member("G1")
            .Workings.SelectMany(table => table.Rows)
            .ShouldContain(row => row.Any(cell => cell.Show(UnitSystem.Si).Contains("reduced to 0.945")));
        reduced
            .Tables.Cell(Balance, "live", "Reaches the footings in all")
            .ShouldBe(full.Tables.Cell(Balance, "live", "Reaches the footings in all"));
    }

    private static List<string> Compared(DesignFile design, string first = Designs.Aci02) =>
        [
            .. new Comparer(new(), new())
                .Compare(design, [Designs.Rules(first), Designs.Rules(Designs.Aci19)])
                .Reports.SelectMany(report => report.Notices),
        ];
}
