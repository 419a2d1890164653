using System.Globalization;
using RcRules.Design.Tests.Buildings;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests;

/// <summary>The greatest live load. Expected values are model-computed, as each comment shows.</summary>
public class RatingTests
{
    private const string Beam =
        """ "type": "beam", "b": "12 in", "h": "24 in", "bottom": "3-#8", "spans": ["20 ft"], "selfWeight": false """;
    private const string Stirrups = """ "stirrups": "#3@9in" """;
    private const string Loads = """ "loads": [{ "kind": "dead", "w": "1 klf" }, { "kind": "live", "w": "1 klf" }] """;

    private static readonly Rater Rater = new(new(), new(new(), new()));

    // φMn = 0.9 × 142.2 × (21.625 − 1.743) / 12 = 212.04 kip-ft = (1.2 + 1.6 f) × 20² / 8, so f = 1.9005.
    [Theory]
    [InlineData("\"kind\": \"live\", \"w\": \"1 klf\"", 1.900)]
    [InlineData("\"kind\": \"live\", \"w\": \"4 klf\"", 0.475)]
    [InlineData("\"kind\": \"roof-live\", \"q\": \"1 psf\", \"width\": \"10 ft\"", 190.05)]
    [InlineData("\"kind\": \"live\", \"thickness\": \"1 ft\", \"density\": \"100 pcf\", \"width\": \"10 ft\"", 1.900)]
    public void A_simple_beam_is_rated_by_its_moment(string live, double factor)
    {
        var rating = Rated($$"""{ "id": "B", {{Beam}}, {{Stirrups}}, "loads": [{ "kind": "dead", "w": "1 klf" }, { {{live}} }] }""");

        rating.Factor.ShouldNotBeNull().ShouldBe(factor, factor * 1e-4);
        (rating.Limit!.Id, rating.Limit.Case).ShouldBe(("flexure.strength", "span 1"));
    }

    [Fact]
    public void A_detailing_fault_is_listed_and_limits_nothing()
    {
        var rating = Rated($$"""{ "id": "B", {{Beam}}, {{Stirrups}}, {{Loads}}, "exposure": "earth", "cover": "1.5 in" }""");

        rating.Factor.ShouldBe(1.9);
        rating.DetailingFaults.Select(check => check.Id).ShouldContain("cover.min");
    }

    // 1.4 × 3.1 × 50 = 217 kip-ft.
    [Fact]
    public void A_member_that_fails_under_dead_load_has_a_factor_of_zero() =>
        Rated(
            $$"""{ "id": "B", {{Beam}}, {{Stirrups}}, {{Loads.Replace("dead\", \"w\": \"1", "dead\", \"w\": \"3.1", StringComparison.Ordinal)}} }"""
        )
            .Factor.ShouldBe(0);

    // B hands 10 kip of each kind to the middle of G: 212.04 = (1.2 + 1.6 f) × 10 × 20 / 4.
    [Fact]
    public void A_girder_is_rated_for_the_live_load_of_what_it_carries()
    {
        var rating = Rated(
            $$"""
            { "id": "G", {{Beam}}, {{Stirrups}}, "loads": [{ "reactionOf": "B", "support": 1, "at": "10 ft" }] },
            { "id": "B", {{Beam}}, {{Stirrups}}, {{Loads}} }
            """
        );

        rating.Factor.ShouldBe(1.9);
        rating.Loads.ShouldHaveSingleItem().On.ShouldBe("B");
    }

    [Theory]
    [InlineData(""" "type": "beam", "b": "12 in", "h": "24 in", "bottom": "3-#8", "forces": [{ "Mu": "50 kip-ft" }] """, "'forces'")]
    [InlineData(Beam + """, "loads": [{ "kind": "snow", "w": "1 klf" }] """, "no live load")]
    [InlineData(""" "type": "beam", "spans": ["20 ft"], """ + Loads, "cannot be checked")]
    public void What_cannot_be_rated_says_why(string fields, string reason)
    {
        var rating = Rated($$"""{ "id": "B", {{Stirrups}}, {{fields}} }""");

        rating.Factor.ShouldBeNull();
        rating.Reason.ShouldNotBeNull().ShouldContain(reason);
    }

    // The soil takes 4 × 81 = 324 kip, less 26.3 of footing and 160 of dead load: f = 137.7 / 90.
    [Fact]
    public void A_member_with_a_check_that_cannot_be_made_has_only_an_upper_bound()
    {
        var rating = Rated(
            """
            { "id": "F", "type": "isolated-footing", "length": "9 ft", "width": "9 ft", "h": "26 in", "columnH": "18 in", "columnB": "18 in",
              "bottom": "9-#7", "soil": { "allowable": "4 ksf" }, "loads": [{ "kind": "dead", "P": "160 kip" }, { "kind": "live", "P": "90 kip" }] }
            """
        );

        rating.Factor.ShouldBe(1.529);
        rating.NotChecked.ShouldNotBeEmpty();
    }

    [Theory]
    [InlineData(Aci02)]
    [InlineData(Aci19)]
    public void Each_mark_of_a_building_passes_at_its_factor_and_not_just_above(string edition)
    {
        const string Plan = """ "gridX": ["6 m"], "gridY": ["4 m"], "panels": [{ "type": "one-way", "span": "y" }] """;
        var written = new Sizer().Size(TestBuildings.Read(Plan, TestBuildings.OneStorey), Rules(edition)).Written();
        bool Carries(string id, double factor) =>
            new Checker()
                .Check(
                    Reader.ReadJson(
                        written.Replace(
                            "\"3 kPa\"",
                            string.Create(CultureInfo.InvariantCulture, $"\"{3 * factor:F6} kPa\""),
                            StringComparison.Ordinal
                        )
                    ),
                    Rules(edition)
                )
                .Member(id)
                .Checks.All(check => check.Kind == CheckKind.Detailing || check.Status is CheckStatus.Pass or CheckStatus.NotApplicable);

        var report = Rater.Rate(Reader.ReadJson(written), Rules(edition));

        foreach (var member in report.Members)
        {
            var factor = member.Rating!.Factor.ShouldNotBeNull();
            (Carries(member.Id, factor), Carries(member.Id, factor + 0.001)).ShouldBe((true, false), member.Id);
        }

        report.Rating!.Factor.ShouldBe(report.Members.Min(member => member.Rating!.Factor));
        report.Member(report.Rating.MemberId!).Rating!.Factor.ShouldBe(report.Rating.Factor);
    }

    private static Rating Rated(string members) =>
        Rater
            .Rate(Reader.ReadJson($$"""{ "defaults": { "fc": "4 ksi", "fy": "60 ksi" }, "members": [{{members}}] }"""), Rules(Aci19))
            .Members[0]
            .Rating.ShouldNotBeNull();
}
