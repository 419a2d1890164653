using RcRules.Model;

namespace RcRules.Engine;

/// <summary>A clause of the book that applies to some types of member, whether or not a rule checks it.</summary>
internal sealed record ClauseEntry(string Clause, string Title, IReadOnlyList<string> Types, SourcePlace Place)
{
    /// <summary>The topic that holds a set's register.</summary>
    public const string TopicName = "clauses";

    public ClauseCondition? When { get; init; }

    /// <summary>The ids of the rules that verify it.</summary>
    public required IReadOnlyList<string> Checks { get; init; }

    /// <summary>The input or manual check that it needs where none of those was reached.</summary>
    public string? Needs { get; init; }

    /// <summary>Why it does not apply, where its condition does not hold or nothing called for its checks.</summary>
    public string? Otherwise { get; init; }
}

/// <summary>
/// A member gives any of some fields and none of others, any of some checks applies to it, and it is or is not a mark of a building.
/// What is left empty holds.
/// </summary>
internal sealed record ClauseCondition(
    IReadOnlyList<string> Gives,
    IReadOnlyList<string> Lacks,
    IReadOnlyList<string> Applies,
    bool? InBuilding
);
