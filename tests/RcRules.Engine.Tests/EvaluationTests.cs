using RcRules.Model;

namespace RcRules.Engine.Tests;

public class EvaluationTests
{
    [Theory]
    [InlineData(1, 2, CheckStatus.Pass, 0.5)]
    [InlineData(3, 2, CheckStatus.Fail, 1.5)]
    [InlineData(0, 0, CheckStatus.Pass, 0.0)]
    [InlineData(1, 0, CheckStatus.Fail, null)]
    [InlineData(0, -1, CheckStatus.Fail, null)]
    [InlineData(1000.0005, 1000, CheckStatus.Pass, 1.0000005)]
    [InlineData(1000.002, 1000, CheckStatus.Fail, 1.000002)]
    public void The_verdict_follows_the_ratio(double x, double y, CheckStatus status, double? ratio)
    {
        foreach (var check in Sets.Load(Sets.Topic("x")).Evaluate(x, y).Select(sheet => sheet.Result(0)))
        {
            check.Status.ShouldBe(status);
            (check.Ratio is { } value ? Math.Round(value, 9) : (double?)null).ShouldBe(ratio);
        }
    }

    [Theory]
    [InlineData("x", null)]
    [InlineData("x > 5 ? 9.0 : 0.0", null)]
    [InlineData("!(x > 5) ? 0.0 : 9.0", null)]
    [InlineData("F.min(x, 0)", null)]
    [InlineData("F.pow(x, 0)", null)]
    [InlineData("0.0", "x > 5")]
    [InlineData("0.0", "x > 5 && y < 0")]
    public void A_missing_fact_never_passes_and_never_makes_a_rule_inapplicable(string demand, string? applies)
    {
        foreach (var check in Sets.Load(Sets.Topic(demand, applies: applies)).Evaluate(null, 2).Select(sheet => sheet.Result(0)))
        {
            (check.Status, check.Reason).ShouldBe((CheckStatus.NotChecked, "No x."));
        }
    }

    [Fact]
    public void A_missing_flag_is_not_taken_as_no() =>
        Sets.Load(Sets.Topic("x", applies: "on")).Evaluate(1, 2, on: null).ShouldAllBe(sheet => sheet.Status(0) == CheckStatus.NotChecked);

    [Fact]
    public void A_missing_fact_on_a_branch_that_is_not_taken_does_no_harm() =>
        Sets.Load(Sets.Topic("on && x > 0 ? x : 1.0")).Evaluate(null, 2, on: false).ShouldAllBe(sheet => sheet.Ratio(0) == 0.5);

    [Theory]
    [InlineData("x", "y / (x - 1)")]
    [InlineData("F.sqrt(-x)", "y")]
    [InlineData("F.sqrt(-x) > 1 ? 9.0 : 0.0", "y")]
    public void A_number_that_is_not_finite_is_not_checked(string demand, string capacity) =>
        Sets.Load(Sets.Topic(demand, capacity))
            .Evaluate(1, 2)
            .ShouldAllBe(sheet => sheet.Result(0, null, false, null).Reason!.Contains("no finite value"));

    [Fact]
    public void A_copy_of_some_facts_and_its_original_change_apart()
    {
        var rules = Sets.Load(Sets.Topic("x"));
        var original = rules.NewFacts().Set("x", 1.0).Set("y", 4.0);
        var copy = original.Copy().Set("x", 2.0);
        original.Set("y", 8.0);

        Facts[] all = [original, copy, original.Copy(), copy.Copy().Set("y", null)];
        all.Select(facts => rules.For("t", CodeForm.Metric).Screen(facts).Ratio(0)).ShouldBe([0.125, 0.5, 0.125, double.NaN]);
    }

    [Fact]
    public void The_last_value_of_a_fact_counts_however_many_came_before()
    {
        var rules = Sets.Load(Sets.Topic("x"));
        var facts = rules.NewFacts().Set("y", 200.0);
        for (var x = 1; x <= 100; x++)
        {
            rules.For("t", CodeForm.Metric).Screen(facts.Set("x", x).Set($"other{x}", 7.0)).Ratio(0).ShouldBe(x / 200.0);
        }
    }

    [Fact]
    public void Nothing_lingers_from_one_copy_to_the_next_in_either_form()
    {
        var rules = Sets.Load(Sets.Topic("x", "y + 10"));
        var member = rules.NewFacts().Set("y", 254.0);
        for (var i = 0; i < 200; i++)
        {
            rules.For("t", CodeForm.Metric).Screen(member.Copy().Set("x", 132.0)).Ratio(0).ShouldBe(0.5);
            rules.For("t", CodeForm.InchPound).Screen(member.Copy().Set("x", 127.0)).Ratio(0).ShouldBe(0.25);
            rules.For("t", CodeForm.Metric).Screen(member.Copy()).Status(0).ShouldBe(CheckStatus.NotChecked);
        }
    }

    [Fact]
    public void Rule_sets_that_differ_by_one_number_keep_their_own_answers_on_shared_engines()
    {
        RuleSet.WarmUp();
        var sets = Enumerable.Range(1, 300).Select(limit => (Limit: limit, Rules: Sets.Load(Sets.Topic("x", $"{limit}")))).ToList();
        foreach (var x in (double[])[1, 2])
        {
            Parallel.ForEach(sets, set =>
                set.Rules.For("t", CodeForm.Metric).Execute(set.Rules.NewFacts().Set("x", x)).Ratio(0).ShouldBe(x / set.Limit)
            );
        }
    }

    [Fact]
    public void A_sweep_gives_the_same_answers_before_and_after_it_is_compiled()
    {
        var rules = Sets.Load(Sets.Topic("x"));
        var sweep = rules.For("t", CodeForm.InchPound).Sweep(rules.NewFacts().Set("y", 254.0));
        var (x, unknown) = (sweep.Vary("x"), sweep.Vary("z"));
        for (var inches = 1; inches <= 3_000; inches++)
        {
            sweep.Set(x, inches * 25.4).Set(unknown, 0).Run().Ratio(0).ShouldBe(inches / 10.0);
        }
    }

    [Fact]
    public void Whole_numbers_do_not_overflow() =>
        Sets.Load(Sets.Topic("x", "29000000 * 100")).Evaluate(29e8, 1).ShouldAllBe(sheet => sheet.Ratio(0) == 1);

    [Fact]
    public void A_limit_typed_in_other_units_is_still_met_exactly() =>
        Sets.Load(Sets.Topic("x", applies: "x <= 3"))
            .Evaluate(0.0762 * 1000, 100, form: CodeForm.InchPound)
            .ShouldAllBe(sheet => sheet.Status(0) == CheckStatus.Pass);

    [Fact]
    public void The_trace_shows_the_branch_taken_and_names_the_term_that_governed()
    {
        var rules = Sets.Load(
            Sets.Topic(
                "x > 10 || on ? 2 * x : x",
                "limit",
                values: """
                { "Name": "limit", "Symbol": "s_max", "Title": "Limit", "Measure": "length", "Clause": "2.2", "Expression": "F.min(y / 2, 24)" }
                """
            )
        );

        var check = rules.Evaluate(9 * 25.4, 60 * 25.4, on: false, CodeForm.InchPound)[0].Result(0);

        check.Governed.ShouldBe("24 in");
        var steps = check.Steps();
        steps.Select(step => step.Name).ShouldBe(["y", "x", "on", "limit", "demand", "capacity"]);
        FormulaText.Numbers(steps[3].Formula!).ShouldBe("min(60 / 2, 24)");
        steps[4].Conditions.Select(FormulaText.Symbols).ShouldBe(["x ≤ 10", "not on"]);
        steps[5].Symbol.ShouldBe("s_max");
    }

    [Fact]
    public void The_three_evaluators_agree_on_random_formulas()
    {
        var random = new Random(318);
        string Pick(params string[] options) => options[random.Next(options.Length)];
        string Flag(int depth) =>
            random.Next(depth == 0 ? 1 : 4) switch
            {
                0 => "on",
                1 => $"!({Flag(depth - 1)})",
                2 => $"({Flag(depth - 1)} {Pick("&&", "||")} {Flag(depth - 1)})",
                _ => $"{Number(depth - 1)} {Pick("<", "<=", ">", ">=", "==", "!=")} {Number(depth - 1)}",
            };
        string Number(int depth) =>
            random.Next(depth == 0 ? 1 : 5) switch
            {
                0 => Pick("x", "y", "0.0", "2.5"),
                1 => $"({Number(depth - 1)} {Pick("+", "-", "*", "/")} {Number(depth - 1)})",
                2 => $"F.{Pick("min", "max", "pow")}({Number(depth - 1)}, {Number(depth - 1)})",
                3 => $"{Pick("F.sqrt", "F.abs", "F.cbrt", "F.tan", "-")}({Number(depth - 1)})",
                _ => $"({Flag(depth - 1)} ? {Number(depth - 1)} : {Number(depth - 1)})",
            };

        var names = Enumerable.Range(0, 120).Select(i => $"v{i}").ToList();
        var rules = Sets.Load(
            Sets.Topic(
                "x",
                values: string.Join(
                    ',',
                    names.Select(name => $$"""{ "Name": "{{name}}", "Title": "V", "Measure": "number", "Expression": "{{Number(4)}}" }""")
                )
            )
        );
        double?[] numbers = [null, -2, 0, 2.5, 7];
        foreach (var (x, y, on) in from x in numbers from y in numbers from flag in new bool?[] { null, true, false } select (x, y, flag))
        {
            var answers = Array.ConvertAll(rules.Evaluate(x, y, on), sheet => names.ConvertAll(sheet.Find));
            answers[1].ShouldBe(answers[0]);
            answers[2].ShouldBe(answers[0]);
        }
    }
}
