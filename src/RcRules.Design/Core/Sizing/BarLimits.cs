using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Sizing;

/// <summary>
/// The diameters that the rules have left open, both ends excluded. A rule on a member's largest bar names no face to change, so
/// it takes sizes out of the stock.
/// </summary>
internal sealed record BarLimits(double Above = 0, double Below = double.PositiveInfinity)
{
    public bool Allows(BarSize bar) => bar.Diameter > Above && bar.Diameter < Below;

    public BarLimits Heeding(Objection objection) =>
        objection is not { Bars: LargestBar { Size.Diameter: var diameter }, IsFailure: true }
            ? this
            : (objection.Remedy.Cures[MemberPart.Bars] & (Changes.Smaller | Changes.Larger)) switch
            {
                Changes.Smaller => this with { Below = Math.Min(Below, diameter) },
                Changes.Larger => this with { Above = Math.Max(Above, diameter) },
                _ => this,
            };
}
