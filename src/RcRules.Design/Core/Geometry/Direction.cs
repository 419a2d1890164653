namespace RcRules.Design.Core.Geometry;

/// <summary>A global axis in plan. X runs from west to east, and Y from south to north.</summary>
internal enum Direction
{
    X,
    Y,
}

internal static class Directions
{
    public static IReadOnlyList<Direction> Both { get; } = [Direction.X, Direction.Y];
}
