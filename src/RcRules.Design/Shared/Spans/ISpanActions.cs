using RcRules.Design.Core.Checking;
using RcRules.Mechanics.Beams;

namespace RcRules.Design.Shared.Spans;

/// <summary>
/// A factored moment that a place must carry, sagging positive. <see cref="Explain"/> works it out again in a
/// calculation, where it has a formula for the report to show.
/// </summary>
internal sealed record MomentDemand(Place Place, double Mu, string Combination, Action<Calculation>? Explain = null)
{
    public bool Sags => Mu > 0;

    /// <summary>The place's name. A span that hogs, or a support that sags, is told apart by its face.</summary>
    public string Case => Sags != Place.IsSupport ? Place.Name : Place.Name + (Sags ? " bottom" : " top");
}

/// <summary>The factored actions at a point of a span, over every combination and pattern, and the combination of the larger shear.</summary>
internal readonly record struct PointActions(Extremes Shear, Extremes Moment, string Combination)
{
    public double Vu => Math.Max(Shear.Max, -Shear.Min);
}

/// <summary>The factored actions on a member with spans, by either method of analysis.</summary>
internal interface ISpanActions
{
    IReadOnlyList<MomentDemand> Moments { get; }

    /// <summary>x is from the centre of the span's left support.</summary>
    PointActions At(int span, double x, Side side);

    /// <summary>The least factored reaction of a support, upward positive, and its combination.</summary>
    (double Force, string Combination) LeastReaction(int support);
}
