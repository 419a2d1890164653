using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Shared.Punching;

/// <summary>A thickening of the slab, centred on a column: its size in plan, and how far it projects below the slab.</summary>
internal readonly record struct DropPanel(Xy Size, double Depth);

/// <summary>An opening in a slab, placed from the centre of the column.</summary>
internal readonly record struct Opening(Rect Area, bool IsInColumnStrip);

/// <summary>A column under a slab. The column's centre is the origin, X runs along columnH, and any edges are on the negative sides.</summary>
internal sealed record SlabSupport(Xy Column)
{
    // Further than any section reaches.
    private const double Far = 1e6;

    /// <summary>Whether an edge of the slab cuts across X.</summary>
    public bool HasEdgeX { get; init; }

    public bool HasEdgeY { get; init; }

    /// <summary>From the outer face of the column to each such edge.</summary>
    public double Overhang { get; init; }

    public DropPanel? Drop { get; init; }

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    public Rect Footprint => Rect.Around(default, Column);

    public Rect Slab => new(new(Start(LocalAxis.Length), Start(LocalAxis.Width)), new(Far, Far));

    /// <summary>The part of the drop panel that is under the slab.</summary>
    public Rect? DropArea => Drop is { } drop ? Rect.Around(default, drop.Size).Within(Slab) : null;

    public bool HasEdge(LocalAxis axis) => axis == LocalAxis.Length ? HasEdgeX : HasEdgeY;

    /// <summary>The least distance from the column to an area.</summary>
    public double GapTo(Rect area)
    {
        var between = area.Within(Footprint).Size;
        return new Xy(Math.Min(0, between.X), Math.Min(0, between.Y)).Norm;
    }

    private double Start(LocalAxis axis) => HasEdge(axis) ? -(Column[axis] / 2) - Overhang : -Far;
}
