using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>
/// Where a check is made: the force case or the place, the load combination, and whether forces and areas belong to a
/// design strip. Of several checks with one id and one case, the report keeps the worst.
/// </summary>
internal readonly record struct At(string? Case = null, string? Combination = null, bool PerStrip = false)
{
    /// <summary>What called for the checks, where only some members reach them.</summary>
    public CalledFor? CalledFor { get; init; }

    /// <summary>A table that goes with one of the checks.</summary>
    public CheckWorkings? Workings { get; init; }

    /// <summary>The bars that it is made on, where a sizer has several sets to choose.</summary>
    public CheckedBars? Bars { get; init; }

    /// <summary>For the same check as <see cref="Workings"/>: calculations that led up to its facts, such as a neighbour's strength, for the report to print first.</summary>
    public Func<IEnumerable<Step>>? Preamble { get; init; }
}

/// <summary>How analysis found a fact of one check. The table is made only if a report prints it.</summary>
internal sealed record CheckWorkings(string CheckId, Func<Table?> Table);
