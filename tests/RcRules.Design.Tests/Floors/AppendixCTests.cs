using RcRules.Design.Core.Loads;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Floors;

public class AppendixCTests
{
    private const string AppendixC = "aci318-02-appendix-c";

    // D = 0.1 ksf and L = 0.05 ksf on a simply supported square: Mu = 0.036 qu × 15², and Vc = 2 × 63.25 × 12 × 4.5.
    [Theory]
    [InlineData(Aci02, "1.2D + 1.6L", "1.62 kip-ft", "5.123 kip")]
    [InlineData(AppendixC, "1.4D + 1.7L", "1.8225 kip-ft", "5.806 kip")]
    public void Load_factors_and_phi_change_together(string edition, string combination, string moment, string shear)
    {
        var slab = Check(
            "two-way-slab",
            """
            "spanX": "15 ft", "spanY": "15 ft", "h": "6 in", "cover": "0.75 in", "bottomX": "#4@10in", "bottomY": "#4@10in",
            "loads": [ { "kind": "dead", "q": "25 psf" }, { "kind": "live", "q": "50 psf" } ]
            """,
            edition
        );

        slab.Worst("flexure.strength", "span x").Combination.ShouldNotBeNull().ShouldStartWith(combination);
        slab.Worst("flexure.strength", "span x").Demand.ShouldBeAbout(moment, 1e-3);
        slab.Worst("shear.strength").Capacity.ShouldBeAbout(shear, 1e-3);
    }

    [Theory]
    [InlineData(Aci02, 0.65, 0.70, 0.65, 0.55)]
    [InlineData(AppendixC, 0.70, 0.75, 0.70, 0.65)]
    public void Each_set_has_its_own_phi(string edition, double tied, double spiral, double bearing, double plain)
    {
        var rules = Rules(edition);
        double Phi(string name, bool isSpiral = false) =>
            rules
                .For("strength-reduction", CodeForm.InchPound)
                .Execute(
                    rules.NewFacts().Set("fy", 60000 * Unit.Psi).Set("roundsYieldStrain", false).Set("et", 0.0).Set("isSpiral", isSpiral)
                )[name];

        new[] { Phi("phi"), Phi("phi", isSpiral: true), Phi("phiBearing"), Phi("phiPlain") }.ShouldBe([tied, spiral, bearing, plain]);
    }

    [Theory]
    [InlineData(Aci02, 1.6)]
    [InlineData(AppendixC, 1.7)]
    public void Earth_pressure_has_each_sets_factor(string edition, double factor) =>
        Combinations
            .Strength(Rules(edition), [LoadKind.Dead, LoadKind.Earth])
            .Max(combination => combination[LoadKind.Earth])
            .ShouldBe(factor);

    [Fact]
    public void The_overlay_inherits_every_topic()
    {
        Rules(AppendixC).Amended.ShouldBeSameAs(Rules(Aci02));
        Rules(AppendixC).TopicNames.ShouldBe(Rules(Aci02).TopicNames);
    }
}
