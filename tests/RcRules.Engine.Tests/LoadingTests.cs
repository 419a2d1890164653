using RcRules.Model;

namespace RcRules.Engine.Tests;

public class LoadingTests
{
    private const string Limit = """
        { "Name": "limit", "Title": "Limit", "Measure": "length", "Clause": "2.2", "Expression": "F.min(y / 2, 24)", "ExpressionSI": "F.min(y / 2, 600)" }
        """;

    [Theory]
    [InlineData("xx", "Did you mean 'x'")]
    [InlineData("2 / 3 * x", "divides whole numbers")]
    [InlineData("F.pow(x, 1 / 3)", "divides whole numbers")]
    [InlineData("(on ? 1 : 2) / 4", "divides whole numbers")]
    [InlineData("F.min(x, 60,000)", "one number or two")]
    [InlineData("x ^ 2", "F.pow")]
    [InlineData("F.sqr(x)", "Did you mean 'sqrt'")]
    [InlineData("F.sqrt(x, y)", "takes 1 argument")]
    [InlineData("x.GetType()", "not arithmetic")]
    [InlineData("DateTime.Now", "not arithmetic")]
    [InlineData("Math.Max(x, y)", "not arithmetic")]
    [InlineData("x[0]", "not arithmetic")]
    [InlineData("'5'", "not arithmetic")]
    [InlineData("x > y", "must give a number")]
    [InlineData("x + on", "where a number is needed")]
    [InlineData("x ? 1.0 : 2.0", "where yes or no is needed")]
    [InlineData("(x + y", "ends where ')'")]
    public void A_formula_that_is_not_sound_arithmetic_is_refused_by_file_line_and_rule(string formula, string cause)
    {
        var message = Sets.Refusal(Sets.Topic(formula));
        message.ShouldStartWith("test/t.json:9: r: ");
        message.ShouldContain(cause);
    }

    [Fact]
    public void A_cure_that_is_not_in_the_vocabulary_is_refused_with_the_nearest()
    {
        var message = Sets.Refusal(CuredBy("\"closer bar\""));
        message.ShouldStartWith("test/t.json:7: r: ");
        message.ShouldContain("Did you mean 'closer bars'");
    }

    [Theory]
    [InlineData("", "closer bars")]
    [InlineData(", \"CuredBy\": [\"more steel\"]", "more steel")]
    [InlineData(", \"CuredBy\": []", "")]
    public void An_amended_rule_keeps_its_cures_unless_it_gives_its_own(string amendment, string expected)
    {
        var topic = $$"""{ "WorkflowName": "t", "Rules": [ { "RuleName": "r", "Properties": { "Clause": "Note 1"{{amendment}} } } ] }""";
        var library = RuleLibrary.Empty.With([
            Sets.Files("test", CuredBy("\"closer bars\"")),
            Sets.Files("office", topic, extends: "test"),
        ]);
        string.Join(", ", library.Get("office").Topics.Single().Rules.Single().CuredBy!).ShouldBe(expected);
    }

    [Fact]
    public void Length_and_nesting_are_capped_before_RulesEngine_parses_anything()
    {
        Sets.Refusal(Sets.Topic(new string('(', 400) + "x" + new string(')', 400))).ShouldContain("nested more than");
        Sets.Refusal(Sets.Topic(new string('-', 400) + "x")).ShouldContain("nested more than");
        Sets.Refusal(Sets.Topic(string.Join(" + ", Enumerable.Repeat("x", 5_000)))).ShouldContain("longer than");
    }

    [Fact]
    public void The_longest_chain_that_is_allowed_runs()
    {
        var rules = Sets.Load(Sets.Topic(string.Join("+", Enumerable.Repeat("x", 500))));
        rules.Evaluate(1, 500).ShouldAllBe(sheet => sheet.Ratio(0) == 1);
    }

    [Theory]
    [InlineData("\"Expression\": \"demand <= capacity\"", "\"Expression\": \"true\"", "every rule's expression")]
    [InlineData("\"RuleName\"", "\"Actions\": {}, \"RuleName\"", "no such field")]
    [InlineData("\"Kind\": \"strength\"", "\"Kind\": \"strenght\"", "is not one of")]
    [InlineData("\"Name\": \"on\"", "\"Name\": \"it\"", "meaning of its own")]
    [InlineData("\"Name\": \"on\"", "\"Name\": \"x\"", "given twice")]
    [InlineData("\"Title\": \"Test\",", "\"Title\": \"Test\", \"Uses\": [\"nothing\"],", "no topic 'nothing'")]
    [InlineData("\"Title\": \"Test\",", "\"Title\": \"Test\"", "not a JSON object")]
    public void A_fault_in_the_file_is_named(string sound, string faulty, string cause) =>
        Sets.Refusal(Sets.Topic("x").Replace(sound, faulty, StringComparison.Ordinal)).ShouldContain(cause);

    [Fact]
    public void A_value_may_not_be_defined_by_itself() =>
        Sets.Refusal(
                Sets.Topic(
                    "a",
                    values: """
                    { "Name": "a", "Title": "A", "Measure": "length", "Expression": "b + x" }, { "Name": "b", "Title": "B", "Measure": "length", "Expression": "a" }
                    """
                )
            )
            .ShouldContain("a → b → a");

    [Fact]
    public void An_overlay_replaces_one_value_and_leaves_its_base_alone()
    {
        var library = WithOverlay("""{ "Name": "limit", "Expression": "F.min(y / 2, 12)", "ExpressionSI": "F.min(y / 2, 300)" }""");

        library.Get("base").Evaluate(400, 2000)[0].Status(0).ShouldBe(CheckStatus.Pass);
        library.Get("office").Evaluate(400, 2000)[0].Status(0).ShouldBe(CheckStatus.Fail);
        library.Get("office").Sha256.ShouldNotBe(library.Get("base").Sha256);
    }

    [Theory]
    [InlineData("""{ "Name": "limit", "Expression": "12.0" }""", "give both forms")]
    [InlineData("""{ "Name": "limti", "Title": "Limit", "Measure": "length", "Expression": "12.0" }""", "Did you mean 'limit'")]
    [InlineData("""{ "Name": "limti", "Expression": "12.0", "ExpressionSI": "300.0" }""", "it amends nothing of this name")]
    public void An_amendment_that_would_not_take_effect_is_refused(string value, string cause) =>
        Should.Throw<InputException>(() => WithOverlay(value)).Message.ShouldContain(cause);

    [Theory]
    [InlineData("8.0")]
    [InlineData("F.max(0.01 * x, 8)")]
    [InlineData("x + 2")]
    [InlineData("y > 10 ? x : x / 2")]
    [InlineData("F.sqrt(x)")]
    public void A_number_with_a_unit_needs_both_forms(string formula) =>
        Sets.Refusal(Sets.InOneForm(formula)).ShouldContain("Give 'ExpressionSI' as well");

    [Theory]
    [InlineData("F.max(0.01 * x, y / 3, 0)")]
    [InlineData("y / x > 2 ? F.sqrt(x * y) : x - y")]
    public void A_formula_that_holds_in_any_units_is_written_once(string formula) =>
        Sets.Load(Sets.InOneForm(formula)).Validate().ShouldBeEmpty();

    [Fact]
    public void The_hash_follows_the_rules_and_not_line_endings()
    {
        var topic = Sets.Topic("x");
        Sets.Load("\uFEFF" + topic.ReplaceLineEndings("\r\n")).Sha256.ShouldBe(Sets.Load(topic).Sha256);
        Sets.Load(Sets.Topic("2 * x")).Sha256.ShouldNotBe(Sets.Load(topic).Sha256);
    }

    [Fact]
    public void A_set_that_takes_a_built_in_id_says_so()
    {
        var builtIn = RuleLibrary.BuiltIn([Sets.Files("test", Sets.Topic("x"))]);
        builtIn.Get("test").ReplacesBuiltIn.ShouldBeFalse();
        builtIn.With(Sets.Files("test", Sets.Topic("2 * x"))).Get("TEST").ReplacesBuiltIn.ShouldBeTrue();
    }

    [Fact]
    public void Examples_report_each_difference()
    {
        var rules = RuleLibrary
            .Empty.With(
                Sets.Files(
                    "test",
                    Sets.Topic("x", "limit", values: Limit),
                    examples: """
                    { "Examples": [
                      { "Name": "right", "Form": "inch-pound", "Facts": { "x": 9, "y": 60 }, "Values": { "limit": 24 }, "Checks": { "r": { "Status": "pass" } } },
                      { "Name": "wrong", "Form": "metric", "Facts": { "x": 700, "y": 2000 }, "Checks": { "r": { "Status": "pass", "Capacity": 1000 } } } ] }
                    """
                )
            )
            .Get("test");

        var results = RuleExamples.Run(rules);

        results[0].Passed.ShouldBeTrue();
        results[1].Differences.ShouldBe(["r is fail, not pass", "the capacity of r is 600, not 1000"]);
    }

    private static RuleLibrary WithOverlay(string value) =>
        RuleLibrary.Empty.With(
            Sets.Files("office", $$"""{ "WorkflowName": "t", "GlobalParams": [ {{value}} ] }""", extends: "base"),
            Sets.Files("base", Sets.Topic("x", "limit", values: Limit))
        );

    private static string CuredBy(string cures) =>
        Sets.Topic("x").Replace("\"Kind\"", $"\"CuredBy\": [{cures}], \"Kind\"", StringComparison.Ordinal);
}
