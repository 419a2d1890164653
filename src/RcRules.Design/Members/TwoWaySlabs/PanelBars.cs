using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>The sets of bars that run in one direction of a panel.</summary>
internal enum PanelFace
{
    Bottom,
    TopAtContinuousEdge,
    TopAtOuterEdge,
}

internal sealed record PanelBars(Direction Direction, PanelFace Face) : CheckedBars;
