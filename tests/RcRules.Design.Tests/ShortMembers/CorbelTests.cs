using RcRules.Model;

namespace RcRules.Design.Tests.ShortMembers;

public class CorbelTests
{
    private const string Shape = """ "b": "14 in", "h": "16 in", "av": "5 in", "projection": "10 in", "bearingLength": "4 in" """;
    private const string Corbel = $$""" {{Shape}}, "top": "3-#6", "stirrups": "3-#3" """;

    private static MemberResult Check(string fields, string edition = Designs.Aci14) => Designs.Check("corbel", fields, edition);

    [Fact]
    public void The_published_corbel_has_its_steel_under_the_older_factors()
    {
        // An unsigned spreadsheet, with φ = 0.85.
        var member = Designs.Check(
            "corbel",
            """
            "fc": "24.9 MPa", "fy": "400 MPa", "b": "500 mm", "h": "500 mm", "d": "450 mm", "av": "200 mm", "top": "4Ø20", "stirrups": "3Ø10",
            "forces": [{ "Vu": "553.564 kN" }]
            """,
            "aci318-02-appendix-c",
            "si"
        );

        member.Worst("corbel.main-steel").Value("Avf").ShouldBeAbout("1163 mm2");
        member.Worst("corbel.main-steel").Value("An").ShouldBeAbout("326 mm2");
        member.Worst("corbel.shear-limit").Capacity.ShouldBeAbout("952.4 kN");
    }

    [Fact]
    public void A_joint_that_is_not_roughened_has_the_textbook_s_shear_friction()
    {
        // McCormac and Brown, 12.9: a plane 14 in square.
        var member = Check($$""" {{Corbel}}, "d": "14 in", "fc": "3 ksi", "joint": "smooth", "forces": [{ "Vu": "65 kip" }] """);

        member.Worst("corbel.main-steel").Value("Avf").ShouldBeAbout("2.41 in2");
        member.Worst("corbel.shear-limit").Capacity.ShouldBeAbout("88.2 kip");
    }

    [Fact]
    public void A_roughened_joint_has_the_published_strength()
    {
        // The sample of calcs.app's calculator of shear friction.
        var member = Check(
            """
            "b": "12 in", "h": "14 in", "d": "12 in", "av": "2 in", "fc": "5 ksi", "joint": "roughened", "slides": true, "top": "1-#5",
            "forces": [{ "Vu": "10 kip" }]
            """
        );

        member.Worst("friction.strength").Capacity.ShouldBeAbout("13.95 kip");
        member.Worst("corbel.shear-limit").Capacity.ShouldBeAbout("95 kip");
    }

    [Theory]
    [InlineData(Designs.Aci14, "", """, "Nuc": "2 kip" """, "10 kip")]
    [InlineData(Designs.Aci14, """ "slides": true, """, """, "Nuc": "2 kip" """, "2 kip")]
    [InlineData(Designs.Aci19, "", """, "Nuc": "2 kip" """, "2 kip")]
    [InlineData(Designs.Aci19, "", "", "13.33 kip")]
    public void Each_edition_sets_the_least_tension(string edition, string fields, string tension, string expected) =>
        Check($$""" {{fields}} {{Corbel}}, "forces": [{ "Vu": "50 kip" {{tension}} }] """, edition)
            .Worst("corbel.tension-ratio")
            .Demand.ShouldBeAbout(expected);

    [Fact]
    public void A_corbel_that_passes_only_with_no_tension_asks_for_it()
    {
        // 2/3 Avf is 0.90 in2, and a pad's 22.7 kip would add 0.50 to it, against 1.32.
        var member = Check($$""" {{Corbel}}, "forces": [{ "Vu": "85 kip" }] """, Designs.Aci19);

        member.Status.ShouldBe(Verdict.Incomplete);
        member.Summary().ShouldContain("'Nuc'");
    }

    [Theory]
    [InlineData(""" "av": "15 in", "projection": "20 in" """, "10 kip", "corbel.span-ratio")]
    [InlineData(""" "av": "5 in", "projection": "10 in" """, "21 kip", "corbel.tension-ratio")]
    [InlineData(""" "av": "5 in", "projection": "8 in" """, "10 kip", "corbel.bearing-edge")]
    [InlineData(""" "av": "5 in", "projection": "10 in", "hEdge": "2 in" """, "10 kip", "corbel.edge-depth")]
    [InlineData(""" "av": "5 in", "projection": "10 in", "bearingWidth": "2 in" """, "10 kip", "bearing.strength")]
    [InlineData(""" "av": "5 in", "projection": "10 in", "columnH": "10 in" """, "10 kip", "development.hook")]
    public void Each_limit_fails_a_corbel_that_breaks_it(string fields, string tension, string id) =>
        Check(
            $$"""
            "b": "14 in", "h": "16 in", "bearingLength": "4 in", "top": "3-#6", "stirrups": "3-#3", {{fields}},
            "forces": [{ "Vu": "20 kip", "Nuc": "{{tension}}" }]
            """
        )
            .Checks.Where(check => check.Status == CheckStatus.Fail)
            .Select(check => check.Id)
            .ShouldBe([id]);

    [Fact]
    public void A_corbel_with_no_stirrups_fails() =>
        Check($$""" {{Shape}}, "top": "3-#6", "forces": [{ "Vu": "20 kip" }] """)
            .Worst("corbel.stirrups")
            .Status.ShouldBe(CheckStatus.Fail);

    [Theory]
    [InlineData(Designs.Aci02)]
    [InlineData(Designs.Aci19)]
    public void Sizing_gives_a_corbel_that_passes(string edition) =>
        Designs
            .Size(
                "corbel",
                """ "b": "400 mm", "av": "150 mm", "columnH": "600 mm", "forces": [{ "Vu": "450 kN", "Nuc": "90 kN" }] """,
                edition,
                "si"
            )
            .ShouldPass();
}
