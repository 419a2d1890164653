namespace RcRules.Engine.Evaluation;

/// <summary>Facts that no longer change, such as a member's materials. Any number of threads may start worksheets from them.</summary>
internal sealed class SettledFacts(FactSlots slots, double[] values)
{
    // A member that is checked once would keep its gathered facts for nothing; a search or a force table soon passes this.
    private const int WorthKeeping = 64;
    private const int Places = 32;

    private Gathered?[]? _kept;
    private int _uses;

    public FactSlots Slots => slots;

    public IEnumerable<string> Names() => slots.NamesWhere(slot => slot < values.Length && !double.IsNaN(values[slot]));

    /// <summary>A fresh worksheet with these facts in its first cells, in the units of its formulas.</summary>
    public double[] Start(Plan plan)
    {
        var cells = new double[plan.Cells.Length];
        if (_kept?[plan.Number & (Places - 1)] is { } gathered && gathered.Plan == plan)
        {
            gathered.Cells.AsSpan().CopyTo(cells);
        }
        else
        {
            Gather(plan, cells);
        }

        return cells;
    }

    /// <summary>These facts with some changes, made in order.</summary>
    public SettledFacts With(ReadOnlySpan<int> changedSlots, ReadOnlySpan<double> changedValues)
    {
        var length = values.Length;
        foreach (var slot in changedSlots)
        {
            length = Math.Max(length, slot + 1);
        }

        var merged = new double[length];
        values.CopyTo(merged, 0);
        merged.AsSpan(values.Length).Fill(double.NaN);
        for (var i = 0; i < changedSlots.Length; i++)
        {
            merged[changedSlots[i]] = changedValues[i];
        }

        return new(slots, merged);
    }

    private void Gather(Plan plan, double[] cells)
    {
        if (plan.FactSlots != slots)
        {
            throw new ArgumentException("These facts belong to another rule set.", nameof(plan));
        }

        var needed = plan.FactIndexes;
        for (var cell = 0; cell < needed.Length; cell++)
        {
            cells[cell] = needed[cell] < values.Length ? Plan.InFormulaUnits(values[needed[cell]], plan.ScaleOf(cell)) : double.NaN;
        }

        if (_kept is not null || ++_uses > WorthKeeping)
        {
            (_kept ??= new Gathered?[Places])[plan.Number & (Places - 1)] ??= new(plan, cells[..needed.Length]);
        }
    }

    private sealed record Gathered(Plan Plan, double[] Cells);
}
