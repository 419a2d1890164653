using RcRules.Engine.Evaluation;

namespace RcRules.Engine;

/// <summary>A fact that a sweep varies.</summary>
internal readonly record struct SweptFact(int Cell, double Scale);

/// <summary>
/// One topic evaluated again and again as a few facts change, as in a solver's inner loop. The other facts are gathered
/// and converted only once. It is for one thread, and each run overwrites the worksheet of the one before.
/// </summary>
internal sealed class Sweep
{
    private readonly Provisions _provisions;
    private readonly Plan _plan;
    private readonly double[] _cells;

    internal Sweep(Provisions provisions, Plan plan, Facts facts)
    {
        _provisions = provisions;
        _plan = plan;
        _cells = plan.Start(facts);
    }

    /// <summary>A fact to vary. One that the topic does not take is harmless.</summary>
    public SweptFact Vary(string name)
    {
        _plan.Usage?.NoteFacts([name]);
        return _plan.Has(name) && _plan.IndexOf(name) is var cell && cell < _plan.FactIndexes.Length
            ? new(cell, _plan.ScaleOf(cell))
            : new(-1, 0);
    }

    /// <summary>Changes a fact, in base units.</summary>
    public Sweep Set(SweptFact fact, double value)
    {
        if (fact.Cell >= 0)
        {
            _cells[fact.Cell] = Plan.InFormulaUnits(value, fact.Scale);
        }

        return this;
    }

    /// <summary>Evaluates the topic, as <see cref="Provisions.Screen"/> does.</summary>
    public Worksheet Run() => _provisions.Complete(_cells);
}
