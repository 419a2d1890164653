using RcRules.Design.Core.Checking;

namespace RcRules.Design.Shared.Spans;

/// <summary>The bottom or the top bars at a place, as a check of moment, shear or deflection counts on them.</summary>
internal sealed record SpanFace(Place Place, bool Bottom) : CheckedBars
{
    /// <summary>The bottom and then the top, as values of <see cref="Bottom"/>.</summary>
    public static IReadOnlyList<bool> Both { get; } = [true, false];
}
