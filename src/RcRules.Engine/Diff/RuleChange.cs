using RcRules.Model;

namespace RcRules.Engine;

/// <summary>What a topic holds that can differ between rule sets.</summary>
public enum RuleEntry
{
    /// <summary>A check.</summary>
    Rule,

    /// <summary>A value that a formula gives.</summary>
    Value,

    /// <summary>A table.</summary>
    Table,

    /// <summary>A field that a set of loads takes.</summary>
    Input,

    /// <summary>A fact that a set of loads reads from a table.</summary>
    Lookup,

    /// <summary>A sentence that a set of loads adds to a report.</summary>
    Notice,
}

/// <summary>How an entry differs.</summary>
public enum ChangeKind
{
    /// <summary>A formula or a number differs.</summary>
    Changed,

    /// <summary>Only the second set has it.</summary>
    Added,

    /// <summary>Only the first set has it.</summary>
    Removed,

    /// <summary>Only its clause differs.</summary>
    Renumbered,
}

/// <summary>A rule, value or table that differs between two rule sets.</summary>
public sealed record RuleChange(string Topic, RuleEntry Entry, string Name, string Title, ChangeKind Kind)
{
    /// <summary>Its clause in the first set.</summary>
    public string? ClauseBefore { get; init; }

    /// <summary>Its clause in the second set.</summary>
    public string? ClauseAfter { get; init; }

    /// <summary>The formulas or rows that differ.</summary>
    public IReadOnlyList<PartChange> Parts { get; init; } = [];
}

/// <summary>One formula ("capacity, 318M") or row of an entry, as text in each set; null where a set lacks it.</summary>
public sealed record PartChange(string Part, string? Before, string? After)
{
    /// <summary>The first set's formula with its symbols, for typesetting; null for a row.</summary>
    public Formula? FormulaBefore { get; init; }

    /// <summary>The second set's formula with its symbols; null for a row.</summary>
    public Formula? FormulaAfter { get; init; }
}
