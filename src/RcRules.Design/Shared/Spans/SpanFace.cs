using RcRules.Design.Core.Checking;

namespace RcRules.Design.Shared.Spans;

/// <summary>The bottom or the top bars at a place, as a check of moment, shear or deflection counts on them.</summary>
internal sealed record SpanFace(Place Place, bool Bottom) : CheckedBars;
