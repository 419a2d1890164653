using Newtonsoft.Json.Linq;
using RcRules.Design.Core.Topics;
using RcRules.Model;

namespace RcRules.Design.Tests.Contracts;

public class FaultTests
{
    private const string NeverHolds = """
        [ { "RuleName": "office.never", "Expression": "demand <= capacity",
            "Properties": { "Title": "Never holds", "Clause": "Office note 1", "Kind": "detailing", "Measure": "number" },
            "LocalParams": [ { "Name": "demand", "Expression": "2" }, { "Name": "capacity", "Expression": "1" } ] } ]
        """;

    private static readonly Dictionary<string, string> Whole = EditedRules.Of(Designs.Aci19);

    [Fact]
    public void A_rule_in_any_topic_is_either_made_or_refused()
    {
        var topics = Designs.Rules(Designs.Aci19).TopicNames;
        var overlay = topics.ToDictionary(
            topic => $"{topic}.json",
            topic => $$"""{ "WorkflowName": "{{topic}}", "Rules": {{NeverHolds}} }"""
        );
        overlay["manifest.json"] = """{ "Id": "office", "Title": "Office", "Version": "1", "Extends": "aci318-19" }""";

        var faults = RuleContract.Faults(overlay.Loaded());

        faults.ShouldAllBe(fault => fault.Subject == "office.never" && fault.Message.Contains("would never run"));
        faults
            .Select(fault => Path.GetFileNameWithoutExtension(fault.Place!.File))
            .ShouldBe(topics.Where(topic => !Contract.Topics[topic].IsChecked), ignoreOrder: true);
        faults.Select(fault => fault.Place!.File).ShouldContain("edited/strength-reduction.json");
    }

    [Fact]
    public void A_program_that_uses_such_a_set_gets_no_pass()
    {
        var rules = Whole.With("frames", json => json["Rules"] = JArray.Parse(NeverHolds)).Loaded();
        var design = Designs.Fixture("members/beam.json");

        var beam = new Checker().Check(design, rules).Members[0];

        design.Checked().Members[0].ShouldPass();
        beam.Status.ShouldBe(Verdict.Incomplete);
        beam.Worst("rules.valid").Reason.ShouldNotBeNull().ShouldContain("office.never");
    }

    [Fact]
    public void A_whole_set_may_not_have_rules_in_a_topic_of_its_own() =>
        Fault(new(Whole) { ["shaer.json"] = $$"""{ "WorkflowName": "shaer", "Title": "Ours", "Rules": {{NeverHolds}} }""" })
            .ShouldContain("no member is checked by a topic 'shaer'. Did you mean 'shear'?");

    [Fact]
    public void Nor_in_a_capability_that_it_does_not_list() =>
        Fault(Whole.With("manifest", json => json["Covers"]!.Single(name => (string?)name == "joists").Remove()))
            .ShouldContain("belongs to 'joists', which the manifest's Covers does not list");

    [Fact]
    public void A_capability_of_a_later_release_is_refused() =>
        Fault(Whole.With("manifest", json => ((JArray)json["Covers"]!).Add("prestressing"))).ShouldContain("no capability 'prestressing'");

    [Fact]
    public void A_fact_in_other_units_than_the_checker_gives_is_refused() =>
        Fault(
                Whole
                    .With("supports", json => json["Facts"]!.ToList().ForEach(fact => fact["Measure"] = "moment"))
                    .With("supports", json => json["Rules"]![0]!["Properties"]!["Measure"] = "moment")
            )
            .ShouldContain("the checker takes this as 'force'");

    private static string Fault(Dictionary<string, string> texts) => RuleContract.Faults(texts.Loaded())[0].ToString();
}
