using System.Text;
using RcRules.Design.ForceTables;
using RcRules.Formats;
using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>Bending and shear across a beam's web.</summary>
public class WeakAxisTests
{
    private const string Bars = """ "cover": "1.5 in", "bottom": "2-#8", "top": "2-#8" """;
    private const string Web = $$""" "b": "16 in", "h": "24 in", {{Bars}}, "stirrups": "#4@10in" """;

    [Theory]
    [InlineData(Designs.Aci02, 0)]
    [InlineData(Designs.Aci14, -40)]
    [InlineData(Designs.Aci19, 0)]
    public void A_moment_across_the_web_meets_the_strength_of_the_beam_on_its_side(string edition, int kips)
    {
        var turned = Designs.Check(
            "beam",
            $$""" "b": "24 in", "h": "16 in", {{Bars}}, "stirrups": "#4@10in", "forces": [{ "Mu": "60 kip-ft", "Pu": "{{kips}} kip" }] """,
            edition
        );
        var beam = Designs.Check("beam", $$"""{{Web}}, "forces": [{ "Muy": "-60 kip-ft", "Pu": "{{kips}} kip" }] """, edition);

        beam.Worst("flexure.biaxial").Ratio!.Value.ShouldBe(turned.Worst("flexure.strength").Ratio!.Value, 0.002);
    }

    [Theory]
    [InlineData(100, 40, CheckStatus.Pass)]
    [InlineData(140, 75, CheckStatus.Fail)]
    public void Two_moments_meet_the_strength_that_a_column_has(int mu, int muy, CheckStatus status)
    {
        var forces = $$""" "forces": [{ "Pu": "0 kip", "Mu": "{{mu}} kip-ft", "Muy": "{{muy}} kip-ft" }] """;
        var column = Designs.Check(
            "column",
            $$""" "b": "16 in", "h": "24 in", "cover": "1.5 in", "bars": "4-#8", "ties": "#4@10in", {{forces}}"""
        );
        var beam = Designs.Check("beam", $"{Web}, {forces}");

        beam.Worst("flexure.strength").Status.ShouldBe(CheckStatus.Pass);
        beam.Worst("flexure.biaxial").Value("weakRatio")!.Value.Value.ShouldBeLessThan(1);
        beam.Worst("flexure.biaxial").Status.ShouldBe(status);
        beam.Worst("flexure.biaxial").Ratio!.Value.ShouldBe(column.Worst("axial-flexure.strength").Ratio!.Value, 0.002);
    }

    [Fact]
    public void A_trace_of_moment_across_a_tee_leaves_it_its_flange()
    {
        var tee = Designs.Check(
            "beam",
            """
            "b": "12 in", "h": "24 in", "hf": "5 in", "bf": "60 in", "clearSpan": "24 ft", "bottom": ["3-#10", "3-#10"], "top": "2-#5",
            "stirrups": "#4@10in", "forces": [{ "Mu": "600 kip-ft", "Muy": "0.5 kip-ft" }]
            """
        );

        tee.ShouldPass();
        tee.Worst("flexure.biaxial").Ratio!.Value.ShouldBe(tee.Worst("flexure.strength").Ratio!.Value, 0.01);
    }

    [Theory]
    // d = 16 − 2.5 = 13.5 in and Vc = 2 √4000 × 24 × 13.5 = 40.98 kip. At 10 in, over d/2, the stirrups do not count: φVc/2.
    [InlineData("#4@10in", 0, "15.37 kip")]
    // At 6 in they add 0.4 × 60 × 13.5 / 6 = 54 kip, unless torsion uses them.
    [InlineData("#4@6in", 0, "71.24 kip")]
    [InlineData("#4@6in", 20, "30.74 kip")]
    public void Stirrups_count_across_the_web_only_at_its_own_spacing(string stirrups, int torque, string strength) =>
        Designs
            .Check(
                "beam",
                $$""" "b": "16 in", "h": "24 in", {{Bars}}, "stirrups": "{{stirrups}}", "forces": [{ "Vuy": "-10 kip", "Tu": "{{torque}} kip-ft" }] """,
                Designs.Aci14
            )
            .Worst("shear.weak-axis")
            .Capacity.ShouldBeAbout(strength);

    [Fact]
    public void Two_shears_that_pass_alone_fail_together_in_318_19()
    {
        // Each way φVn = 0.75 (2 √4000 × 18 × 15.5 + 0.4 × 60 × 15.5 / 6) = 72.97 kip, and 2 × 58 / 72.97 is over 1.5.
        var beam = Designs.Check(
            "beam",
            $$""" "b": "18 in", "h": "18 in", {{Bars}}, "stirrups": "#4@6in", "forces": [{ "Mu": "1 kip-ft", "Vu": "58 kip", "Vuy": "58 kip" }] """
        );

        beam.Worst("shear.weak-axis").Status.ShouldBe(CheckStatus.Pass);
        beam.Worst("shear.biaxial").Demand!.Value.Value.ShouldBe(1.59, 0.005);
        beam.Status.ShouldBe(Verdict.Fail);
    }

    [Fact]
    public void Steel_that_bends_across_the_web_is_not_there_for_torsion()
    {
        double Needed(int muy) =>
            Designs
                .Check("beam", $$"""{{Web}}, "forces": [{ "Mu": "40 kip-ft", "Tu": "15 kip-ft", "Muy": "{{muy}} kip-ft" }] """)
                .Worst("torsion.longitudinal")
                .Ratio!.Value;

        Needed(60).ShouldBeGreaterThan(Needed(0) + 0.3);
    }

    [Theory]
    [InlineData(false, 20, Verdict.Pass)]
    [InlineData(false, 200, Verdict.Fail)]
    [InlineData(true, 0.4, Verdict.Pass)]
    [InlineData(true, 20, Verdict.Incomplete)]
    public void A_tables_moment_across_the_web_is_checked_unless_the_rule_set_is_from_before(bool isReleased, double muy, Verdict verdict)
    {
        var rules = isReleased ? ReleasedRules.Library.Get(Designs.Aci19) : Designs.Rules(Designs.Aci19);
        var table = FormattableString.Invariant(
            $"Story,Beam,Output Case,Case Type,Station,P,V2,M2,M3\n,,,,m,kN,kN,kN-m,kN-m\nL1,M,U,Combination,0,0,0,{muy},50"
        );
        var design = new ForceLoader().Apply(
            Designs.OneMember("beam", Web.Replace("2-#8", "3-#8", StringComparison.Ordinal)),
            [ForceTableReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(table)), "f.csv")],
            [rules]
        );

        new Checker().Check(design, rules).Members[0].Status.ShouldBe(verdict);
    }

    [Theory]
    [InlineData(Designs.Aci02)]
    [InlineData(Designs.Aci19)]
    public void Sizing_carries_all_six_actions(string edition)
    {
        const string InPlane = """ "Mu": "150 kN-m", "Vu": "120 kN", "Pu": "-30 kN", "Tu": "12 kN-m" """;
        var beam = Designs.Size(
            "beam",
            $$""" "h": "600 mm", "forces": [{ {{InPlane}}, "Muy": "90 kN-m", "Vuy": "110 kN" }] """,
            edition,
            "si"
        );
        var plain = Designs.Size("beam", $$""" "h": "600 mm", "forces": [{ {{InPlane}} }] """, edition, "si");

        beam.ShouldPass();
        beam.Takeoff!.Value.Cost.ShouldBeGreaterThan(plain.Takeoff!.Value.Cost);
    }
}
