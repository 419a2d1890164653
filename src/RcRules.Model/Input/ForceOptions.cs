namespace RcRules.Model;

/// <summary>
/// Which rows of a force table to use. A pattern is a name in any letter case, in which * stands for any text and ? for any one
/// character. One string may hold several entries between commas.
/// </summary>
public sealed record ForceOptions
{
    /// <summary>Patterns of the factored combinations. With none, every combination that is not named as a service one is taken.</summary>
    public IReadOnlyList<string> Combinations { get; init; } = [];

    /// <summary>Patterns of the service combinations, which size footings and are never factored demands.</summary>
    public IReadOnlyList<string> ServiceCombinations { get; init; } = [];

    /// <summary>Unfactored load cases that load footings, and frames that have no combinations, each a pattern and a kind of load: "Dead=dead", "EQ*=seismic".</summary>
    public IReadOnlyList<string> LoadCases { get; init; } = [];

    /// <summary>Keeps every row, as sizing needs. Otherwise a member keeps only the rows that govern its checks.</summary>
    public bool KeepAllRows { get; init; }

    /// <summary>Whether each combination is for strength, where a model says.</summary>
    internal IReadOnlyDictionary<string, bool>? Purposes { get; init; }

    /// <summary>Stops the reading.</summary>
    public CancellationToken Cancellation { get; init; }
}
