using RcRules.Design.Core.Geometry;
using RcRules.Mechanics.Plates;

namespace RcRules.Design.Members.Footings;

/// <summary>The soil's reaction to one case, and the actions that follow in the base.</summary>
internal abstract class SoilReaction(BaseLoad baseLoad)
{
    public BaseLoad BaseLoad => baseLoad;

    public abstract double MaxPressure { get; }

    /// <summary>The share of the base that bears on the soil.</summary>
    public abstract double Contact { get; }

    /// <summary>Whether the soil is known to push harder than the base weighs everywhere, so that no cantilever hangs.</summary>
    public virtual bool PushesEverywhere => false;

    public abstract double PressureAt(Xy point);

    /// <summary>The actions across a strip at a position along it: sagging positive, and the shear as the moment's slope.</summary>
    public abstract CutForces Cut(Strip strip, double position);

    /// <summary>The push of the soil on a part of the base, less the weight of that part and of what lies on it.</summary>
    public Resultant NetOver(Rect area) => SoilOver(area) - Resultant.At(area.Centre, baseLoad.Weight * area.Area);

    protected abstract Resultant SoilOver(Rect area);
}
