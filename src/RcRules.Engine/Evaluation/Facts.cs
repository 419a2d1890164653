using System.Runtime.CompilerServices;
using RcRules.Engine.Evaluation;

namespace RcRules.Engine;

/// <summary>
/// What is known of a member, by the names that rule files use, in base units. A fact that is not set is undefined, and
/// so is whatever a formula makes of it. A fact that no formula names is harmless: editions need different ones.
/// </summary>
internal sealed class Facts
{
    private const int MostChanges = 24;

    // A rule set knows hundreds of facts, and a check sets a dozen on a copy of the member's. So a copy shares its
    // original's values, which never change, and lists only its own, of which the last counts.
    private SettledFacts _settled;
    private PerChange<int> _changedSlots;
    private PerChange<double> _changedValues;
    private int _changes;
    private SettledFacts? _forCopies;

    internal Facts(SettledFacts settled) => _settled = settled;

    /// <summary>Sets a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Facts Set(string name, double value) => Set(_settled.Slots.IndexOf(name), value);

    /// <summary>Sets a number, or makes the fact undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Facts Set(string name, double? value) => Set(name, value ?? double.NaN);

    /// <summary>Sets a yes or no.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Facts Set(string name, bool value) => Set(name, value ? 1.0 : 0.0);

    /// <summary>A copy that can be changed on its own.</summary>
    public Facts Copy() => new(_forCopies ??= Settled());

    /// <summary>The facts that have a value.</summary>
    internal IEnumerable<string> Names() => Settled().Names();

    /// <summary>A fresh worksheet with the facts that a topic needs in its first cells, in the units of its formulas.</summary>
    internal double[] Start(Plan plan)
    {
        var (cells, cellOfSlot) = (_settled.Start(plan), plan.CellOfSlot);
        for (var i = 0; i < _changes; i++)
        {
            if ((uint)_changedSlots[i] < (uint)cellOfSlot.Length && cellOfSlot[_changedSlots[i]] is >= 0 and var cell)
            {
                cells[cell] = Plan.InFormulaUnits(_changedValues[i], plan.ScaleOf(cell));
            }
        }

        return cells;
    }

    private Facts Set(int slot, double value)
    {
        if (_changes == MostChanges)
        {
            (_settled, _changes) = (Settled(), 0);
        }

        (_changedSlots[_changes], _changedValues[_changes]) = (slot, value);
        _changes++;
        _forCopies = null;
        return this;
    }

    private SettledFacts Settled() => _settled.With(_changedSlots[.._changes], _changedValues[.._changes]);

    [InlineArray(MostChanges)]
    private struct PerChange<T>
    {
        private T _first;
    }
}
