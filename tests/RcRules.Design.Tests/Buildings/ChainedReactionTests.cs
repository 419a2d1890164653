using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Tests.Buildings;

/// <summary>A member gets the most that the one above can put on it, and word of any pull.</summary>
public class ChainedReactionTests
{
    private const string Beam = """ "type": "beam", "b": "12 in", "h": "24 in", "bottom": "3-#8", "stirrups": "#3@9in" """;

    [Fact]
    public void A_pull_from_live_load_on_an_overhang_alone_is_not_lost()
    {
        // 1.6 × 14 × 8 / 12 = 14.9 kip up, at the middle of a girder that has no top bars.
        var girder = Checked(
                $$"""
                { "id": "B", {{Beam}}, "top": "3-#8", "spans": ["12 ft", "8 ft"], "ends": ["simple", "free"], "holdDown": "30 kip",
                  "loads": [{ "kind": "live", "P": "14 kip", "span": 2, "at": "8 ft" }] },
                { "id": "G", {{Beam}}, "spans": ["20 ft"], "loads": [{ "reactionOf": "B", "support": 1, "at": "10 ft" }] }
                """
            )
            .Member("G");

        girder.Status.ShouldBe(Verdict.Incomplete);
        girder.Gap().ShouldContain("pulls up on it");
    }

    [Fact]
    public void Patterned_load_on_a_slab_reaches_the_girder_under_its_beam()
    {
        var report = Checked(
            $$"""
            { "id": "S", "type": "one-way-slab", "h": "6 in", "bottom": "#4@10in", "top": "#4@10in", "shrinkage": "#4@12in",
              "spans": ["10 ft", "10 ft"], "loads": [{ "kind": "live", "q": "100 psf" }] },
            { "id": "B", {{Beam}}, "spans": ["20 ft"], "loads": [{ "reactionOf": "S", "support": 1 }] },
            { "id": "G", {{Beam}}, "spans": ["20 ft"], "loads": [{ "reactionOf": "B", "support": 1, "at": "10 ft" }] }
            """
        );

        // 7/16 of the end span's load when it alone is loaded, not the 3/8 of both, over half of the beam.
        Live(report.Member("G"), LoadFields.P, Measure.Force).ShouldBeAbout("4.375 kip");
    }

    // Of two equal spans, the end takes 3/8 pinned and 1/2 fixed, so 7/16 half fixed. The slab weighs 75 psf.
    [Theory]
    [InlineData("simple", "0.28125 kip/ft")]
    [InlineData("spandrel", "0.328125 kip/ft")]
    public void A_spandrel_takes_the_reaction_of_an_end_that_it_partly_fixes(string end, string expected)
    {
        var loads = Checked(
                $$"""
                { "id": "S", "type": "one-way-slab", "h": "6 in", "bottom": "#4@10in", "top": "#4@10in", "shrinkage": "#4@12in",
                  "spans": ["10 ft", "10 ft"], "ends": ["{{end}}", "{{end}}"], "loads": [{ "kind": "live", "q": "100 psf" }] },
                { "id": "B", {{Beam}}, "spans": ["20 ft"], "loads": [{ "reactionOf": "S", "support": 1 }] }
                """
            )
            .Member("B")
            .Member.Fields.Get(SpanFields.Loads);

        Quantity? dead = new(loads.Where(load => LoadFields.KindOf(load) == LoadKind.Dead).Sum(load => load.Get(LoadFields.W)), Measure.LineLoad);
        dead.ShouldBeAbout(expected);
    }

    [Theory]
    [InlineData("east", "0.75 kip/ft")]
    [InlineData("west", "0.6 kip/ft")]
    public void The_one_continuous_edge_of_a_long_panel_takes_five_eighths_of_its_load(string edge, string expected)
    {
        var report = Checked(
            $$"""
            { "id": "S", "type": "two-way-slab", "h": "7 in", "spanX": "12 ft", "spanY": "26 ft", "continuous": ["east"],
              "bottomX": "#4@10in", "bottomY": "#4@10in", "topX": "#4@8in", "loads": [{ "kind": "live", "q": "100 psf" }] },
            { "id": "B", {{Beam}}, "spans": ["26 ft"], "loads": [{ "reactionOf": "S", "edge": "{{edge}}" }] }
            """
        );

        Live(report.Member("B"), LoadFields.W, Measure.LineLoad).ShouldBeAbout(expected);
    }

    private static Quantity? Live(MemberResult beam, Field<double> size, Measure measure) =>
        new Quantity(
            beam.Member.Fields.Get(SpanFields.Loads).Where(load => LoadFields.KindOf(load) == LoadKind.Live).Sum(load => load.Get(size)),
            measure
        );

    private static Report Checked(string members) =>
        Designs
            .Reader.ReadJson($$"""{ "units": "us", "defaults": { "fc": "4 ksi", "fy": "60 ksi" }, "members": [{{members}}] }""")
            .Checked();
}
