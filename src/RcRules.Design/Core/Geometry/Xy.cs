namespace RcRules.Design.Core.Geometry;

/// <summary>A member's own axis in plan. X runs along a base's length and Y along its width.</summary>
internal enum LocalAxis
{
    Length,
    Width,
}

internal static class LocalAxes
{
    public static IReadOnlyList<LocalAxis> Both { get; } = [LocalAxis.Length, LocalAxis.Width];

    public static LocalAxis Across(this LocalAxis axis) => axis == LocalAxis.Length ? LocalAxis.Width : LocalAxis.Length;

    public static string Name(this LocalAxis axis) => axis == LocalAxis.Length ? "length" : "width";
}

/// <summary>
/// A value for each direction in plan: a position from the centre, a size, or the moments that press each + edge down.
/// </summary>
internal readonly record struct Xy(double X, double Y)
{
    public double Norm => double.Hypot(X, Y);

    public double Product => X * Y;

    public double this[LocalAxis axis] => axis == LocalAxis.Length ? X : Y;

    public static Xy Of(LocalAxis axis, double along, double across) => axis == LocalAxis.Length ? new(along, across) : new(across, along);

    public static Xy operator +(Xy a, Xy b) => new(a.X + b.X, a.Y + b.Y);

    public static Xy operator -(Xy a, Xy b) => new(a.X - b.X, a.Y - b.Y);

    public static Xy operator *(double factor, Xy a) => new(factor * a.X, factor * a.Y);
}
