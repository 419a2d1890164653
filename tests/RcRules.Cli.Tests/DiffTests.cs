using Newtonsoft.Json.Linq;

namespace RcRules.Cli.Tests;

/// <summary>Two submissions of a design. The beam has φMn = 278.7 kip-ft at its support, or 3345 kip-in.</summary>
public abstract class RevisionTest : CommandTest
{
    protected static string BeamUnder(int kipInches, string id = "B1", string top = "4-#8") =>
        Beam.Replace("2749", $"{kipInches}").Replace("B1", id).Replace("4-#8", top);

    protected string Revision(string name, params string[] members) => Save(name, File.ReadAllText(Design(members)));
}

public class DiffTests : RevisionTest
{
    private const string Headings = "Beam,Combo,P,V2,T,M3\n,,kip,kip,kip-ft,kip-ft\n";

    private static JToken Member(Outcome diff, string id) => diff.Json["members"]!.Single(member => (string?)member["id"] == id);

    private static IEnumerable<string?> Causes(Outcome diff, string id) =>
        Member(diff, id)["cautions"]!.Select(caution => (string?)caution["cause"]);

    private Outcome Diff(string[] old, string[] now) => Run("diff", Revision("old.json", old), Revision("new.json", now), "-f", "json");

    [Fact]
    public void Each_member_is_told_by_what_became_of_it_and_the_exit_status_is_the_new_ones()
    {
        var diff = Diff(
            [
                BeamUnder(3400, "fixed"),
                BeamUnder(3400, "still-failing"),
                BeamUnder(2000, "newly-failing"),
                BeamUnder(2000, "removed"),
                BeamUnder(2000, "changed"),
                BeamUnder(2000, "unchanged"),
            ],
            [
                BeamUnder(3400, "fixed", "2-#9+2-#8"),
                BeamUnder(3500, "still-failing"),
                BeamUnder(3400, "newly-failing"),
                BeamUnder(2100, "added"),
                BeamUnder(2100, "changed"),
                BeamUnder(2000, "unchanged").Replace("24 in", "2 ft"),
            ]
        );

        var members = diff.ShouldExit(1).Json["members"]!;
        members.Count().ShouldBe(7);
        members.ShouldAllBe(member => (string?)member["change"] == (string?)member["id"] && !member["cautions"]!.Any());
        Member(diff, "fixed")["inputs"]!
            .Select(input => $"{input["field"]} {input["old"]} {input["new"]}")
            .ShouldBe(["top 4-#8 2-#9+2-#8"]);
        Diff([BeamUnder(3400)], [BeamUnder(2000)]).ShouldExit(0);
    }

    [Theory]
    [InlineData(3000, "4-#8", true)]
    [InlineData(3000, "3-#9", true)] // Less steel than before.
    [InlineData(3390, "2-#9+2-#8", false)] // It would have carried the old moment too.
    public void A_failure_that_went_with_the_load_is_pointed_out(int moment, string top, bool isInDoubt)
    {
        var diff = Diff([BeamUnder(3400)], [BeamUnder(moment, top: top)]);

        ((string?)Member(diff, "B1")["change"]).ShouldBe("fixed");
        Causes(diff, "B1").ShouldBe(isInDoubt ? ["loads-lowered"] : []);
    }

    [Fact]
    public void A_failing_member_that_is_dropped_or_renamed_is_pointed_out()
    {
        string[] args = ["diff", Revision("old.json", BeamUnder(3400), BeamUnder(3500, "B2")), Revision("new.json", BeamUnder(3500, "B9"))];

        var text = Run(args).Output;

        Causes(Run([.. args, "-f", "json"]), "B1").ShouldBe(["member-dropped"]);
        text.ShouldContain("B1 (flexure.strength): It failed, and is no longer in the design. Confirm");
        text.ShouldContain("It may have been renamed B9.");
    }

    [Fact]
    public void A_failure_that_went_with_its_input_or_its_edition_is_pointed_out()
    {
        var anchored = Beam.Replace("\"forces\"", "\"anchorage\": { \"top\": \"10 in\" }, \"forces\"");
        var slab = Revision("slab.json", Slab);

        Causes(Diff([anchored], [Beam]), "B1").ShouldBe(["check-dropped"]);
        Causes(Run("diff", slab, Save("14.json", File.ReadAllText(slab).Replace("318-19", "318-14")), "-f", "json"), "S1")
            .ShouldBe(["rules-changed"]);
    }

    [Fact]
    public void A_member_that_can_no_longer_be_checked_is_not_fixed()
    {
        var diff = Diff([BeamUnder(3400)], [BeamUnder(2000).Replace("\"forces\"", "\"unchecked\": \"The hanger.\", \"forces\"")]);

        ((string?)Member(diff.ShouldExit(1), "B1")["change"]).ShouldBe("still-failing");
    }

    [Fact]
    public void Force_tables_are_compared_by_every_row_and_not_by_those_that_govern()
    {
        string Table(string name, int worst) =>
            Save(name, Headings + string.Join('\n', Enumerable.Range(1, 30).Select(i => $"B1,U{i},0,9,0,-{(i == 7 ? worst : 100 + i)}")));
        var beam = Revision("beam.json", Beam[..Beam.IndexOf("\"forces\"", StringComparison.Ordinal)].TrimEnd().TrimEnd(',') + "}");

        var lowered = Run("diff", beam, beam, "--old-forces", Table("old.csv", 300), "--forces", Table("new.csv", 250), "-f", "json");
        var same = Run("diff", beam, beam, "--forces", PathOf("new.csv"), "-f", "json");

        Member(lowered, "B1")["cautions"]![0]!["text"]!.ToString().ShouldContain("Mu -300 kip-ft → -250 kip-ft");
        ((string?)Member(same, "B1")["change"]).ShouldBe("unchanged");
        same.Error.ShouldContain("the same force tables load both");
    }

    [Fact]
    public void A_building_whose_live_load_is_lowered_is_pointed_out()
    {
        static string Building(int live) =>
            $$"""
                { "edition": "aci318-19", "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa" },
                  "building": { "gridX": ["4 m"], "gridY": ["4 m"], "panels": [ { "type": "one-way", "span": "x" } ],
                    "storeys": [ { "height": "3 m", "loads": [ { "kind": "live", "q": "{{live}} kPa" } ] } ], "soil": { "allowable": "200 kPa" } } }
                """;
        Run("design", Save("open.json", Building(2)), "--write", PathOf("light.json"));
        var heavy = Save("heavy.json", File.ReadAllText(PathOf("light.json")).Replace("\"2 kPa\"", "\"20 kPa\""));

        var diff = Run("diff", heavy, PathOf("light.json"), "-f", "json");

        Member(diff, "S1")["cautions"]![0]!["text"]!.ToString().ShouldContain("building.storeys[1].loads[live].q 20 kPa → 2 kPa");
        var failed = diff.Json["members"]!.Where(member => (string?)member["old"] == "fail").ToList();
        failed.Count.ShouldBeGreaterThan(2);
        failed.ShouldAllBe(member => member["cautions"]!.Any(caution => (string?)caution["cause"] == "loads-lowered"));
    }

    [Fact]
    public void A_lighter_load_on_the_slab_that_a_beam_carries_is_pointed_out_though_the_beam_changed_too()
    {
        static string[] Floor(int live, string stirrups) =>
            [
                $$"""{ "id": "S1", "type": "one-way-slab", "h": "8 in", "spans": ["12 ft"], "bottom": "#5@6in", "shrinkage": "#4@12in", "loads": [ { "kind": "live", "q": "{{live}} psf" } ] }""",
                $$"""{ "id": "B1", "type": "beam", "b": "12 in", "h": "24 in", "spans": ["24 ft"], "bottom": "3-#7", "top": "2-#5", "stirrups": "{{stirrups}}", "loads": [ { "reactionOf": "S1", "support": 1 } ] }""",
            ];

        Causes(Diff(Floor(200, "#3@9in"), Floor(40, "#3@8in")), "B1").ShouldBe(["loads-lowered"]);
    }

    [Fact]
    public void Bad_usage_is_refused_and_no_input_is_overwritten()
    {
        var (old, now) = (Revision("old.json", Beam), Revision("new.json", Beam));

        Run("diff", old, now, "-f", "html").ShouldRefuse("--format takes text, json");
        Run("diff", old, now, "-o", old).ShouldRefuse("already reads or writes this file");
        Run("diff", PathOf("none.json"), now).ShouldRefuse("none.json");
    }
}
