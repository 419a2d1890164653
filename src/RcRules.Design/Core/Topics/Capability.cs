using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>
/// Some topics that a rule set has or lacks together. A set of some kind that does not list its own has those that are
/// <paramref name="Implied"/>.
/// </summary>
internal sealed record Capability(string Name, string Title, string Kind, bool Implied)
{
    /// <summary>Whether it serves only a design that names the set for it, so that a set without it lacks nothing.</summary>
    public bool IsOptional { get; init; }
}

/// <summary>What C# gives one topic, and what it needs of it.</summary>
internal sealed record TopicContract(string Name, Capability Capability)
{
    /// <summary>Whether its rules are made. Those of any other topic would never run.</summary>
    public bool IsChecked { get; init; }

    /// <summary>Whether only other topics use it, so that a set may do without.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The facts that it may be given. One with no measure has whichever the set declares.</summary>
    public required IReadOnlyDictionary<string, Measure?> Facts { get; init; }

    /// <summary>The values that are read from it.</summary>
    public required IReadOnlyDictionary<string, Measure?> Values { get; init; }

    /// <summary>The tables that are read from it, each with its columns.</summary>
    public required IReadOnlyDictionary<string, List<string>> Tables { get; init; }

    /// <summary>The ids of the rules that every set must have.</summary>
    public required IReadOnlyList<string> Rules { get; init; }

    /// <summary>The rules that only some books have, by the id of the set that must have them.</summary>
    public required IReadOnlyDictionary<string, List<string>> RulesOf { get; init; }
}
