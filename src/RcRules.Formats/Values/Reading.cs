using RcRules.Model;

namespace RcRules.Formats;

/// <summary>What a parser needs to know beside the text of one value, and what it notices about that text.</summary>
internal sealed class Reading(UnitSystem units, string? columnUnit = null)
{
    public UnitSystem Units { get; } = units;

    public string? ColumnUnit { get; } = columnUnit;

    /// <summary>Whether the file is of a kind that has decimal commas.</summary>
    public bool ExpectsDecimalComma { get; init; }

    public SharedSteel? Steel { get; init; }

    public Habits Habits { get; private set; }

    public void Notice(Habits habits) => Habits |= habits;
}
