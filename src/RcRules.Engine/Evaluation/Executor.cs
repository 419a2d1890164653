using System.Runtime.InteropServices;
using RcRules.Model;
using RulesEngine.Models;

namespace RcRules.Engine.Evaluation;

/// <summary>Fills a worksheet by running the topic on RulesEngine.</summary>
internal sealed class Executor
{
    private const int Remembered = 256;

    // Members share their materials, cover and bars, so most calls repeat one that RulesEngine has just answered.
    private readonly double[]?[] _answers = new double[Remembered][];
    private readonly Plan _plan;
    private readonly Func<double[], Worksheet> _screen;
    private readonly string[] _names;
    private readonly RulesEngine.RulesEngine _engine;
    private readonly string _workflowName;

    public Executor(Plan plan, Func<double[], Worksheet> screen)
    {
        (_plan, _screen) = (plan, screen);

        // A rule's parts run as globals under a name of their own: RulesEngine compiles each rule's locals separately,
        // which doubles the time to the first result.
        _names = [.. plan.Cells.Select((cell, index) => index < plan.NamedCount ? cell.Name : $"{cell.Name}_{index}")];
        var workflow = new Workflow
        {
            GlobalParams =
            [
                .. Enumerable
                    .Range(plan.FactIndexes.Length, plan.Cells.Length - plan.FactIndexes.Length)
                    .Select(cell => new ScopedParam { Name = _names[cell], Expression = plan.FormulaAt(cell).ForRulesEngine() }),
            ],

            // Values come out of RulesEngine only with a rule's result.
            Rules = plan.Rules.Length > 0 ? [.. plan.Rules.Select(Comparison)] : [new Rule { RuleName = "values", Expression = "true" }],
        };
        (_engine, _workflowName) = (SharedEngine.Add(workflow), workflow.WorkflowName);
    }

    /// <summary>The filled worksheet, which may be shared and must not be changed.</summary>
    public double[] Run(Facts facts)
    {
        var cells = _plan.Start(facts);
        var given = MemoryMarshal.AsBytes(cells.AsSpan(0, _plan.FactIndexes.Length));
        HashCode hash = default;
        hash.AddBytes(given);
        ref var answer = ref _answers[hash.ToHashCode() & (Remembered - 1)];
        if (Volatile.Read(ref answer) is { } known && MemoryMarshal.AsBytes(known.AsSpan()).StartsWith(given))
        {
            return known;
        }

        Volatile.Write(ref answer, Complete(cells));
        return cells;
    }

    private double[] Complete(double[] cells)
    {
        var results = Execute(cells);
        var values = results[0].Inputs;

        // RulesEngine takes a comparison with an undefined number as "no", so our own evaluation says which values are undefined.
        _screen(cells);
        for (var i = _plan.FactIndexes.Length; i < cells.Length; i++)
        {
            cells[i] =
                double.IsNaN(cells[i]) ? double.NaN
                : values[_names[i]] is bool flag ? (flag ? 1 : 0)
                : (double)values[_names[i]];
        }

        for (var i = 0; i < _plan.Rules.Length; i++)
        {
            if (!results[i].IsSuccess && new Worksheet(_plan, cells).Status(i) == CheckStatus.Pass)
            {
                throw new RuleGapException($"RulesEngine fails {_plan.Rules[i].Rule.Id}, though its ratio passes.");
            }
        }

        return cells;
    }

    private Rule Comparison(RuleCells rule) =>
        new()
        {
            RuleName = rule.Rule.Id,
            Expression = $"{_names[rule.Demand]} <= {_names[rule.Capacity]} * {NumberText.Exact(Verdicts.LargestPassingRatio)}",
        };

    /// <summary>RulesEngine's bare call, on a worksheet whose facts are filled in.</summary>
    public List<RuleResultTree> Execute(double[] cells)
    {
        var inputs = new RuleParameter[_plan.FactIndexes.Length];
        for (var i = 0; i < inputs.Length; i++)
        {
            inputs[i] = new(_names[i], _plan.Cells[i].Measure == Measure.Flag ? cells[i] == 1 : cells[i]);
        }

        try
        {
            // No rule has an action, so the task is complete when it is returned.
            return _engine.ExecuteAllRulesAsync(_workflowName, inputs).AsTask().GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new RuleGapException($"RulesEngine could not run the topic '{_plan.Topic.Name}': {error.Message}");
        }
    }
}
