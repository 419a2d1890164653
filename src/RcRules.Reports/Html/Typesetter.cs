using Microsoft.AspNetCore.Components;
using RcRules.Model;
using RcRules.Reports.Svg;

namespace RcRules.Reports.Html;

/// <summary>Typesets a formula, in symbols or with its numbers. It writes plain spans, since browsers do not wrap MathML.</summary>
internal sealed class Typesetter(bool withNumbers)
{
    private const int Sum = 4;
    private const int Product = 5;
    private const int Tightest = 6;

    public static MarkupString Symbols(Formula formula) => new(new Typesetter(withNumbers: false).Set(formula));

    public static MarkupString Numbers(Formula formula) => new(new Typesetter(withNumbers: true).Set(formula));

    public static MarkupString Symbol(string symbol) => new(SymbolMarkup.Of(symbol));

    // A function's name and a power stay with their brackets when the line breaks.
    private static string Bracket(string inner, Formula formula, string name = "", string power = "") =>
        IsTall(formula)
            ? $"<span class=\"rc-fence\">{name}<span class=\"rc-left\">(</span><span>{inner}</span><span class=\"rc-right\">)</span>{power}</span>"
            : $"{name}({inner}){power}";

    private static bool IsTall(Formula formula) =>
        formula switch
        {
            Binary { Operator: "/" } => true,
            Binary binary => IsTall(binary.Left) || IsTall(binary.Right),
            FunctionCall { Function: "pow" } power => IsTall(power.Arguments[0]),
            FunctionCall call => call.Arguments.Any(IsTall),
            Unary unary => IsTall(unary.Operand),
            _ => false,
        };

    // A product is written without its sign only where no two numbers can run together, and 2 beside ½ cannot read as 2½.
    private static bool NeedsSign(Formula right) =>
        right switch
        {
            Constant constant => constant.Value != Math.PI,
            Variable variable => !(char.IsLetter(variable.Symbol.FirstOrDefault()) || variable.Symbol.StartsWith('√'))
                || SymbolMarkup.IsWords(variable.Symbol),
            Binary { Operator: "*" } product => NeedsSign(product.Left),
            Binary { Operator: "/" } => true,
            FunctionCall { Function: "pow" } power => NeedsSign(power.Arguments[0]),
            _ => false,
        };

    private static bool EndsInWords(Formula left) =>
        left switch
        {
            Variable variable => SymbolMarkup.IsWords(variable.Symbol),
            Binary { Operator: "*" } product => EndsInWords(product.Right),
            _ => false,
        };

    private static string Root(string index, string radicand) =>
        $"<span class=\"rc-root\">{index}<span class=\"rc-surd\">√</span><span>{radicand}</span></span>";

    private string Set(Formula formula, int around = 0)
    {
        var (html, precedence) = formula switch
        {
            Constant { Value: Math.PI } => ("π", Tightest),
            Constant constant => (Shown.Digits(NumberText.Exact(constant.Value)), constant.Value < 0 ? Sum - 1 : Tightest),
            Variable variable => Set(variable),
            FunctionCall call => (Set(call), call.Function == "pow" ? Product : Tightest),
            _ when !withNumbers && Statement.Denial(formula) is { } denial => (SymbolMarkup.Of(denial), Tightest),
            Unary { Operator: "!" } not => ("not " + Set(not.Operand, Tightest), Product),
            Unary negative => ("−" + Set(negative.Operand, Product), Sum - 1),
            Binary binary => (Set(binary), binary.Precedence),
            Branch branch => ($"{Set(branch.Then, 1)} <b>if</b> {Set(branch.Condition, 1)}, <b>else</b> {Set(branch.Otherwise)}", 0),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
        return precedence < around ? Bracket(html, formula) : html;
    }

    private (string Html, int Precedence) Set(Variable variable) =>
        variable switch
        {
            { IsFlag: true } when !withNumbers && variable.Symbol.Contains(' ') => (SymbolMarkup.Of(variable.Symbol), Tightest),
            _ when !withNumbers || double.IsNaN(variable.Value) => (
                SymbolMarkup.Of(variable.Symbol),
                SymbolMarkup.IsCompound(variable.Symbol) ? Sum : Tightest
            ),
            { IsFlag: true } => (variable.Value != 0 ? "yes" : "no", Tightest),
            _ => (
                Shown.Number(variable.Value),
                variable.Value < 0 ? Sum - 1
                : Shown.Number(variable.Value).Contains('×') ? Product
                : Tightest
            ),
        };

    private string Set(FunctionCall call) =>
        call.Function switch
        {
            "sqrt" => Root("", Set(call.Arguments[0])),
            "cbrt" => Root("<sup>3</sup>", Set(call.Arguments[0])),
            "abs" => $"|{Set(call.Arguments[0])}|",
            "pow" when IsTall(call) => Bracket(Set(call.Arguments[0]), call, power: Exponent(call.Arguments[1])),
            "pow" => Set(call.Arguments[0], Tightest) + Exponent(call.Arguments[1]),
            _ => Bracket(
                string.Join(' ', call.Arguments.Select((term, i) => Term(term, i < call.Arguments.Count - 1))),
                call,
                Markup.Escape(call.Function)
            ),
        };

    private string Term(Formula term, bool comma)
    {
        var html = Set(term) + (comma ? "," : "");
        return term is Constant or Variable ? html : $"<span class=\"rc-term\">{html}</span>";
    }

    private string Exponent(Formula power) =>
        power is Binary { Operator: "/" } ratio
            ? $"<sup>{Set(ratio.Left, Tightest)}/{Set(ratio.Right, Tightest)}</sup>"
            : $"<sup>{Set(power)}</sup>";

    private string Set(Binary binary)
    {
        if (binary.Operator == "/")
        {
            return $"<span class=\"rc-frac\"><span>{Set(binary.Left)}</span><span>{Set(binary.Right)}</span></span>";
        }

        // "and" within "or" is bracketed for the reader's sake; a − (b − c) has to be.
        var around = binary.Operator == "||" ? 3 : binary.Precedence;
        var left = Set(binary.Left, binary.Left is Binary { Operator: "||" } && binary.Operator == "||" ? 0 : around);
        var right = Set(binary.Right, binary.Operator == "-" ? Product : around);
        return binary.Operator == "*" && !withNumbers && !NeedsSign(binary.Right) && !EndsInWords(binary.Left)
            ? $"{left}&#8201;{right}"
            : $"{left} {Markup.Escape(FormulaText.Sign(binary.Operator))}&nbsp;{right}";
    }
}
