using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Beams;

/// <summary>Each expected value is model-computed from the arithmetic beside it. f'c is 4 ksi, so √f'c is 63.25 psi.</summary>
public class BeamProvisionTests
{
    private const string Web = """ "b": "12 in", "h": "24 in", "cover": "1.5 in", """;

    // As = 3.6 in²: a = 216/40.8 = 5.294, c = 6.228, εt = 0.003 × (15.57 − 6.228)/6.228 = 0.0045.
    // φ = 0.65 + 0.25 × 0.002431/0.002931 = 0.857 before 318-19, and 0.65 + 0.25 × 0.002431/0.003 = 0.853 in it.
    [Theory]
    [InlineData(Aci02, CheckStatus.Pass, 0.8574)]
    [InlineData(Aci14, CheckStatus.Pass, 0.8574)]
    [InlineData(Aci19, CheckStatus.Fail, 0.8526)]
    public void A_beam_in_the_transition_zone_is_barred_only_by_318_19(string edition, CheckStatus status, double phi)
    {
        var beam = Check("beam", Web + """ "d": "15.57 in", "bottom": "3.6 in2", "forces": [ { "Mu": "100 kip-ft" } ] """, edition);
        beam.Worst("flexure.min-strain").Status.ShouldBe(status);
        beam.Worst("flexure.strength").Value("phi")!.Value.Value.ShouldBe(phi, 0.0005);
    }

    // As,min = 200 × 12 × 21.5/fy, with fy held to 80 ksi in 318-19.
    [Theory]
    [InlineData(Aci14, CheckStatus.Fail, "0.516 in2")]
    [InlineData(Aci19, CheckStatus.Pass, "0.645 in2")]
    public void Grade_100_is_allowed_by_318_19_but_not_in_minimum_steel(string edition, CheckStatus status, string minimum)
    {
        var beam = Check(
            "beam",
            Web + """ "fy": "100 ksi", "d": "21.5 in", "bottom": "3-#6", "forces": [ { "Mu": "100 kip-ft" } ] """,
            edition
        );
        beam.Worst("material.max-fy").Status.ShouldBe(status);
        beam.Worst("flexure.min-steel").Demand.ShouldBeAbout(minimum);
    }

    // As,min = 0.86 in². 40 kip-ft needs 0.4195 in², and 4/3 of that is 0.559; 50 kip-ft needs 0.526, and 4/3 of that is 0.702.
    [Theory]
    [InlineData("40 kip-ft", CheckStatus.Pass, "0.559 in2", "9.6.1.3")]
    [InlineData("50 kip-ft", CheckStatus.Fail, "0.86 in2", "9.6.1.2")]
    public void One_third_more_than_required_stands_in_for_minimum_steel(string moment, CheckStatus status, string demand, string clause)
    {
        var check = Check("beam", Web + $$""" "d": "21.5 in", "bottom": "2-#5", "forces": [ { "Mu": "{{moment}}" } ] """)
            .Worst("flexure.min-steel");
        (check.Status, check.Clause).ShouldBe((status, clause));
        check.Demand.ShouldBeAbout(demand);
    }

    // 200 × (2 × 12) × 21.5/60000 = 1.72 in².
    [Fact]
    public void A_determinate_flange_in_tension_doubles_minimum_steel() =>
        Check(
                "beam",
                Web
                    + """
                    "d": "21.5 in", "hf": "5 in", "bf": "60 in", "determinate": true, "top": "3-#8", "forces": [ { "Mu": "-150 kip-ft" } ]
                    """
            )
            .Worst("flexure.min-steel")
            .Demand.ShouldBeAbout("1.72 in2");

    // h is 38 in and d is 35.6 in.
    [Theory]
    [InlineData(Aci02, CheckStatus.NotApplicable)]
    [InlineData(Aci14, CheckStatus.Fail)]
    public void Skin_steel_goes_by_d_in_318_02_and_by_h_later(string edition, CheckStatus status) =>
        Check(
                "beam",
                """
                "b": "14 in", "h": "38 in", "cover": "1.5 in", "bottom": "4-#8", "stirrups": "#3@12in", "forces": [ { "Mu": "300 kip-ft" } ]
                """,
                edition
            )
            .Worst("bars.skin-spacing")
            .Status.ShouldBe(status);

    // φVc = 0.75 × 2 × 63.25 × 12 × 21.5 = 24.48 kip; φVs halves the spacing from 48.95, and is limited to 97.9.
    [Theory]
    [InlineData(12, "no stirrups needed", "10.75 in")]
    [InlineData(20, "minimum stirrups", "10.75 in")]
    [InlineData(73, "designed stirrups", "10.75 in")]
    [InlineData(74, "designed stirrups, spacing halved", "5.375 in")]
    [InlineData(123, "section too small", "5.375 in")]
    public void Shear_is_named_by_its_category(int shear, string category, string spacing)
    {
        var beam = Check(
            "beam",
            Web + $$""" "d": "21.5 in", "bottom": "3-#8", "stirrups": "#4@4in", "forces": [ { "Vu": "{{shear}} kip" } ] """,
            Aci14
        );
        beam.Worst("shear.strength").Governed.ShouldBe(category);
        beam.Worst("shear.max-spacing").Capacity.ShouldBeAbout(spacing);
    }

    // 40 × 18 in, d 15.5 in: φVc = 58.8 kip. 318-02 exempts any beam no deeper than half its width.
    [Theory]
    [InlineData(Aci02, CheckStatus.NotApplicable)]
    [InlineData(Aci14, CheckStatus.Fail)]
    public void A_wide_shallow_beam_is_exempt_from_stirrups_only_in_318_02(string edition, CheckStatus status) =>
        Check(
                "beam",
                """
                "b": "40 in", "h": "18 in", "d": "15.5 in", "cover": "1.5 in", "bottom": "8-#8", "forces": [ { "Vu": "45 kip" } ]
                """,
                edition
            )
            .Worst("shear.min-steel")
            .Status.ShouldBe(status);

    // Nu = 100 kip on 288 in². 318-14: 2 × (1 + 347.2/2000) × 63.25 = 148.5 psi. 318-19: 126.5 + 57.9 = 184.4 psi. Each on 258 in².
    [Theory]
    [InlineData(Aci14, "38.30 kip")]
    [InlineData(Aci19, "47.57 kip")]
    public void Compression_multiplies_Vc_before_318_19_and_adds_to_it_after(string edition, string vc) =>
        Check(
                "beam",
                Web
                    + """
                    "d": "21.5 in", "bottom": "3-#8", "stirrups": "#3@9in", "forces": [ { "Vu": "30 kip", "Pu": "100 kip" } ]
                    """,
                edition
            )
            .Worst("shear.strength")
            .Value("Vc")
            .ShouldBeAbout(vc);

    // ρw = 2.37/258; Vu d/Mu = 0.5375. (1.9 × 63.25 + 2500 × 0.009186 × 0.5375) × 258 = 34.19 kip.
    [Fact]
    public void The_detailed_Vc_counts_the_steel_and_the_moment() =>
        Check(
                "beam",
                Web
                    + """
                    "d": "21.5 in", "vc": "detailed", "bottom": "3-#8", "stirrups": "#3@9in", "forces": [ { "Vu": "30 kip", "Mu": "100 kip-ft" } ]
                    """,
                Aci14
            )
            .Worst("shear.strength")
            .Value("Vc")
            .ShouldBeAbout("34.19 kip");

    // 318M-02: 0.85 up to 30 MPa. Later: 0.85 − 0.05 × 2/7.
    [Theory]
    [InlineData(Aci02, 0.85)]
    [InlineData(Aci14, 0.8357)]
    public void The_stress_block_of_318M_starts_to_shorten_at_each_editions_own_strength(string edition, double beta1) =>
        Check(
                "beam",
                """
                "fc": "30 MPa", "b": "300 mm", "h": "600 mm", "bottom": "3Ø20", "forces": [ { "Mu": "100 kN-m" } ]
                """,
                edition,
                "si"
            )
            .Worst("flexure.strength")
            .Value("beta1")!
            .Value.Value.ShouldBe(beta1, 1e-4);

    // The beam of McCormac and Brown, 9th ed., Example 15.1. Shear needs Av/s = (80 − 47.56)/(60 × 23.5) = 0.02301 in²/in.
    [Fact]
    public void Torsion_needs_stirrups_and_longitudinal_bars_all_round()
    {
        const string Beam = """
            "b": "16 in", "h": "26 in", "d": "23.5 in", "cover": "1.5 in", "bottom": "5-#8", "top": "2-#5", "stirrups": "#4@6in",
            "forces": [ { "Vu": "60 kip", "Tu": "30 kip-ft" } ]
            """;
        var bare = Check("beam", Beam, Aci14);

        // Aoh = 12.5 × 22.5 = 281.25 in², ph = 70 in. At/s = 360/(1.5 × 0.85 × 281.25 × 60) = 0.01673; Al = 0.01673 × 70 = 1.171 in².
        bare.Worst("torsion.transverse").Demand!.Value.In(UnitSystem.Us).ShouldBe(0.01673 + (0.02301 / 2), 0.0001);
        bare.Worst("torsion.longitudinal").Value("Al").ShouldBeAbout("1.171 in2");
        bare.Worst("torsion.max-spacing").Capacity.ShouldBeAbout("8.75 in");
        bare.Worst("torsion.bar-spacing").Status.ShouldBe(CheckStatus.Fail);
        Check("beam", Beam + """, "skin": "#4@11in" """, Aci14).ShouldPass();
    }

    // φTth = 0.75 × 63.25 × 288²/72 = 54.6 kip-in.
    [Theory]
    [InlineData("54 kip-in", Verdict.Pass)]
    [InlineData("55 kip-in", Verdict.Fail)]
    public void A_torque_at_its_threshold_cannot_be_carried_without_stirrups(string torque, Verdict verdict) =>
        Check("beam", Web + $$""" "bottom": "3-#8", "forces": [ { "Tu": "{{torque}}" } ] """).Status.ShouldBe(verdict);

    // 6-#9 alone leave εt near 0.002, so the top bars are relied on, and 16 × 1 in, 48 × 0.375 in and b = 12 in limit their ties.
    [Theory]
    [InlineData("#3@12in", Verdict.Pass)]
    [InlineData("#3@13in", Verdict.Fail)]
    [InlineData("none", Verdict.Fail)]
    public void Compression_bars_that_are_relied_on_must_be_tied(string stirrups, Verdict verdict) =>
        Check(
            "beam",
            Web
                + $$"""
                "bottom": ["3-#9", "3-#9"], "top": "4-#8", "stirrups": "{{stirrups}}", "legs": 3, "forces": [ { "Mu": "400 kip-ft" } ]
                """
        )
            .Status.ShouldBe(verdict);

    // Top #8 bars, cb = 1.81 in: ld = 0.075 × 60000 × 1.3/(63.25 × 1.8125) = 51.0 in.
    [Fact]
    public void A_given_embedment_is_checked() =>
        Check(
                "beam",
                Web
                    + """
                    "top": "3-#8", "stirrups": "#3@9in", "anchorage": { "top": "40 in" }, "forces": [ { "Mu": "-150 kip-ft" } ]
                    """
            )
            .Worst("development.tension")
            .Demand.ShouldBeAbout("51.03 in");

    [Theory]
    [InlineData(""" "bottom": "3-#8", "forces": [ { "Mu": "-10 kip-ft" } ] """, Verdict.Fail, "flexure.strength")]
    [InlineData(""" "bottom": "7-#9", "forces": [ { "Vu": "1 kip" } ] """, Verdict.Fail, "bars.min-spacing")]
    [InlineData(""" "bottom": "3-#8", "forces": [ { "Pu": "-100 kip" } ] """, Verdict.Fail, "flexure.strength")]
    [InlineData(""" "bottom": "3-#8", "density": "110 pcf", "forces": [ { "Mu": "10 kip-ft" } ] """, Verdict.Fail, "material.normalweight")]
    [InlineData(
        """ "bottom": "3-#8", "top": "3-#8", "forces": [ { "Pu": "200 kip", "Mu": "10 kip-ft" } ] """,
        Verdict.Incomplete,
        "axial.as-column"
    )]
    [InlineData(""" "bottom": "2.4 in2", "d": "21.5 in", "forces": [ { "Mu": "10 kip-ft" } ] """, Verdict.Incomplete, "bars.crack-spacing")]
    [InlineData(""" "forces": [ { "Mu": "10 kip-ft" } ] """, Verdict.Incomplete, "input.complete")]
    [InlineData(""" "bottom": "3-#8" """, Verdict.Incomplete, "input.actions")]
    [InlineData(""" "bottom": "3-#8", "spans": "7 ft", "loads": [ { "kind": "live", "w": "1 kip/ft" } ] """, Verdict.Fail, "beam.deep")]
    public void What_cannot_be_shown_to_stand_does_not_pass(string fields, Verdict verdict, string check)
    {
        var beam = Check("beam", Web + fields);
        beam.Status.ShouldBe(verdict);
        beam.Summary().ShouldContain(check);
    }

    [Theory]
    [InlineData(""" "d": "25 in", "bottom": "3-#8" """, "d must be less than h")]
    [InlineData(""" "bottom": "2 in2" """, "needs 'd'")]
    [InlineData(""" "bf": "40 in" """, "needs 'hf'")]
    [InlineData(""" "hf": "30 in", "bf": "40 in" """, "thinner than the beam")]
    [InlineData(""" "bottom": { "span 1": "3-#8" } """, "has none")]
    [InlineData(""" "spans": "20 ft", "ends": "free" """, "nothing holds this member up")]
    [InlineData(""" "spans": "20 ft", "top": { "support 3": "2-#5" } """, "no 'support 3'")]
    [InlineData(""" "spans": "20 ft", "loads": [ { "kind": "live", "P": "5 kip", "at": "21 ft" } ] """, "beyond the end of span 1")]
    [InlineData(""" "spans": "20 ft", "loads": [ { "kind": "live", "q": "50 psf" } ] """, "needs the 'width'")]
    [InlineData(""" "spans": "20 ft", "stirrups": "#3@4in for 25 ft; #3@9in" """, "longer than span 1")]
    public void An_impossible_beam_is_bad_input(string fields, string cause) =>
        Problems(() => OneMember("beam", Web + fields)).ShouldContain(cause);
}
