using RcRules.Design.Core.Checking;

namespace RcRules.Design.Shared.Spans;

/// <summary>The supports that a member is cast with. Its bars hold it down there, and the structure gives the pull to the support.</summary>
internal sealed class CastSupports(IEnumerable<int> supports) : IAnalysisValue
{
    private readonly HashSet<int> _supports = [.. supports];

    public static bool Has(Calculation calculation, int support) =>
        calculation.Handover.Find<CastSupports>()?._supports.Contains(support) == true;

    public override bool Equals(object? obj) => obj is CastSupports other && other._supports.SetEquals(_supports);

    public override int GetHashCode() => _supports.Count;
}
