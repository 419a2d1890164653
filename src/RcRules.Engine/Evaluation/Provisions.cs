using RcRules.Engine.Evaluation;
using RcRules.Engine.Language;

namespace RcRules.Engine;

/// <summary>One topic of a rule set in one form of the code. Each way of evaluating it is compiled when it is first used.</summary>
internal sealed class Provisions
{
    // Compiling a topic takes about as long as interpreting it this many times.
    private const int WorthCompiling = 1_000;

    private readonly Plan _plan;
    private readonly Lazy<Executor> _executor;
    private readonly Lazy<Action<double[]>> _compiled;
    private Action<double[]>? _fused;
    private int _uses;

    internal Provisions(Plan plan)
    {
        _plan = plan;
        _executor = new(() => new(plan, Complete));
        _compiled = new(() => FusedCompiler.Compile(plan));
    }

    /// <summary>The topic.</summary>
    public Topic Topic => _plan.Topic;

    /// <summary>The fact or value of a name, if its worksheets hold it.</summary>
    public NamedDefinition? Find(string name) => _plan.Has(name) ? _plan.Cells[_plan.IndexOf(name)] : null;

    /// <summary>Records from now on how it is used.</summary>
    public void Watch(TopicUsage usage) => _plan.Usage = usage;

    /// <summary>Evaluates the topic on RulesEngine's own executor. Every reported check comes from here.</summary>
    public Worksheet Execute(Facts facts)
    {
        _plan.Usage?.IsChecked = true;
        return new(_plan, _executor.Value.Run(facts));
    }

    /// <summary>
    /// Evaluates the topic for a search, or for a value that feeds a check: interpreted at first, and fused once it has been
    /// used often enough to repay compiling.
    /// </summary>
    public Worksheet Screen(Facts facts) => Complete(_plan.Start(facts));

    /// <summary>Starts a run of evaluations in which only a few of these facts change.</summary>
    public Sweep Sweep(Facts facts) => new(this, _plan, facts);

    /// <summary>Evaluates the topic with one delegate fused from the trees that RulesEngine parsed: the executor's answers, far sooner.</summary>
    public Worksheet Fuse(Facts facts)
    {
        _fused = _compiled.Value;
        return Screen(facts);
    }

    /// <summary>Evaluates the topic by walking its formulas: the same answers with nothing to compile, for a few evaluations.</summary>
    public Worksheet Interpret(Facts facts) => Interpret(_plan.Start(facts));

    /// <summary>The same on facts that are already in the units of the formulas.</summary>
    public Worksheet Interpret(Func<string, double> factOf) =>
        Interpret([.. _plan.Cells.Select(cell => cell is FactDefinition ? factOf(cell.Name) : 0)]);

    internal Worksheet Complete(double[] cells)
    {
        if (_fused is null && Interlocked.Increment(ref _uses) < WorthCompiling)
        {
            return Interpret(cells);
        }

        (_fused ??= _compiled.Value)(cells);
        return new(_plan, cells);
    }

    private Worksheet Interpret(double[] cells)
    {
        double ValueOf(string name) => cells[_plan.IndexOf(name)];
        var valueOf = ValueOf;
        for (var i = _plan.FactIndexes.Length; i < cells.Length; i++)
        {
            var value = Interpreter.Evaluate(_plan.FormulaAt(i).Tree, valueOf);
            cells[i] = double.IsFinite(value) ? value : double.NaN;
        }

        return new(_plan, cells);
    }
}
