using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Walls;

/// <summary>What sort of wall the limits of any wall are applied to.</summary>
[Flags]
internal enum WallUse
{
    Nonbearing = 0,
    Bearing = 1,
    Basement = 2,
    SingleStorey = 4,
    CantileverRetaining = 8,
}

/// <summary>
/// The bars that run one way in a wall: an entry for each curtain, null where it has none. An area is for a design strip.
/// </summary>
internal sealed record WallBars(params IReadOnlyList<Steel?> Curtains)
{
    public int Count => Curtains.Count(steel => steel is not null);

    public double Ratio(double thickness, UnitSystem units)
    {
        var strip = units.Length(12, 1000);
        return Curtains.Sum(steel => steel?.AreaIn(strip) ?? 0) / (strip * thickness);
    }

    /// <summary>Something of each curtain's bars; null where any are given as an area.</summary>
    public IEnumerable<double>? Each(Func<SpacedBars, double> measure) =>
        Curtains.All(steel => steel is null or SpacedBars) ? Curtains.OfType<SpacedBars>().Select(measure).DefaultIfEmpty() : null;
}

/// <summary>
/// The limits on any wall: least steel each way, spacing, curtains and thickness. Their ids begin "wall.", but for
/// "thickness.min".
/// </summary>
internal static class WallSteel
{
    /// <summary>
    /// <paramref name="unsupported"/> is the lesser of the unsupported height and length; null where it is not known, or the
    /// wall is a cantilever.
    /// </summary>
    public static void Check(
        Calculation calculation,
        Material material,
        double thickness,
        WallBars vertical,
        WallBars horizontal,
        WallUse use,
        double? unsupported = null,
        At at = default
    )
    {
        var facts = material
            .Facts()
            .Set("h", thickness)
            .Set("curtains", Math.Min(vertical.Count, horizontal.Count))
            .Set("lWall", unsupported)
            .Set("isLengthKnown", unsupported is not null)
            .Set("isBearing", use.HasFlag(WallUse.Bearing))
            .Set("isBasement", use.HasFlag(WallUse.Basement))
            .Set("isSingleStorey", use.HasFlag(WallUse.SingleStorey))
            .Set("isCantileverRetaining", use.HasFlag(WallUse.CantileverRetaining));
        Describe(facts, vertical, ("dbV", "sV", "clearV")).Set("rhoV", vertical.Ratio(thickness, calculation.Units));
        Describe(facts, horizontal, ("dbH", "sH", "clearH")).Set("rhoH", horizontal.Ratio(thickness, calculation.Units));
        calculation.Check("wall-steel", facts, at);
    }

    private static Facts Describe(Facts facts, WallBars bars, (string Diameter, string Spacing, string Clear) names) =>
        facts
            .Set(names.Diameter, bars.Each(each => each.Size.Diameter)?.Max())
            .Set(names.Spacing, bars.Each(each => each.Spacing)?.Max())
            .Set(names.Clear, bars.Each(each => each.Spacing - each.Size.Diameter)?.Min());
}
