using RcRules.Design.Core.Geometry;
using RcRules.Mechanics.Plates;
using RcRules.Mechanics.Soil;

namespace RcRules.Design.Members.Footings;

/// <summary>The rigid method: the pressure is a plane, cut off where it would be tension, and actions follow from statics.</summary>
internal sealed class RigidReaction : SoilReaction
{
    private readonly RigidBase _base;
    private (Rect Area, Resultant Force)? _imbalance;

    private RigidReaction(BaseLoad baseLoad, RigidBase solved)
        : base(baseLoad) => _base = solved;

    public override double MaxPressure => _base.MaxPressure;

    public override double Contact => _base.ContactFraction;

    public override bool PushesEverywhere => _base.WithinKern && _base.MinPressure >= BaseLoad.Weight;

    /// <summary>The reaction to a case; null where the base lifts or overturns.</summary>
    public static RigidReaction? Solve(BaseLoad baseLoad) =>
        RigidBase.Solve(baseLoad.Plan.Size.X, baseLoad.Plan.Size.Y, baseLoad.Total, baseLoad.Applied.Moment.Y, baseLoad.Applied.Moment.X)
            is { } solved
            ? new(baseLoad, solved)
            : null;

    public override double PressureAt(Xy point) => _base.PressureAt(point.X, point.Y);

    /// <summary>
    /// The loads on one strip do not balance the soil under it. Its neighbours make up the difference, taken as linear along
    /// it; these cancel between strips, so that together they carry exactly the moment and shear of the whole base.
    /// </summary>
    public override CutForces Cut(Strip strip, double position)
    {
        if (_imbalance?.Area != strip.Area)
        {
            _imbalance = (strip.Area, Upward(strip.Area));
        }

        var (axis, imbalance) = (strip.LocalAxis, _imbalance.Value.Force);
        var beyond = strip.Area.Between(axis, position, strip.Area.Max[axis]);
        var net = Upward(beyond) - new Patch(strip.Area, imbalance.Force, imbalance.MomentAbout(strip.Area.Centre)).Over(beyond);
        var moment = net.Moment[axis] - (net.Force * position);
        return new(moment, -net.Force, Math.Max(0, moment), Math.Max(0, -moment));
    }

    protected override Resultant SoilOver(Rect area)
    {
        var soil = _base.Over(area.Min.X, area.Max.X, area.Min.Y, area.Max.Y);
        return new(soil.Force, new(soil.MomentY, soil.MomentX));
    }

    private Resultant Upward(Rect area) => NetOver(area) - BaseLoad.AppliedOver(area);
}
