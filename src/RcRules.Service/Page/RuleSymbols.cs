using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Service.Page;

/// <summary>The values that a rule's formula names.</summary>
internal static class RuleSymbols
{
    public static IEnumerable<Variable> Variables(this Formula formula) =>
        formula switch
        {
            Variable variable => [variable],
            Unary unary => unary.Operand.Variables(),
            Binary binary => binary.Left.Variables().Concat(binary.Right.Variables()),
            Branch branch => new[] { branch.Condition, branch.Then, branch.Otherwise }.SelectMany(Variables),
            FunctionCall call => call.Arguments.SelectMany(Variables),
            _ => [],
        };

    /// <summary>What each symbol of a formula stands for, in its own topic or else in one that it draws on. A flag already reads as words.</summary>
    public static IEnumerable<(Variable Symbol, string Title)> Meanings(this RuleSet rules, string topic, Formula formula)
    {
        var definitions = rules
            .Topics.OrderBy(each => each.Name != topic)
            .SelectMany(each => each.Values.Concat<NamedDefinition>(each.Facts))
            .ToLookup(definition => (definition.Name, definition.Symbol), definition => definition.Title);
        return formula
            .Variables()
            .Where(variable => !variable.IsFlag)
            .DistinctBy(variable => variable.Name)
            .SelectMany(variable => definitions[(variable.Name, variable.Symbol)].Take(1), (variable, title) => (variable, title));
    }
}
