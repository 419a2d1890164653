using System.Linq.Expressions;
using System.Reflection;
using RcRules.Model;
using RulesEngine.ExpressionBuilders;
using static System.Linq.Expressions.Expression;

namespace RcRules.Engine.Evaluation;

/// <summary>Joins the trees that RulesEngine parses from a topic into one delegate that fills a worksheet.</summary>
internal sealed class FusedCompiler : ExpressionVisitor
{
    private static readonly MethodInfo IsFinite = typeof(double).GetMethod(nameof(double.IsFinite))!;

    // Shared, since every new parser searches the loaded assemblies for types.
    private static readonly RuleExpressionParser Parser = new(EngineSettings.Create());

    // Set when a condition meets an undefined number, which makes the value undefined too. These are branches that are all but never
    // taken, so the processor runs ahead of them.
    private readonly ParameterExpression _doubt = Variable(typeof(bool), "doubt");
    private readonly Dictionary<ParameterExpression, ParameterExpression> _variables = [];

    /// <summary>A delegate that fills the rest of a worksheet whose facts are filled in.</summary>
    public static Action<double[]> Compile(Plan plan) => new FusedCompiler().Build(plan).Compile();

    protected override Expression VisitParameter(ParameterExpression node)
    {
        var variable = _variables[node];
        return node.Type == typeof(bool) ? Block(Doubt(variable), NotEqual(variable, Constant(0.0))) : variable;
    }

    protected override Expression VisitBinary(BinaryExpression node)
    {
        if (node.Type != typeof(bool) || node.Left.Type != typeof(double))
        {
            return base.VisitBinary(node);
        }

        ParameterExpression left = Variable(typeof(double)),
            right = Variable(typeof(double));
        return Block(
            [left, right],
            Assign(left, Visit(node.Left)),
            Assign(right, Visit(node.Right)),
            Doubt(Subtract(left, right)),
            MakeBinary(node.NodeType, left, right)
        );
    }

    private ConditionalExpression Doubt(Expression value) => IfThen(Not(Call(IsFinite, value)), Assign(_doubt, Constant(true)));

    private Expression<Action<double[]>> Build(Plan plan)
    {
        var cells = Parameter(typeof(double[]), "cells");
        var parameters = plan
            .Cells.Select(cell => Parameter(cell.Measure == Measure.Flag ? typeof(bool) : typeof(double), cell.Name))
            .ToArray();
        List<Expression> body = [];
        for (var i = 0; i < parameters.Length; i++)
        {
            var variable = _variables[parameters[i]] = Variable(typeof(double), parameters[i].Name);
            if (i < plan.FactIndexes.Length)
            {
                body.Add(Assign(variable, ArrayIndex(cells, Constant(i))));
                continue;
            }

            var formula = plan.FormulaAt(i);
            ParameterExpression[] named = [.. formula.Names.Select(name => parameters[plan.IndexOf(name)])];
            body.AddRange(Evaluation(variable, Parser.Parse(formula.ForRulesEngine(), named, parameters[i].Type)));
            body.Add(Assign(ArrayAccess(cells, Constant(i)), variable));
        }

        return Lambda<Action<double[]>>(Block([_doubt, .. _variables.Values], [.. body, Empty()]), cells);
    }

    private Expression[] Evaluation(ParameterExpression variable, Expression tree)
    {
        var value = Visit(tree);
        return
        [
            Assign(_doubt, Constant(false)),
            Assign(variable, value.Type == typeof(bool) ? Condition(value, Constant(1.0), Constant(0.0)) : value),
            IfThen(OrElse(_doubt, Not(Call(IsFinite, variable))), Assign(variable, Constant(double.NaN))),
        ];
    }
}
