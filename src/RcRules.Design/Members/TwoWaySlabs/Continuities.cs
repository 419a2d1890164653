using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>
/// In place of a panel's <c>continuous</c>: each set of those edges over which one of the like panels that share its design
/// continues, or may. The design must serve each. The report shows the workings of the first.
/// </summary>
internal sealed record Continuities(IReadOnlyList<Edges> Each) : IAnalysisValue
{
    public bool Equals(Continuities? other) => other is not null && Each.SequenceEqual(other.Each);

    public override int GetHashCode() => Each.Count;
}
