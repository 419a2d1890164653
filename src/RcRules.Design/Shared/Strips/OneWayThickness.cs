using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;

namespace RcRules.Design.Shared.Strips;

/// <summary>The least thickness of a solid strip with a support at each end.</summary>
internal static class OneWayThickness
{
    public static void Check(Calculation calculation, Material material, double h, double span, int continuousEnds, At at) =>
        calculation.Check(
            "thickness",
            material
                .Facts()
                .Set("h", h)
                .Set("span", span)
                .Set("continuousEnds", continuousEnds)
                .Set("isCantilever", false)
                .Set("isSolidSlab", true)
                .Set("checksDeflection", false),
            at
        );
}
