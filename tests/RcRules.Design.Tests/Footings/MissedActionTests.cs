using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Footings;

/// <summary>Twist and tension in a base under several supports. Expected values are model-computed, as each comment shows.</summary>
public class MissedActionTests
{
    private const string Mat = """
        "length": "8 m", "width": "8 m", "h": "600 mm", "dowels": "4Ø18", "soil": { "allowable": "150 kPa" },
        "columns": [
          { "name": "A", "x": "1.5 m", "y": "1.5 m", "b": "400 mm", "h": "400 mm" }, { "name": "B", "x": "6.5 m", "y": "1.5 m", "b": "400 mm", "h": "400 mm" },
          { "name": "C", "x": "1.5 m", "y": "6.5 m", "b": "400 mm", "h": "400 mm" }, { "name": "D", "x": "6.5 m", "y": "6.5 m", "b": "400 mm", "h": "400 mm" } ],
        """;
    private const string Mesh = """ "bottom": "Ø18@200mm", "top": "Ø18@200mm", """;
    private const string OnDiagonal = """ "loads": [ { "kind": "dead", "on": ["A", "D"], "P": "1400 kN" } ] """;

    // Across the other diagonal, 1,960 kN × (3.536 − 1.886 m)/11.31 m = 286 kN·m/m hogs, and φMn = 0.9 × 1,272 × 420 × 0.487 = 234.
    [Theory]
    [InlineData(Aci02)]
    [InlineData(Aci14)]
    public void A_rigid_mat_that_its_loads_twist_does_not_pass_on_its_strips(string edition)
    {
        var mat = Check("mat", Mat + Mesh + OnDiagonal, edition, "si");

        mat.Status.ShouldBe(Verdict.Incomplete, mat.Summary());
        mat.Summary().ShouldContain("'soil.subgradeModulus'");
    }

    [Fact]
    public void The_same_load_on_all_four_columns_passes() =>
        Check("mat", Mat + Mesh + """ "loads": [ { "kind": "dead", "on": ["A", "B", "C", "D"], "P": "700 kN" } ] """, Aci14, "si")
            .ShouldPass();

    [Fact]
    public void Sizing_reinforces_for_the_twist()
    {
        var mat = Size("mat", Mat + OnDiagonal, Aci14, "si");

        mat.ShouldPass();
        var strips = mat.Checks.Where(check => check is { Id: "flexure.strength", Case: "length, strip 1, top" }).ToList();
        strips.ShouldNotBeEmpty();
        strips.ShouldAllBe(check => check.Capacity!.Value.Value > 4 * 286e6);
    }

    // The moments cancel V·h, so the strips' own moments are the same either way. Pulled apart, 1.4 × 900 kN needs 3,333 mm² of the
    // 7,468 that the two faces have, and at midspan 1,820 kN × (2.25 − 1.75 m) = 910 kN·m takes nearly all of the top's 3,734 mm².
    [Theory]
    [InlineData(1, Verdict.Incomplete)]
    [InlineData(-1, Verdict.Pass)]
    public void A_base_that_its_columns_pull_apart_must_carry_the_tension(int outward, Verdict verdict)
    {
        var footing = Check(
            "combined-footing",
            $$"""
            "length": "7 m", "width": "2.6 m", "h": "750 mm", "bottom": "Ø16@140mm", "top": "Ø16@140mm", "dowels": "28Ø20", "soil": { "allowable": "200 kPa" },
            "columns": [ { "name": "A", "x": "1.25 m", "b": "1200 mm", "h": "1200 mm" }, { "name": "B", "x": "5.75 m", "b": "1200 mm", "h": "1200 mm" } ],
            "loads": [ { "kind": "dead", "on": "A", "P": "1300 kN", "V": "{{-900 * outward}} kN", "M": "{{675 * outward}} kN-m" },
                       { "kind": "dead", "on": "B", "P": "1300 kN", "V": "{{900 * outward}} kN", "M": "{{-675 * outward}} kN-m" } ]
            """,
            Aci14,
            "si"
        );

        footing.Status.ShouldBe(verdict, footing.Summary());
    }

    // d = 667 mm, so φVc = 0.75 × 0.17 × √28 × 2600 × 667 = 1,170 kN. At d from the inner faces Vu = 1.4 × 2900 × (0.983 / 3.5) = 1,140 kN.
    // Pulled apart by 1.4 × 300 kN, Nu/Ag = 0.215 MPa takes 6% of Vc away.
    [Theory]
    [InlineData(1, true)]
    [InlineData(-1, false)]
    public void Tension_in_a_base_takes_shear_strength_from_it(int outward, bool isAsked)
    {
        var footing = Check(
            "combined-footing",
            $$"""
            "length": "7 m", "width": "2.6 m", "h": "750 mm", "bottom": "Ø16@70mm", "top": "Ø16@70mm", "dowels": "28Ø20", "soil": { "allowable": "400 kPa" },
            "columns": [ { "name": "A", "x": "1.25 m", "b": "1200 mm", "h": "1200 mm" }, { "name": "B", "x": "5.75 m", "b": "1200 mm", "h": "1200 mm" } ],
            "loads": [ { "kind": "dead", "on": "A", "P": "2900 kN", "V": "{{-300 * outward}} kN", "M": "{{225 * outward}} kN-m" },
                       { "kind": "dead", "on": "B", "P": "2900 kN", "V": "{{300 * outward}} kN", "M": "{{-225 * outward}} kN-m" } ]
            """,
            Aci14,
            "si"
        );

        footing.Worst("shear.strength").Status.ShouldBe(CheckStatus.Pass);
        footing
            .Checks.Any(check => check.Reason?.Contains("its shear with that tension", StringComparison.Ordinal) == true)
            .ShouldBe(isAsked);
    }
}
