using System.Globalization;
using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>
/// A beam with forces whose steel changes along it. On top, φMn is about 165 kip-ft at the left, 84 in the middle and 275 at the right.
/// With 3-#8 at d = 21.6 in, φVn is 46.0 kip at #3@10 and 67.4 kip at #3@5.
/// </summary>
public class BarsByPositionTests
{
    private const string Drawn = """
        "b": "12 in", "h": "24 in", "top": { "left": "3-#7", "middle": "2-#6", "right": "4-#8" }, "bottom": "3-#8",
        "stirrups": "#3@5in for 4 ft; #3@10in; #3@5in for 4 ft"
        """;

    [Theory]
    [InlineData(5.9, -150, Verdict.Pass)]
    [InlineData(6, -150, Verdict.Fail)]
    [InlineData(18, -150, Verdict.Fail)]
    [InlineData(18.1, -150, Verdict.Pass)]
    [InlineData(0, -200, Verdict.Fail)]
    [InlineData(24, -200, Verdict.Pass)]
    public void A_moment_meets_the_bars_where_it_is_and_both_at_a_boundary(double feet, int moment, Verdict verdict) =>
        At(feet, $""" "Mu": "{moment} kip-ft", "Vu": "10 kip" """).Status.ShouldBe(verdict);

    [Theory]
    [InlineData(3.9, "67.4 kip")]
    [InlineData(4, "46.0 kip")]
    [InlineData(20, "46.0 kip")]
    [InlineData(20.1, "67.4 kip")]
    public void A_shear_meets_the_stirrups_where_it_is(double feet, string strength) =>
        At(feet, """ "Mu": "50 kip-ft", "Vu": "40 kip" """).Worst("shear.strength").Capacity.ShouldBeAbout(strength);

    [Theory]
    [InlineData(""" "Mu": "-70 kip-ft", "Vu": "30 kip" """, Verdict.Pass)]
    [InlineData(""" "Mu": "-150 kip-ft", "Vu": "30 kip" """, Verdict.Incomplete)]
    [InlineData(""" "Mu": "-150 kip-ft", "Vu": "30 kip", "at": "1 ft" """, Verdict.Incomplete)]
    [InlineData(""" "Mu": "50 kip-ft", "Vu": "55 kip" """, Verdict.Incomplete)]
    [InlineData(""" "Mu": "-300 kip-ft", "Vu": "30 kip" """, Verdict.Fail)]
    public void A_force_that_is_not_placed_passes_only_if_it_passes_anywhere(string force, Verdict verdict) =>
        Designs.Check("beam", $$"""{{Drawn}}, "forces": [{ {{force}} }]""").Status.ShouldBe(verdict);

    [Fact]
    public void A_place_that_is_not_given_has_no_bars_unless_elsewhere_gives_them()
    {
        static Verdict With(string top) =>
            Designs
                .Check(
                    "beam",
                    $$"""
                    "b": "12 in", "h": "24 in", "length": "24 ft", "top": { {{top}} }, "bottom": "3-#8", "stirrups": "#3@8in",
                    "forces": [{ "at": "12 ft", "Mu": "-60 kip-ft", "Vu": "5 kip" }]
                    """
                )
                .Status;

        With(""" "left": "3-#7", "right": "3-#7" """).ShouldBe(Verdict.Fail);
        With(""" "left": "3-#7", "elsewhere": "2-#6" """).ShouldBe(Verdict.Pass);

        // No force meets these, but they still have to fit.
        With(""" "left": "9-#9", "elsewhere": "2-#6" """).ShouldBe(Verdict.Fail);
    }

    [Fact]
    public void Bars_that_elsewhere_gives_have_to_be_anchored() =>
        Designs
            .Check(
                "beam",
                """
                "b": "12 in", "h": "24 in", "length": "24 ft", "ends": "column", "supports": "10 in", "stirrups": "#3@8in",
                "top": { "middle": "2-#8", "elsewhere": "4-#8" }, "bottom": "3-#8",
                "forces": [{ "at": "5 in", "Mu": "-200 kip-ft", "Vu": "30 kip" }]
                """
            )
            .Worst("anchorage.hook")
            .Status.ShouldBe(CheckStatus.Fail);

    [Theory]
    [InlineData(Designs.Aci02, "7.13")]
    [InlineData(Designs.Aci14, "9.7.7")]
    [InlineData(Designs.Aci19, "9.7.7")]
    public void Integrity_steel_is_not_verified_where_only_the_ends_are_checked(string edition, string clause) =>
        Designs
            .Check(
                "beam",
                """
                "b": "12 in", "h": "24 in", "spans": "20 ft", "supports": "24 in", "ends": "column", "perimeter": true,
                "top": "3-#6", "bottom": "3-#7", "stirrups": "#3@8in", "loads": [{ "kind": "dead", "w": "1 klf" }]
                """,
                edition
            )
            .Unverified.ShouldContain(each => each.Clause.StartsWith(clause));

    [Fact]
    public void A_change_of_steel_that_no_force_tests_is_not_verified() =>
        At(12, """ "Mu": "50 kip-ft", "Vu": "5 kip" """)
            .Clauses.Where(clause => clause.Status == ClauseStatus.NotVerified)
            .Select(clause => clause.Note)
            .ShouldContain("Give the forces at 6 ft and 18 ft, where the bars change.");

    [Theory]
    [InlineData(""" "length": "24 ft", "forces": [{ "at": "25 ft", "Mu": "1 kip-ft" }] """, "beyond the end")]
    [InlineData(""" "length": "7 ft", "forces": [{ "Mu": "1 kip-ft" }] """, "the zones add up to 8 ft")]
    [InlineData(""" "length": "20 ft", "clearSpan": "24 ft", "forces": [{ "Mu": "1 kip-ft" }] """, "more than the 'length'")]
    [InlineData(""" "length": "24 ft", "forces": [{ "at": "2 ft" }] """, "gives no action")]
    [InlineData(""" "spans": "24 ft" """, "has no 'left'")]
    public void Impossible_positions_are_refused(string fields, string cause) =>
        Designs.Problems(() => Designs.OneMember("beam", $"{Drawn}, {fields}")).ShouldContain(cause);

    [Fact]
    public void A_length_of_four_depths_is_a_deep_beam() =>
        Designs
            .Check("beam", $$"""{{Drawn}}, "length": "8 ft", "forces": [{ "at": "4 ft", "Mu": "50 kip-ft", "Vu": "5 kip" }]""")
            .Status.ShouldNotBe(Verdict.Pass);

    [Theory]
    [InlineData("", 48)]
    [InlineData(""" "length": "24 ft", "clearSpan": "22 ft", """, 36)]
    [InlineData(""" "length": "24 ft", "supports": ["18 in", "30 in"], """, 39)]
    public void An_end_zone_is_measured_from_the_face(string fields, double inches) =>
        new BeamPlaces(Designs.OneMember("beam", fields + Drawn).Members[0].Fields)
            .EndZone(SpanEnd.Left)
            .Length!.Value.ShouldBe(inches * Unit.Inch, 1e-6);

    [Fact]
    public void Sizing_chooses_bars_by_place_and_stirrups_by_zone()
    {
        // Fixed ends under 5 kip/ft.
        var forces = Enumerable
            .Range(0, 13)
            .Select(i => 2 * i)
            .Select(x =>
                Force(x, FormattableString.Invariant($""" "Mu": "{-240 + (60 * x) - (2.5 * x * x)} kip-ft", "Vu": "{60 - (5 * x)} kip" """))
            );

        var sized = Designs.Size("beam", $""" "b": "12 in", "h": "24 in", "length": "24 ft", "forces": [{string.Join(", ", forces)}]""");

        sized.ShouldPass();
        var places = new BeamPlaces(sized.Member.Fields);
        places.Bars("middle", bottom: false)!.AreaIn(0).ShouldBeLessThan(places.Bars("left", bottom: false)!.AreaIn(0));
        places.Zones.Count.ShouldBe(3);
        places.Zones[1].Bars!.Spacing.ShouldBeGreaterThan(places.Zones[0].Bars!.Spacing);
    }

    [Fact]
    public void Sizing_takes_no_steel_from_where_no_force_is_given()
    {
        var sized = Designs.Size(
            "beam",
            $""" "b": "12 in", "h": "24 in", "length": "24 ft", "forces": [{Force(12, """ "Mu": "240 kip-ft", "Vu": "55 kip" """)}]"""
        );

        sized.ShouldPass();
        new BeamPlaces(sized.Member.Fields).Varies.ShouldBeFalse();
    }

    [Fact]
    public void Sizing_keeps_the_places_and_zones_that_are_given()
    {
        var sized = Designs.Size(
            "beam",
            $$"""
            "b": "12 in", "h": "24 in", "length": "24 ft", "top": { "left": "3-#7" }, "stirrups": "#3@5in for 4 ft; #3@10in",
            "forces": [{{Force(0, """ "Mu": "-150 kip-ft", "Vu": "60 kip" """)}}, {{Force(
                24,
                """ "Mu": "-250 kip-ft", "Vu": "40 kip" """
            )}}]
            """
        );

        sized.ShouldPass();
        sized.Member.Fields.Get(SectionFields.Top).At("left")!.Text(UnitSystem.Us).ShouldBe("3-#7");
        sized.Member.Fields.Get(SectionFields.Stirrups).Everywhere!.Text(UnitSystem.Us).ShouldBe("#3@5in for 4 ft; #3@10in");
    }

    private static string Force(double feet, string actions) =>
        string.Create(CultureInfo.InvariantCulture, $$"""{ "at": "{{feet}} ft", {{actions}} }""");

    private static MemberResult At(double feet, string actions) =>
        Designs.Check("beam", $"""{Drawn}, "length": "24 ft", "forces": [{Force(feet, actions)}]""");
}
