namespace RcRules.Design.Core.Geometry;

/// <summary>A rectangle in plan, with its sides along those of the base.</summary>
internal readonly record struct Rect(Xy Min, Xy Max)
{
    public Xy Size => Max - Min;

    public Xy Centre => 0.5 * (Min + Max);

    public double Area => Math.Max(0, Size.X) * Math.Max(0, Size.Y);

    public static Rect Around(Xy centre, Xy size) => new(centre - (0.5 * size), centre + (0.5 * size));

    public Rect Grown(double by) => new(Min - new Xy(by, by), Max + new Xy(by, by));

    /// <summary>The part that lies in another; it has no area where they do not meet.</summary>
    public Rect Within(Rect other) =>
        new(
            new(Math.Max(Min.X, other.Min.X), Math.Max(Min.Y, other.Min.Y)),
            new(Math.Min(Max.X, other.Max.X), Math.Min(Max.Y, other.Max.Y))
        );

    /// <summary>The least rectangle that holds both.</summary>
    public Rect Joined(Rect other) =>
        new(
            new(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y)),
            new(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y))
        );

    /// <summary>The same rectangle with other ends in one direction.</summary>
    public Rect Between(LocalAxis axis, double from, double to) =>
        new(Xy.Of(axis, from, Min[axis.Across()]), Xy.Of(axis, to, Max[axis.Across()]));

    /// <summary>From this rectangle to the nearer side of one around it, in one direction.</summary>
    public double MarginIn(Rect outer, LocalAxis axis) => Math.Min(Min[axis] - outer.Min[axis], outer.Max[axis] - Max[axis]);
}
