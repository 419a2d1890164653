using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>What every deep beam or region must meet, however it carries its load: the limit on shear, and the web steel.</summary>
internal static class DeepLimits
{
    public const string Web = "deep-web";

    public static void CheckShear(Calculation calculation, Beam beam, double depth, double vu, At at) =>
        calculation.Check("deep-shear", beam.Material.Facts().Set("Vu", Math.Abs(vu)).Set("bw", beam.Width).Set("d", depth), at);

    public static void CheckWeb(Calculation calculation, Beam beam, double depth, SpacedBars? stirrups, SpacedBars? skin, At at) =>
        calculation.Check(
            Web,
            calculation
                .Rules.NewFacts()
                .Set("bw", beam.Width)
                .Set("d", depth)
                .Set("Av", beam.StirrupSetOf(stirrups).Area)
                .Set("s", stirrups?.Spacing)
                .Set("Avh", 2 * (skin?.Size.Area ?? 0))
                .Set("sSkin", skin?.Spacing),
            at
        );
}
