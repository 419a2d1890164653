using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Earthquake;

namespace RcRules.Design.Members.Columns;

/// <summary>What a checked column gives its neighbours.</summary>
internal sealed class FrameColumn(ColumnEarthquake earthquake, Cage cage) : IFrameColumn
{
    public JointColumn AtJoint => field ??= earthquake.AtJoint(cage);

    public MomentStrength? At(double axial, Direction along, double fyFactor = 1) => AtJoint.Strengths.At(axial, along, fyFactor);
}
