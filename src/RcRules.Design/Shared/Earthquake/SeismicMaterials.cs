using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;

namespace RcRules.Design.Shared.Earthquake;

internal static class SeismicMaterials
{
    /// <summary>Checks the concrete and the bars of a member that is expected to yield.</summary>
    public static void CheckForYielding(this Material material, Calculation calculation, bool isWall = false) =>
        calculation.Check("seismic-materials", material.Facts().Set("isWall", isWall));
}
