namespace RcRules.Model;

/// <summary>Prints a formula on one line.</summary>
public static class FormulaText
{
    private const int Tightest = 6;

    /// <summary>The formula in symbols: "2 λ √(f'c) bw d".</summary>
    public static string Symbols(Formula formula) => Print(formula, withNumbers: false, 0);

    /// <summary>The formula with each symbol's value in its place.</summary>
    public static string Numbers(Formula formula) => Print(formula, withNumbers: true, 0);

    /// <summary>A symbol without the underscore that marks its subscript: "V_c" reads "Vc".</summary>
    public static string Plain(string symbol) => symbol.Replace("_", "", StringComparison.Ordinal);

    /// <summary>An operator as it is printed.</summary>
    public static string Sign(string op) =>
        op switch
        {
            "*" => "×",
            "-" => "−",
            "<=" => "≤",
            ">=" => "≥",
            "==" => "=",
            "!=" => "≠",
            "&&" => "and",
            "||" => "or",
            _ => op,
        };

    private static string Print(Formula formula, bool withNumbers, int around)
    {
        string Part(Formula part, int precedence = 0) => Print(part, withNumbers, precedence);
        string Bracket(string text, int precedence) => precedence < around ? $"({text})" : text;

        return formula switch
        {
            Constant { Value: Math.PI } => "π",
            Constant constant => NumberText.Exact(constant.Value),
            Variable variable when !withNumbers => Plain(variable.Symbol),
            Variable { IsFlag: true } flag => flag.Value != 0 ? "yes" : "no",
            Variable variable => Bracket(NumberText.Rounded(variable.Value), variable.Value < 0 ? 0 : Tightest),
            FunctionCall { Function: "sqrt" } root => "√" + Part(root.Arguments[0], Tightest),
            FunctionCall { Function: "cbrt" } root => "∛" + Part(root.Arguments[0], Tightest),
            FunctionCall { Function: "abs" } size => $"|{Part(size.Arguments[0])}|",
            FunctionCall { Function: "pow" } power => Part(power.Arguments[0], Tightest) + Exponent(Part(power.Arguments[1], Tightest)),
            FunctionCall call => $"{call.Function}({string.Join(", ", call.Arguments.Select(argument => Part(argument)))})",
            _ when !withNumbers && Statement.Denial(formula) is { } denial => Plain(denial),
            Unary { Operator: "!" } not => "not " + Part(not.Operand, Tightest),
            Unary negative => Bracket("−" + Part(negative.Operand, Tightest), 3),
            Binary binary => Bracket(
                $"{Part(binary.Left, binary.Precedence)} {Sign(binary.Operator)} {Part(binary.Right, RightOf(binary))}",
                binary.Precedence
            ),
            Branch branch => Bracket($"{Part(branch.Then, 1)} if {Part(branch.Condition, 1)}, else {Part(branch.Otherwise)}", 0),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
    }

    // a − (b − c) and a / (b × c) need their brackets; a + (b + c) does not.
    private static int RightOf(Binary binary) => binary.Precedence + (binary.Operator is "-" or "/" ? 1 : 0);

    private static string Exponent(string power) =>
        power switch
        {
            "2" => "²",
            "3" => "³",
            _ => "^" + power,
        };
}
