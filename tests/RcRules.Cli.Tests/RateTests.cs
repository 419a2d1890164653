namespace RcRules.Cli.Tests;

/// <summary>φMn = 212.04 kip-ft = (1.2 + 1.6 f) × 20² / 8 in every edition, so f = 1.900.</summary>
public class RateTests : CommandTest
{
    private const string Loaded = """
        { "id": "B", "type": "beam", "fc": "4 ksi", "fy": "60 ksi", "b": "12 in", "h": "24 in", "bottom": "3-#8", "stirrups": "#3@9in",
          "spans": ["20 ft"], "selfWeight": false, "loads": [{ "kind": "dead", "w": "1 klf" }, { "kind": "live", "w": "1 klf" }] }
        """;

    [Fact]
    public void A_member_gains_its_rating_and_the_clause_that_stops_it()
    {
        var rating = Run("rate", Design(Loaded), "-f", "json").ShouldExit(0).Json["members"]![0]!["rating"]!;

        ((double?)rating["factor"], (string?)rating["id"], (string?)rating["clause"]).ShouldBe((1.9, "flexure.strength", "9.5.1.1"));
        ((double)rating["liveLoads"]![0]!["greatest"]!).ShouldBe(1.9, 1e-9);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("csv")]
    public void Every_form_gives_it_alone_and_side_by_side(string format)
    {
        Run("rate", Design(Loaded), "-f", format).ShouldExit(0).Output.ShouldContain("1.900");
        var both = Run("rate", Design(Loaded), "--editions", "aci318-02,aci318-19", "-f", format).ShouldExit(0).Output;
        both.ShouldMatch(@"(?s)1\.900.*flexure\.strength 9\.1\.1.*1\.900.*flexure\.strength 9\.5\.1\.1");
    }

    [Fact]
    public void An_upper_bound_is_never_given_as_a_factor()
    {
        var file = Design(
            Loaded.Replace("\"selfWeight\"", "\"unchecked\": \"It has an opening.\", \"selfWeight\"", StringComparison.Ordinal)
        );
        var rating = Run("rate", file, "-f", "json").ShouldExit(1).Json["members"]![0]!["rating"]!;

        ((double?)rating["factor"], (double?)rating["atMost"]).ShouldBe((null, 1.9));
        Run("rate", file).Output.ShouldContain("at most 1.900");
    }

    [Fact]
    public void One_edition_or_several_are_asked_for() =>
        Run("rate", Design(Loaded), "-e", "aci318-14", "--editions", "aci318-02,aci318-19").ShouldExit(2).Error.ShouldContain("not both");
}
