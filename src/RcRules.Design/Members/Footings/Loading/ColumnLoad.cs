using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>
/// What a column or a wall puts on the top of a base: a downward force, a downward load per length of wall, moments and shears.
/// </summary>
internal readonly record struct ColumnLoad(double P, Xy Moment = default, Xy Shear = default, double W = 0)
{
    public static ColumnLoad operator +(ColumnLoad a, ColumnLoad b) => new(a.P + b.P, a.Moment + b.Moment, a.Shear + b.Shear, a.W + b.W);

    public static ColumnLoad operator *(double factor, ColumnLoad a) =>
        new(factor * a.P, factor * a.Moment, factor * a.Shear, factor * a.W);

    /// <summary>The whole downward force from a support.</summary>
    public double ForceOf(Support support) => P + (W * support.Run);
}

/// <summary>
/// The load of each support in one combination, and the factors on the base's weight with its soil, and on the surcharge.
/// </summary>
internal sealed record LoadCase(string Name, IReadOnlyList<ColumnLoad> ColumnLoads, double DeadFactor, double SurchargeFactor = 0);

/// <summary>
/// A service load of one kind on the support with some index. Wind or seismic loads of different cases never act together.
/// </summary>
internal readonly record struct SupportLoad(int Support, LoadKind Kind, ColumnLoad ColumnLoad, string? Alternative)
{
    public static SupportLoad Of(int support, FieldSet load, ColumnLoad columnLoad) =>
        new(support, LoadFields.KindOf(load), columnLoad, LoadFields.KindOf(load).Reverses() ? load.Find(FootingFields.Case) : null);
}
