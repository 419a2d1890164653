namespace RcRules.Model;

/// <summary>How much live load a member, or a whole building, can take.</summary>
/// <param name="Factor">
/// The greatest multiple of the given live load under which every strength and service check that can be made passes; null where
/// there is no rating.
/// </param>
public sealed record Rating(double? Factor)
{
    /// <summary>The check that stops it, as it stands just above that load.</summary>
    public CheckResult? Limit { get; init; }

    /// <summary>For a building, the member whose check that is.</summary>
    public string? MemberId { get; init; }

    /// <summary>Why there is no rating.</summary>
    public string? Reason { get; init; }

    /// <summary>The checks that cannot be made under any live load. Where there are any, the factor is only an upper bound.</summary>
    public IReadOnlyList<CheckResult> NotChecked { get; init; } = [];

    /// <summary>The detailing checks that fail under the rated load, the worst case of each. They do not limit the factor.</summary>
    public IReadOnlyList<CheckResult> DetailingFaults { get; init; } = [];

    /// <summary>The live loads that the factor multiplies, as the file gives them.</summary>
    public IReadOnlyList<LiveLoad> Loads { get; init; } = [];
}

/// <summary>A live load, and what it stands on: a member, or a building's floors.</summary>
public sealed record LiveLoad(string On, Quantity Given);
