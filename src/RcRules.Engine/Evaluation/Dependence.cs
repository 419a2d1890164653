using RcRules.Model;

namespace RcRules.Engine.Evaluation;

/// <summary>
/// How a quantity follows one fact, as far as its formula shows, with every quantity taken as positive. It changes no faster than
/// the fact to the power <paramref name="Power"/>, which is infinite where the formula gives no such bound.
/// </summary>
internal readonly record struct Dependence(bool Rises, bool Falls, double Power)
{
    public static Dependence Itself { get; } = new(true, false, 1);

    public Dependence Reversed => new(Falls, Rises, Power);

    public Dependence Unbounded => this with { Power = Power > 0 ? double.PositiveInfinity : 0 };

    /// <summary>That of a sum, or of a choice between two terms.</summary>
    public Dependence Or(Dependence other) => new(Rises || other.Rises, Falls || other.Falls, Math.Max(Power, other.Power));

    public Dependence Times(Dependence other) => Or(other) with { Power = Power + other.Power };

    public Dependence ToThe(double exponent) =>
        Power == 0 || exponent == 0 ? default : (exponent < 0 ? Reversed : this) with { Power = Power * Math.Abs(exponent) };
}

/// <summary>How the ratio of one rule, in one form of the code, follows each of the facts that it reads.</summary>
internal sealed class RuleDependence
{
    private readonly Dictionary<string, Dependence> _byFact = [];
    private readonly HashSet<string> _named;

    public RuleDependence(Plan plan, RuleDefinition rule)
    {
        (Topic, Rule) = (plan.Topic.Name, rule);
        _named = [.. rule.Parts.SelectMany(part => part.In(plan.Form).Names)];
        for (var fact = 0; fact < plan.FactIndexes.Length; fact++)
        {
            // A value stands after all that it needs.
            var cells = new Dependence[plan.NamedCount];
            cells[fact] = Dependence.Itself;
            Dependence Of(ValueDefinition? value) =>
                value is null ? default : Follow(value.In(plan.Form).Tree, name => cells[plan.IndexOf(name)]);
            for (var i = plan.FactIndexes.Length; i < cells.Length; i++)
            {
                cells[i] = Of((ValueDefinition)plan.Cells[i]);
            }

            _byFact[plan.Cells[fact].Name] = Of(rule.Demand).Times(Of(rule.Capacity).Reversed).Or(Step(Of(rule.Applies)));
        }
    }

    public string Topic { get; }

    public RuleDefinition Rule { get; }

    public Dependence On(string fact) => _byFact.GetValueOrDefault(fact);

    /// <summary>Whether the rule's own formulas name it, and not only the values behind them.</summary>
    public bool Names(string name) => _named.Contains(name);

    // A condition makes a step, of any height and either way.
    private static Dependence Step(Dependence condition) => new(false, false, condition.Unbounded.Power);

    private static Dependence Follow(Formula formula, Func<string, Dependence> named)
    {
        Dependence Of(Formula part) => Follow(part, named);
        return formula switch
        {
            Variable variable => named(variable.Name),
            Unary unary => Of(unary.Operand).Reversed.Unbounded,
            Branch branch => Of(branch.Then).Or(Of(branch.Otherwise)).Or(Step(Of(branch.Condition))),
            Binary { Operator: "+" } sum => Of(sum.Left).Or(Of(sum.Right)),
            Binary { Operator: "-" } difference => Of(difference.Left).Or(Of(difference.Right).Reversed).Unbounded,
            Binary { Operator: "*" } product => Of(product.Left).Times(Of(product.Right)),
            Binary { Operator: "/" } quotient => Of(quotient.Left).Times(Of(quotient.Right).Reversed),

            // "As > 0" asks only whether there is any.
            Binary { Operator: ">", Left: Variable, Right: Constant { Value: 0 } } => default,
            Binary test => Step(Of(test.Left).Or(Of(test.Right))),
            FunctionCall { Function: "sqrt" } root => Of(root.Arguments[0]).ToThe(0.5),
            FunctionCall { Function: "cbrt" } root => Of(root.Arguments[0]).ToThe(1 / 3.0),
            FunctionCall { Function: "pow", Arguments: [var number, Constant exponent] } => Of(number).ToThe(exponent.Value),
            FunctionCall { Function: "min" or "max" or "abs" } call => Any(call.Arguments.Select(Of)),
            FunctionCall call => Any(call.Arguments.Select(Of)).Unbounded,
            _ => default,
        };
    }

    private static Dependence Any(IEnumerable<Dependence> terms) => terms.Aggregate(default(Dependence), (all, term) => all.Or(term));
}
