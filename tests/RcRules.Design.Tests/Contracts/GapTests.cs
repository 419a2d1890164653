using Newtonsoft.Json.Linq;
using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Tests.Contracts;

/// <summary>A set that lacks something never passes a member that needs it, and still makes the other checks.</summary>
public class GapTests
{
    // Stirrups at 14 in, where d/2 is under 11 in. Nothing else is wrong with it.
    private const string Beam = """
        "b": "12 in", "h": "24 in", "cover": "1.5 in", "bottom": "3-#8", "top": "2-#5", "stirrups": "#4@14in", "spans": ["20 ft"],
        "loads": [{ "kind": "dead", "w": "1 kip/ft" }, { "kind": "live", "w": "1 kip/ft" }]
        """;

    private static readonly Dictionary<string, string> Whole = EditedRules.Of(Designs.Aci19);
    private static readonly DesignFile EveryType = Designs.Fixture("compatibility/v1/design.json");
    private static readonly Lazy<Report> Full = new(() => EveryType.Checked(Designs.Aci19));

    public static TheoryData<string> BuiltIn => [.. BuiltInRules.Library.All.Select(rules => rules.Id)];

    /// <summary>The topics that nothing is read from, and that no other uses. Without the limits on the coefficients, analysis is elastic.</summary>
    public static TheoryData<string> OnlyChecked =>
        [
            .. Contract
                .Topics.Values.Where(topic => topic is { IsChecked: true, Values.Count: 0, Capability.Kind: Manifest.EditionKind })
                .Select(topic => topic.Name)
                .Except(Designs.Rules(Designs.Aci19).Topics.SelectMany(topic => topic.Uses))
                .Except(["coefficient-limits"]),
        ];

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_built_in_set_meets_the_contract_in_full(string id)
    {
        var rules = Designs.Rules(id);
        RuleContract.Faults(rules).Concat(RuleContract.Gaps(rules)).ShouldBeEmpty();
        RuleContract.NotCovered(rules).ShouldBeEmpty();
        rules.TopicNames.ShouldBe(Coverage.Of(rules).Topics.Select(topic => topic.Name), ignoreOrder: true);
        foreach (var topic in rules.Topics)
        {
            topic.Rules.Select(rule => rule.Id).ShouldBe(Coverage.Of(rules).RequiredRules(Contract.Topics[topic.Name]), ignoreOrder: true);
        }
    }

    [Fact]
    public void The_sets_of_version_1_meet_it_too() =>
        ReleasedRules
            .Texts.Keys.Select(ReleasedRules.Library.Get)
            .SelectMany(rules => RuleContract.Faults(rules).Concat(RuleContract.Gaps(rules)))
            .ShouldBeEmpty();

    [Theory]
    [InlineData("shear.max-spacing")]
    [InlineData("shear.max-leg-spacing")]
    public void A_deleted_rule_is_named_and_is_not_checked(string id)
    {
        var rules = Whole.Without("shear", "Rules", id).Loaded();
        var design = Designs.OneMember("beam", Beam);
        var (report, whole) = (new Checker().Check(design, rules), design.Checked().Members[0]);

        RuleContract.Gaps(rules).ShouldHaveSingleItem().ToString().ShouldContain($"shear: the rule '{id}' is missing");
        whole.Checks.Where(check => check.Status == CheckStatus.Fail).ShouldHaveSingleItem().Id.ShouldBe("shear.max-spacing");
        report.Status.ShouldBe(id == "shear.max-spacing" ? Verdict.Incomplete : Verdict.Fail);
        report.Members[0].Worst(id).Reason.ShouldBe($"The rule set aci318-19 has no rule {id}.");
        report.Members[0].Checks.Count.ShouldBe(whole.Checks.Count);
        report.Notices.ShouldContain(notice => notice.Contains(id));
    }

    [Fact]
    public void With_every_rule_deleted_each_check_is_still_listed_and_none_is_made()
    {
        var bare = Whole.Keys.Aggregate(Whole, (texts, file) => texts.With(file[..^".json".Length], json => json.Remove("Rules")));

        var report = new Checker().Check(EveryType, bare.Trusted());

        report.Members.ShouldAllBe(member => member.Status == Verdict.Incomplete);
        report.Members.SelectMany(member => member.Checks).ShouldAllBe(check => check.Status == CheckStatus.NotChecked);
        Ids(Full.Value).ShouldBeSubsetOf(Ids(report));
    }

    [Theory]
    [MemberData(nameof(OnlyChecked))]
    public void A_deleted_topic_of_checks_changes_no_other_check(string topic)
    {
        var own = Designs.Rules(Designs.Aci19).FindTopic(topic)!.Rules.Select(rule => rule.Id).ToHashSet();
        var members = Full.Value.Members.Where(member => member.Checks.Any(check => own.Contains(check.Id))).Take(2).ToList();
        var rules = Whole.Without(topic).Trusted();

        var report = new Checker().Check(EveryType with { Members = [.. members.Select(member => member.Member)] }, rules);

        RuleContract.Gaps(rules).ShouldHaveSingleItem().Message.ShouldContain($"the topic '{topic}' is missing");
        foreach (var (before, after) in members.Zip(report.Members))
        {
            IEnumerable<object> Others(MemberResult member) =>
                member
                    .Checks.Where(check => !own.Contains(check.Id))
                    .Select(check => (object)(check.Id, check.Case, check.Status, check.Ratio));
            Others(after).ShouldBe(Others(before));
            after.Checks.Count.ShouldBe(before.Checks.Count);
        }
    }

    [Theory]
    [InlineData("section-strength", "rules.complete", "shear.strength")]
    [InlineData("flexure", "flexure.strength", "shear.strength")]
    [InlineData("cover", "cover.min", "flexure.strength")]
    [InlineData("thickness", "thickness.min", "flexure.strength")]
    public void Without_a_topic_a_beam_that_fails_elsewhere_still_fails(string topic, string lost, string kept)
    {
        var beam = new Checker().Check(Designs.OneMember("beam", Beam), Whole.Without(topic).Trusted()).Members[0];

        beam.Worst(lost).Status.ShouldBe(CheckStatus.NotChecked);
        beam.Worst(lost).Reason.ShouldNotBeNull().ShouldContain($"no topic '{topic}'");
        beam.Worst(kept).Status.ShouldBe(CheckStatus.Pass);
        beam.Status.ShouldBe(Verdict.Fail);
    }

    [Fact]
    public void Sizing_goes_on_without_a_rule_and_says_why_it_cannot_without_a_value()
    {
        var design = Designs.OneMember("beam", """ "spans": ["20 ft"], "loads": [{ "kind": "dead", "w": "2 kip/ft" }] """);

        var sized = new Sizer().Size(design, Whole.Without("thickness").Trusted()).Members[0];
        var stopped = new Sizer().Size(design, Whole.Without("strength-reduction").Trusted()).Members[0];

        (sized.Status, sized.Sizing!.Feasible).ShouldBe((Verdict.Incomplete, true));
        sized.Worst("flexure.strength").Status.ShouldBe(CheckStatus.Pass);
        stopped.Status.ShouldBe(Verdict.Incomplete);
        stopped.Worst("rules.complete").Reason.ShouldNotBeNull().ShouldContain("no topic 'strength-reduction'");
    }

    [Fact]
    public void A_set_that_covers_less_is_valid_and_says_what_it_does_not_cover()
    {
        var rules = Whole
            .Without("joist-geometry")
            .Without("joist-topping")
            .With("manifest", json => json["Covers"]!.Single(name => (string?)name == "joists").Remove())
            .Loaded();

        var report = new Checker().Check(EveryType, rules);

        RuleContract.Faults(rules).Concat(RuleContract.Gaps(rules)).ShouldBeEmpty();
        report.Notices.ShouldContain(notice => notice.Contains("does not cover joist floors"));
        var rib = report.Members.First(member => member.Member.Type == "rib");
        rib.Status.ShouldNotBe(Verdict.Pass);
        rib.Worst("joist.min-width").Reason.ShouldBe("The rule set aci318-19 does not cover joist floors.");
        rib.Worst("flexure.strength").Ratio.ShouldNotBeNull();
        report
            .Members.Where(member => member.Member.Type != "rib")
            .Select(member => member.Status)
            .ShouldBe(Full.Value.Members.Where(member => member.Member.Type != "rib").Select(member => member.Status));
    }

    [Fact]
    public void A_fact_that_the_checker_never_gives_is_named()
    {
        var rules = Whole
            .With("shear", json =>
            {
                ((JArray)json["Facts"]!).Add(JObject.Parse("""{ "Name": "slegs", "Title": "Spacing of legs", "Measure": "length" }"""));
                json["Rules"]![0]!["LocalParams"]![0]!["Expression"] = "Vu * slegs / d";
            })
            .Loaded();

        RuleContract
            .Gaps(rules)
            .ShouldHaveSingleItem()
            .Message.ShouldContain("never gives this fact to the topic 'shear'. Did you mean 'sLegs'?");
    }

    private static HashSet<string> Ids(Report report) => [.. report.Members.SelectMany(member => member.Checks.Select(check => check.Id))];
}
