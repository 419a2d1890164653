using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>The part of a section that carries shear: the width and depth of its web, and the steel on its tension side.</summary>
internal readonly record struct Web(
    double Width,
    double Depth,
    double Height,
    double GrossArea,
    double TensionSteel,
    double FlangeDepth = 0
)
{
    /// <summary>The thickness of a flange that is no part of a slab, in place of <see cref="FlangeDepth"/>.</summary>
    public double IsolatedFlangeDepth { get; init; }

    /// <summary>
    /// The web of a section under a moment of some sign. Axial force spreads over the flange, but no further than it is known to.
    /// </summary>
    public static Web Of(Section section, bool sagging) =>
        new(
            section.Width,
            section.Depth(sagging),
            section.Height,
            section.GrossArea,
            section.TensionFace(sagging).Area,
            section.FlangeDepth
        );
}

/// <summary>Stirrups or ties at one place: the bars, how many legs cross a crack, and how far apart the legs are.</summary>
internal readonly record struct StirrupSet(SpacedBars? Bars, int Legs, double LegSpacing)
{
    public double Area => Bars is null ? 0 : Legs * Bars.Size.Area;
}

/// <summary>A factored shear, and the moment and the axial force (positive in compression) that act with it.</summary>
internal readonly record struct ShearAction(double Vu, double Mu = 0, double Pu = 0);

/// <summary>One-way shear, with stirrups and without.</summary>
internal static class OneWayShear
{
    public const string Strength = "shear.strength";

    /// <summary>Whether one of these checks raised an objection.</summary>
    public static bool Raised(Objection objection) => objection.Remedy.Topic is "shear" or "slab-shear";

    /// <summary>Whether an objection is to the shear on the concrete, which tension steel helps only as far as it raises Vc.</summary>
    public static bool IsOfTheConcrete(Objection objection) =>
        Raised(objection) && objection.Remedy.Reads("Vu") && !objection.Remedy.Names("As");

    /// <summary>Checks a slab, a footing or a wall, which has no stirrups.</summary>
    public static Worksheet CheckPlain(Calculation calculation, Material material, Web web, ShearAction action, At at) =>
        Check(calculation, "slab-shear", Facts(material, web, action), at);

    /// <summary>Checks a beam, a joist or a column.</summary>
    public static Worksheet CheckWithStirrups(
        Calculation calculation,
        Material material,
        Web web,
        StirrupSet stirrupSet,
        ShearAction action,
        At at,
        bool torsionCounts = false
    ) => Check(calculation, "shear", Facts(material, web, stirrupSet, action).Set("torsionCounts", torsionCounts), at);

    /// <summary>The facts of the topic "shear", and of those that use it.</summary>
    public static Facts Facts(Material material, Web web, StirrupSet stirrupSet, ShearAction action) =>
        Facts(material, web, action)
            .Set("Av", stirrupSet.Area)
            .Set("s", stirrupSet.Bars?.Spacing)
            .Set("sLegs", stirrupSet.LegSpacing)
            .Set("hf", web.FlangeDepth)
            .Set("hfIsolated", web.IsolatedFlangeDepth)
            .Set("torsionCounts", false);

    private static Facts Facts(Material material, Web web, ShearAction action) =>
        material
            .Facts()
            .Set("Vu", Math.Abs(action.Vu))
            .Set("Nu", action.Pu)
            .Set("MuShear", action.Mu == 0 ? null : Math.Abs(action.Mu))
            .Set("bw", web.Width)
            .Set("d", web.Depth)
            .Set("h", web.Height)
            .Set("Ag", web.GrossArea)
            .Set("As", web.TensionSteel);

    private static Worksheet Check(Calculation calculation, string topic, Facts facts, At at)
    {
        calculation.Assume("Vc is by the simplified form unless 'vc' is 'detailed', and the sign of Vu is ignored.");
        return calculation.Check(topic, facts, at);
    }
}
