using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>The greatest size that each action has in some rows, in each of its two senses, and the case that gives it.</summary>
internal sealed class Extremes
{
    private readonly (double Size, string? Case)[] _greatest = new (double, string?)[2 * ActionFields.Count];

    public (double Size, string? Case) this[int action, bool isNegative] => _greatest[(2 * action) + (isNegative ? 1 : 0)];

    public double Largest(int action) => Math.Max(this[action, false].Size, this[action, true].Size);

    public void Add(in ForceRow row)
    {
        for (var action = 0; action < ActionFields.Count; action++)
        {
            var value = ActionFields.ValueOf(row, action);
            ref var greatest = ref _greatest[(2 * action) + (value < 0 ? 1 : 0)];
            greatest = Math.Abs(value) > greatest.Size ? (Math.Abs(value), row.Case) : greatest;
        }
    }
}
