using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>A rectangular panel: its clear spans, and the edges over which the slab continues.</summary>
internal readonly record struct Panel(double SpanX, double SpanY, Edges Continuous)
{
    public bool IsSquare => Math.Abs(SpanX - SpanY) <= 1e-9 * SpanX;

    /// <summary>The direction of the shorter span. In a square it is the more continuous one, so that turning it changes nothing.</summary>
    public Direction Short =>
        (IsSquare ? ContinuousEnds(Direction.X) >= ContinuousEnds(Direction.Y) : SpanX < SpanY) ? Direction.X : Direction.Y;

    public Direction Long => Short == Direction.X ? Direction.Y : Direction.X;

    /// <summary>The corners at which two discontinuous edges meet.</summary>
    public int ExteriorCorners => (2 - ContinuousEnds(Direction.X)) * (2 - ContinuousEnds(Direction.Y));

    public double Span(Direction direction) => direction == Direction.X ? SpanX : SpanY;

    public double Length(Edges edge) => PlanEdges.Across(edge) == Direction.X ? SpanY : SpanX;

    public bool IsContinuous(Edges edge) => (Continuous & edge) != 0;

    public int ContinuousEnds(Direction direction) => PlanEdges.Ends(direction).Count(IsContinuous);
}
