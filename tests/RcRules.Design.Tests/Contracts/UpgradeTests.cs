using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Tests.Contracts;

public class UpgradeTests
{
    public static TheoryData<string> Released => [.. ReleasedRules.Texts.Keys.Where(id => id != "office")];

    [Theory]
    [MemberData(nameof(Released))]
    public void A_set_of_version_1_comes_to_cover_everything_and_keeps_its_own_formulas(string id)
    {
        var old = ReleasedRules.Library.Get(id);

        var upgraded = Upgraded(ReleasedRules.Texts[id], id);

        RuleContract.NotCovered(upgraded).ShouldBeEmpty();
        RuleContract.Faults(upgraded).Concat(RuleContract.Gaps(upgraded)).ShouldBeEmpty();
        RuleDiff.Between(old, upgraded).ShouldAllBe(change => change.Kind == ChangeKind.Added);
    }

    [Fact]
    public void Deleted_topics_rules_values_and_tables_come_back_as_they_were()
    {
        var cut = EditedRules
            .Of(Designs.Aci19)
            .Without("thickness")
            .Without("joist-geometry")
            .Without("joist-topping")
            .Without("beam-weak-shear")
            .With("manifest", json => json["Covers"]!.Single(name => (string?)name == "joists").Remove())
            .Without("shear", "Rules", "shear.max-leg-spacing")
            .Without("shear", "GlobalParams", "sLegsMax")
            .Without("shear", "Facts", "sLegs")
            .Without("load-combinations", "Tables", "service")
            .Without("effective-inertia", "GlobalParams", "Ie")
            .With("slab-shear", json => json.Remove("Rules"));

        var upgraded = Upgraded(cut, Designs.Aci19);

        RuleDiff.Between(upgraded, Designs.Rules(Designs.Aci19)).ShouldBeEmpty();
        RuleContract.NotCovered(upgraded).ShouldBeEmpty();
        RuleContract.Upgrade(upgraded, Designs.Rules(Designs.Aci19)).Files.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("""{ "Id": "a", /* ours */ "List": [ /* first */ 2 ] }""", "[1,2]")]
    [InlineData("{ \"Id\": \"é\",\n  // ours\n  \"List\": [\n  ] }", "[1]")]
    [InlineData("""{ "List": null, /* ours */ "Id": "a" }""", "[1]")]
    [InlineData("{ // ours\n\t\"Id\": \"a\" }", "[1]")]
    public void An_addition_keeps_the_comments_of_a_file(string text, string list)
    {
        var changed = RuleFileText.WithItem(text, "List", 1, after: "Id");

        changed.ShouldContain("ours");
        RuleFileText.Parse(changed)["List"]!.ToString(Newtonsoft.Json.Formatting.None).ShouldBe(list);
    }

    [Fact]
    public void An_overlay_has_nothing_of_its_own_to_upgrade() =>
        Should
            .Throw<InputException>(() => RuleContract.Upgrade(ReleasedRules.Library.Get("office"), Designs.Rules(Designs.Aci19)))
            .Message.ShouldContain("is an overlay");

    private static RuleSet Upgraded(Dictionary<string, string> texts, string from) =>
        RuleContract.Upgrade(texts.Loaded(), Designs.Rules(from)).Files.UnionBy(texts, file => file.Key).ToDictionary().Loaded();
}
