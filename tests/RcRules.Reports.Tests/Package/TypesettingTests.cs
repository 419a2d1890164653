using AngleSharp.Dom;
using RcRules.Model;
using RcRules.Reports.Html;
using static RcRules.Reports.Tests.Package.Made;

namespace RcRules.Reports.Tests.Package;

public class TypesettingTests
{
    private static readonly Variable A = new("a", "a", 3),
        B = new("b", "b", -2),
        C = new("c", "c", 5);

    [Fact]
    public void A_step_reads_symbols_then_numbers_then_its_value_in_both_units()
    {
        var check = Calculation(Check(10, steps: Vc));

        check.Texts(".rc-equation").ShouldBe(["Vc = 2 √f′c bw d = 2 × √3000 × 12 × 21.5 = 28 262 lb = 28.26 kip"]);
        check.Texts(".rc-why").ShouldBe(["since Av ≥ Av,min [0.22 ≥ 0.09]", "governing: (a)"]);
        check.Texts(".rc-step .rc-clause").ShouldBe(["§22.5.5.1"]);
    }

    [Fact]
    public void A_fact_is_also_given_in_the_units_that_formulas_take() =>
        Calculation(Check(10, steps: new Step("Vu", "V_u", "Factored shear", Kips(35.57))))
            .Texts(".rc-facts li")
            .ShouldBe(["Vu = 35.57 kip = 35 570 lb Factored shear"]);

    [Fact]
    public void The_terms_of_a_least_of_are_worked_out()
    {
        Step spacing = new("s", "s_max", "spacing", new(10.75 * Unit.Inch, Measure.Length))
        {
            Formula = Call("min", new Binary("/", Depth, new Constant(2)), new Constant(24)),
        };

        Calculation(Check(10, steps: spacing)).Texts(".rc-equation")[0].ShouldEndWith("= min(10.75, 24) = 10.75 in");
    }

    [Fact]
    public void A_yes_or_no_fact_is_stated_only_where_it_chooses_a_formula()
    {
        Step joist = new("joist", "it is a joist", "Whether it is a joist", new(0, Measure.Flag));
        Formula[] notJoist = [new Unary("!", new Variable(joist.Name, joist.Symbol, 0, IsFlag: true))];
        var check = Calculation(Check(10, steps: [joist, Vc with { Conditions = notJoist, Governed = null }]));

        check.Texts(".rc-facts").ShouldBeEmpty();
        check.Texts(".rc-why").ShouldBe(["since it is not a joist"]);
    }

    [Fact]
    public void A_condition_gives_numbers_for_its_comparisons_alone()
    {
        var both = new Binary("&&", new Variable("tied", "it is tied", 1, IsFlag: true), new Binary("<", A, C));

        Calculation(Check(10, steps: Vc with { Conditions = [both] })).Texts(".rc-why")[0].ShouldBe("since it is tied and a < c [3 < 5]");
    }

    [Fact]
    public void Brackets_keep_the_meaning_of_the_formula()
    {
        Set(new Binary("-", A, new Binary("-", B, C))).ShouldBe("a − (b − c)");
        Set(Times(new Binary("+", A, B), C)).ShouldBe("(a + b) c");
        Set(Times(A, B), withNumbers: true).ShouldBe("3 × (−2)");
        Set(Call("pow", B, new Constant(2)), withNumbers: true).ShouldBe("(−2)2");
        Set(Call("pow", Times(A, C), new Constant(2))).ShouldBe("(a c)2");
        Set(new Unary("-", new Binary("+", A, B))).ShouldBe("−(a + b)");
        Set(new Binary("&&", new Binary("||", A, B), C)).ShouldBe("(a or b) and c");
        Set(Times(A, new Variable("r", "M_1/M_2"))).ShouldBe("a (M1/M2)");
    }

    [Fact]
    public void Numbers_never_run_together_in_a_product()
    {
        Set(Times(A, new Constant(2))).ShouldBe("a × 2");
        Set(Times(new Constant(2), new Binary("/", A, C))).ShouldStartWith("2 ×");
    }

    [Fact]
    public void Fractions_roots_and_subscripts_are_set_as_such()
    {
        var formula = Render(new Binary("/", Call("sqrt", new Variable("As", "A_s,min")), new Binary("+", A, C)), false);

        formula.Texts(".rc-frac > span").ShouldBe(["√As,min", "a + c"]);
        formula.Texts(".rc-root sub").ShouldBe(["s,min"]);
    }

    [Theory]
    [InlineData(2749, "2749")]
    [InlineData(-2749000, "−2\u202F749\u202F000")]
    [InlineData(0.00012345, "0.0001235")]
    [InlineData(2.5e12, "2.5×10¹²")]
    [InlineData(-3e-9, "−3×10⁻⁹")]
    public void Numbers_are_grouped_and_signed_for_print(double value, string printed) => Shown.Number(value).ShouldBe(printed);

    [Fact]
    public void A_failure_shows_its_inequality_and_what_to_change()
    {
        Calculation(Check(25)).Texts(".rc-conclusion p").ShouldBe(["25 kip > 20 kip ratio 1.250", "Add stirrups."]);
        Calculation(Check(10)).Texts(".rc-conclusion p").ShouldBe(["10 kip ≤ 20 kip ratio 0.500"]);
    }

    [Fact]
    public void An_uncorroborated_provision_is_marked()
    {
        var check = Calculation(Check(10, steps: Vc with { Corroborated = false }) with { Corroborated = false });

        check.Texts(".rc-clause").ShouldBe(["§9.5.1.1 †", "§22.5.5.1 †"]);
        check.Texts(".rc-footnote")[0].ShouldContain("Not corroborated");
    }

    private static IDocument Calculation(CheckResult check) =>
        Parse(HtmlFragment.Render<CheckCalculation>(("Check", check), ("Units", UnitSystem.Us)));

    private static IDocument Render(Formula formula, bool withNumbers) =>
        Parse(HtmlFragment.Render<FormulaView>(("Formula", formula), ("WithNumbers", withNumbers)));

    private static string Set(Formula formula, bool withNumbers = false) => Render(formula, withNumbers).Texts(".rc-math")[0];
}
