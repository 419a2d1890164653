namespace RcRules.Design.Core.Geometry;

/// <summary>The edges of a rectangle in plan.</summary>
[Flags]
internal enum Edges
{
    None = 0,
    West = 1,
    East = 2,
    South = 4,
    North = 8,
}

internal static class PlanEdges
{
    public static IReadOnlyList<Edges> All { get; } = [Edges.West, Edges.East, Edges.South, Edges.North];

    /// <summary>The two edges that a span rests on.</summary>
    public static IReadOnlyList<Edges> Ends(Direction direction) =>
        direction == Direction.X ? [Edges.West, Edges.East] : [Edges.South, Edges.North];

    /// <summary>The span that rests on an edge.</summary>
    public static Direction Across(Edges edge) => edge is Edges.West or Edges.East ? Direction.X : Direction.Y;

    public static string NameOf(Edges edge) =>
        edge switch
        {
            Edges.West => "west",
            Edges.East => "east",
            Edges.South => "south",
            _ => "north",
        };
}
