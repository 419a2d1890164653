using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

/// <summary>The shear that a beam or a column carries when both of its ends reach their strength in one sense of sway.</summary>
/// <param name="Design">What its system asks.</param>
/// <param name="Material">Its materials.</param>
/// <param name="Web">Its web.</param>
/// <param name="Clear">The length between the faces.</param>
internal sealed record CapacityShear(SeismicDesign Design, Material Material, Web Web, double Clear)
{
    public const string CheckId = "seismic.shear";

    public required (double Near, double Far) Moments { get; init; }

    /// <summary>The greatest shear that the analysis gives at the face, in a case with earthquake.</summary>
    public required double Vu { get; init; }

    /// <summary>The earthquake's part of it; null where that is not known.</summary>
    public required double? VE { get; init; }

    /// <summary>The least axial force with earthquake.</summary>
    public required double Pu { get; init; }

    /// <summary>The shear of the gravity load at a distance from the near face, positive where it adds to that of sway.</summary>
    public Func<double, double> Gravity { get; init; } = _ => 0;

    /// <summary>Checks from one end, which is the near one, as far as the other.</summary>
    public void Check(Calculation calculation, HoopZones zones, SpanEnd end, double hinge, Func<SpacedBars?, StirrupSet> legs, At at)
    {
        var atFace = Gravity(0);
        foreach (var (distance, bars, isInHinge) in zones.Sections(end, hinge))
        {
            var gravity = Gravity(distance);
            var facts = OneWayShear
                .Facts(Material, Web, legs(bars), new(Math.Max(0, Vu - (atFace - gravity)), 0, Pu))
                .Set("s", zones.SpacingOf(bars))
                // The detailed Vc rests on the moment of a load case, which this is not.
                .Set("usesDetailedVc", false)
                .Set("MA", Moments.Near)
                .Set("MB", Moments.Far)
                .Set("lClear", Clear)
                .Set("Vg", gravity)
                .Set("hasVE", VE is > 0)
                .Set("VE", VE)
                .Set("yields", Design.Yields)
                .Set("isOrdinaryFrame", Design.Detailing == Detailing.Ordinary)
                .Set("isInHinge", isInHinge);
            calculation.Check(distance == 0 ? "seismic-shear" : "seismic-middle-shear", facts, at);
        }
    }
}
