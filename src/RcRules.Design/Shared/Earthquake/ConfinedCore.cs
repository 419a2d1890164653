using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

/// <summary>A column's core and the bars that its hoops hold. What rests on the bars is null where the steel is an area.</summary>
internal sealed record ConfinedCore(Material Material, Profile Profile, bool IsRing, int LegsAcrossB, int LegsAcrossH)
{
    public required int? BarCount { get; init; }

    public required double? SmallestBar { get; init; }

    /// <summary>The greatest distance between the centres of held bars.</summary>
    public required double? HeldPitch { get; init; }

    /// <summary>The same between the centres of the legs.</summary>
    public required double LegPitch { get; init; }

    public int Legs(BendingAxis axis) => axis == BendingAxis.X ? LegsAcrossB : LegsAcrossH;

    /// <summary>The facts of the topic "confinement", and of those that use it.</summary>
    public Facts Facts(SpacedBars? hoops, double pu)
    {
        var area = hoops?.Size.Area ?? 0;
        return Material
            .Facts()
            .Set("Ag", Profile.Area)
            .Set("Pu", pu)
            .Set("isRing", IsRing)
            .Set("leastSide", Profile.LeastSide)
            .Set("bCore", (IsRing ? Profile.LeastSide : Profile.B) - (2 * Material.Cover))
            .Set("hCore", (IsRing ? Profile.LeastSide : Profile.H) - (2 * Material.Cover))
            .Set("AshB", LegsAcrossB * area)
            .Set("AshH", LegsAcrossH * area)
            .Set("Asp", area)
            .Set("dTie", hoops?.Size.Diameter)
            .Set("s", hoops?.Spacing)
            .Set("nHeld", IsRing ? BarCount : (2 * (LegsAcrossB + LegsAcrossH)) - 4)
            .Set("hx", HeldPitch)
            .Set("hxLegs", LegPitch)
            .Set("dbLeast", SmallestBar);
    }
}
