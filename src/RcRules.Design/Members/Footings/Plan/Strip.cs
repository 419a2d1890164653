using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>What a strip is checked for.</summary>
[Flags]
internal enum StripUse
{
    Bending = 1,
    Shear = 2,
    Both = Bending | Shear,

    /// <summary>It is a transverse strip under a column, which may have bars of its own.</summary>
    UnderColumn = 4,
}

/// <summary>
/// A band of a base that runs its whole way in one direction, and is checked as a beam.
/// </summary>
internal readonly record struct Strip(LocalAxis LocalAxis, Rect Area, string Name, StripUse Use = StripUse.Both)
{
    public double Breadth => Area.Size[LocalAxis.Across()];

    public static Strip Whole(LocalAxis axis, Rect plan) => new(axis, plan, axis.Name());
}
