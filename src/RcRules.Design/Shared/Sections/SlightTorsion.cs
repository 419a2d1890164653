using RcRules.Design.Core.Checking;
using RcRules.Engine;

namespace RcRules.Design.Shared.Sections;

/// <summary>Torsion in a member whose torsion steel is not checked, which passes only below the threshold.</summary>
internal static class SlightTorsion
{
    /// <summary>The facts hold the section's area and its axial force.</summary>
    public static void Check(Calculation calculation, Facts facts, double torque, double perimeter, At at)
    {
        if (!calculation.Check("column-torsion", facts.Set("Tu", Math.Abs(torque)).Set("pcp", perimeter), at).Is("mayIgnoreTorsion"))
        {
            calculation.NotChecked(
                "torsion.strength",
                "Torsional strength",
                "Tu is above the threshold, and torsion steel is checked only in beams.",
                at
            );
        }
    }
}
