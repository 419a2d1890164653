using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>The checks of a strip without stirrups, which slabs, stairs, footings and walls share.</summary>
internal static class SlabStrip
{
    /// <summary>
    /// Strength, ductility, least steel and bar spacing for a moment that is positive with tension at the bottom. Gives φMn.
    /// </summary>
    public static double CheckBending(Calculation calculation, Material material, Section section, double mu, At at)
    {
        var sagging = section.SagsUnder(mu);
        var face = section.TensionFace(sagging);
        var strength = Flexure.Check(calculation, material, section, mu, at);
        var facts = material
            .Facts()
            .Set("As", face.Area)
            .Set("Ag", section.GrossArea)
            .Set("h", section.Height)
            .Set("bw", section.Width)
            .Set("d", section.Depth(sagging))
            .Set("Mu", Math.Abs(mu))
            .Set("cc", face.ClearCover)
            .Set("sBar", face.Spacing)
            .Set("db", face.Bar?.Diameter)
            .Set("sClear", face.Spacing - face.Bar?.Diameter);
        calculation.Check("slab-steel", facts, at);
        Flexure.ListCracksAtGivenDepth(calculation, "slab-steel", facts, section, sagging);
        if (calculation.IsReported)
        {
            calculation.NeedSteel(at, face.Area, (area, trial) =>
                CheckBending(trial, material, section.WithTensionFace(sagging, face.WithArea(area)), mu, at)
            );
        }

        return strength;
    }

    /// <summary>One-way shear. The moment's sign picks the face whose steel and depth count.</summary>
    public static void CheckShear(Calculation calculation, Material material, Section section, ShearAction action, At at)
    {
        var web = Web.Of(section, section.SagsUnder(action.Mu));
        OneWayShear.CheckPlain(calculation, material, web, action, at);
        if (calculation.IsReported)
        {
            // Where Vc depends on ρw, shear may call for more steel than the moment does.
            calculation.NeedSteel(at, web.TensionSteel, (area, trial) =>
                OneWayShear.CheckPlain(trial, material, web with { TensionSteel = area }, action, at)
            );
        }
    }

    /// <summary>The steel across the main bars, in a section of this width and thickness.</summary>
    public static void CheckShrinkage(Calculation calculation, Material material, Steel? steel, double width, double thickness, At at)
    {
        var face = Face.Of(steel, width, material.Cover, material.Cover);
        calculation.Check(
            "shrinkage",
            material
                .Facts()
                .Set("Ag", width * thickness)
                .Set("h", thickness)
                .Set("AsShrinkage", steel?.AreaIn(width))
                .Set("sShrinkage", steel is null ? null : face.Spacing),
            at
        );
        if (face is { Bar.Diameter: var diameter, Spacing: { } spacing } && calculation.Covers("shrinkage-spacing"))
        {
            calculation.Check("shrinkage-spacing", material.Facts().Set("db", diameter).Set("sClear", spacing - diameter), at);
        }
    }
}
