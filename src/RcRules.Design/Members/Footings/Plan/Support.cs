using RcRules.Design.Core.Geometry;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>A column or a wall on a base. The only one on its base has no name.</summary>
internal sealed record Support(string? Name, Rect Footprint, Field<Steel> DowelField)
{
    public const double WallProportion = 4;

    /// <summary>The direction in which a wall runs; null for a column.</summary>
    public LocalAxis? WallAlong { get; init; }

    public bool IsMasonry { get; init; }

    /// <summary>Its own dowels, which stand in place of the member's.</summary>
    public Steel? OwnDowels { get; init; }

    /// <summary>The length of a wall; nothing for a column.</summary>
    public double Run => WallAlong is { } axis ? Footprint.Size[axis] : 0;

    /// <summary>The case under which the development of its dowels is reported.</summary>
    public string DowelCase => Name is null ? "dowels" : $"{Name}, dowels";

    /// <summary>Whether a loaded area is so much longer one way than the other that it acts as a wall.</summary>
    public static bool ActsAsWall(Xy size, LocalAxis along) => size[along] > WallProportion * size[along.Across()];
}
