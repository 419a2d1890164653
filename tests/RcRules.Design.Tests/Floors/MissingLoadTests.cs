using RcRules.Model;

namespace RcRules.Design.Tests.Floors;

/// <summary>A load that is plainly there, and that the file leaves out, gives no pass.</summary>
public class MissingLoadTests
{
    private const string Stair = """
        "h": "8 in", "cover": "0.75 in", "riser": "7 in", "going": "11 in", "goings": 9, "bottom": "#4@11in", "shrinkage": "#4@12in",
        "landingSpan": "12 ft", "landingWidth": "4 ft", "landingH": "8 in", "landingBottom": "#4@7in", "landingShrinkage": "#4@12in"
        """;

    // With the reaction of 0.339 ksf × 4.125 ft over 4 ft, the landing has Mu = 8.5 kip-ft bare and 11.3 with 100 psf; φMn = 10.4.
    [Theory]
    [InlineData("""{ "kind": "live", "q": "100 psf", "part": "flight" }""", Verdict.Incomplete)]
    [InlineData("""{ "kind": "live", "q": "50 psf", "part": "flight" }""", Verdict.Pass)]
    [InlineData(
        """{ "kind": "live", "q": "100 psf", "part": "flight" }, { "kind": "live", "q": "40 psf", "part": "landing" }""",
        Verdict.Pass
    )]
    [InlineData("""{ "kind": "live", "q": "150 psf", "part": "landing" }""", Verdict.Incomplete)]
    public void A_stair_with_live_load_on_one_part_must_carry_it_on_both(string loads, Verdict verdict) =>
        Designs.Check("stair", $"""{Stair}, "loads": [{loads}]""").Status.ShouldBe(verdict);

    // φMn = 228 kip-ft. Mu = 158 with the web and 100 psf over 12 ft, and 235 with the slab's 0.9 kip/ft as well.
    [Theory]
    [InlineData("""{ "kind": "live", "q": "100 psf" }""", Verdict.Incomplete)]
    [InlineData("""{ "kind": "live", "q": "100 psf" }, { "kind": "dead", "q": "20 psf" }""", Verdict.Incomplete)]
    [InlineData("""{ "kind": "live", "q": "100 psf" }, { "kind": "dead", "q": "75 psf" }""", Verdict.Fail)]
    [InlineData("""{ "kind": "live", "q": "80 psf" }""", Verdict.Pass)]
    public void A_flanged_beam_must_carry_its_slab(string loads, Verdict verdict) =>
        Designs
            .Check(
                "beam",
                $"""
                "b": "12 in", "h": "24 in", "hf": "6 in", "webSpacing": "12 ft", "bottom": "3-#8", "stirrups": "#3@9in",
                "spans": ["24 ft"], "loads": [{loads}]
                """
            )
            .Status.ShouldBe(verdict);

    [Theory]
    [InlineData("beam", """ "hf": "6 in", "webSpacing": "12 ft", "spans": ["24 ft"], "loads": [{ "kind": "live", "q": "100 psf" }] """)]
    [InlineData(
        "stair",
        """ "riser": "7 in", "going": "11 in", "goings": 9, "landingSpan": "12 ft", "landingWidth": "4 ft", "loads": [{ "kind": "live", "q": "100 psf", "part": "flight" }] """
    )]
    public void Sizing_allows_for_the_load_and_leaves_the_loads_as_given(string type, string fields)
    {
        var sized = Designs.Size(type, fields);

        sized.ShouldPass();
        sized.Sizing!.Chosen.ShouldNotContain(value => value.Field.Name == "loads");
    }
}
