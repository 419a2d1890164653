using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Footings;
using RcRules.Model;

namespace RcRules.Design.Tests.Buildings;

public class ChainTests
{
    private const string Slab = """
        { "id": "S1", "type": "one-way-slab", "h": "150 mm", "spans": ["3 m"], "loads": [{ "kind": "live", "q": "4 kPa" }] }
        """;

    [Fact]
    public void A_reaction_brings_every_kind_of_load_down_to_the_footing()
    {
        // The slab gives 1.5 × (3.6 + 1) = 6.9 dead and 6 live per metre; the beam adds 3.6 dead; the column 0.09 × 3 × 24 = 6.48 kN.
        var report = Designs.Fixture("buildings/chain.json").Sized();
        report.ShouldPass();
        report.Member("B1").Workings.Cell("Service loads", "Value", "dead", "S1, support 2").ShouldBeAbout("6.9 kN/m", 1e-9);

        // Two equal spans put 1.25 w L on the middle support.
        var loads = report.Member("F1").Member.Fields.Get(IsolatedFields.Loads).ToLookup(LoadFields.KindOf, load => load.Get(LoadFields.P));
        loads[LoadKind.Dead].Sum().ShouldBe(1000 * ((1.25 * 10.5 * 6) + 6.48), 1e-3);
        loads[LoadKind.Live].Sum().ShouldBe(1000 * 1.25 * 6 * 6, 1e-3);
    }

    [Fact]
    public void A_sized_chain_is_written_with_its_reactions_and_follows_a_change_of_load()
    {
        var text = Designs.Fixture("buildings/chain.json").Sized().Written();
        Designs.Reader.ReadJson(text).Checked().ShouldPass();
        var heavier = Designs.Reader.ReadJson(text.Replace("\"4 kPa\"", "\"12 kPa\"", StringComparison.Ordinal)).Checked();
        heavier.Member("F1").Worst("soil.bearing").Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void A_girder_takes_the_worst_patterned_reaction()
    {
        // An end support of two equal spans takes 3/8 w L with both loaded, and 7/16 with only its own.
        var girder = Design(
                """{ "id": "B1", "type": "beam", "b": "300 mm", "h": "500 mm", "spans": ["4 m", "4 m"], "selfWeight": false, "loads": { "kind": "live", "w": "10 kN/m" } }""",
                """
                { "id": "G1", "type": "beam", "b": "300 mm", "h": "500 mm", "bottom": "3Ø20", "spans": ["4 m"], "selfWeight": false,
                  "loads": { "reactionOf": "B1", "support": 1, "at": "2 m" } }
                """
            )
            .Checked()
            .Member("G1");
        girder.Worst("flexure.strength").Demand.ShouldBeAbout("28 kN-m", 1e-9);
    }

    [Fact]
    public void What_carries_a_member_with_no_size_is_incomplete() =>
        Designs.Fixture("buildings/chain.json").Checked().Members.ShouldAllBe(member => member.Status == Verdict.Incomplete);

    [Fact]
    public void A_columns_moment_reaches_its_footing()
    {
        var footing = Design(
                """{ "id": "C1", "type": "column", "b": "300 mm", "h": "300 mm", "height": "3 m", "loads": { "kind": "wind", "Mtop": "5 kN-m", "Mbottom": "-20 kN-m", "V": "8 kN" } }""",
                """{ "id": "F1", "type": "isolated-footing", "columnB": "300 mm", "columnH": "300 mm", "soil": { "allowable": "200 kPa" }, "loads": { "reactionOf": "C1" } }"""
            )
            .Checked()
            .Member("F1");
        var wind = footing.Member.Fields.Get(IsolatedFields.Loads)[^1];
        (wind.Get(FootingFields.M), wind.Get(FootingFields.V)).ShouldBe((-20e6, -8e3));
    }

    [Theory]
    [InlineData(""" "reactionOf": "S2", "support": 1 """, "there is no member 'S2' in 'members'. Did you mean 'S1'?")]
    [InlineData(""" "reactionOf": "B1", "support": 1, "at": "1 m" """, "B1 carries B1")]
    [InlineData(""" "reactionOf": "S1" """, "say which 'support' of S1 it is")]
    [InlineData(""" "reactionOf": "S1", "support": 3 """, "S1 has no support 3; it has support 1, support 2")]
    [InlineData(""" "reactionOf": "S1", "support": 1, "at": "1 m" """, "is a load per length")]
    [InlineData(""" "reactionOf": "S1", "support": 1, "kind": "dead" """, "it takes no 'kind'")]
    [InlineData(""" "w": "5 kN/m" """, "'kind' is required")]
    public void A_fault_in_a_reaction_is_named(string load, string message) =>
        Designs
            .Problems(() => Design(Slab, $$"""{ "id": "B1", "type": "beam", "spans": ["4 m"], "loads": { {{load}} } }""").Checked())
            .ShouldContain(message);

    [Fact]
    public void A_cycle_is_named_member_by_member()
    {
        static string Beam(string id, string carries) =>
            $$"""{ "id": "{{id}}", "type": "beam", "spans": ["4 m"], "loads": { "reactionOf": "{{carries}}", "support": 1, "at": "1 m" } }""";
        Designs
            .Problems(() => Design(Beam("B0", "B1"), Beam("B1", "B2"), Beam("B2", "B3"), Beam("B3", "B1")).Sized())
            .ShouldContain("B1 carries B2, which carries B3, which carries B1.");
    }

    private static DesignFile Design(params string[] members) =>
        Designs.Reader.ReadJson(
            $$"""{ "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa" }, "members": [{{string.Join(",\n", members)}}] }"""
        );
}
