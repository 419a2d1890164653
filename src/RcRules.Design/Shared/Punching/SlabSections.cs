using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Punching;

/// <summary>Strips of a slab on columns, in which only the bars in tension count.</summary>
internal static class SlabSections
{
    private const int MostCoreBars = 8;

    /// <summary>A strip whose bars lie under those of the other direction, unless they are outermost or the depth is given.</summary>
    public static Section Of(
        SpreadBars? bars,
        bool sagging,
        double breadth,
        double thickness,
        double cover,
        double? givenDepth,
        bool isOutermost
    )
    {
        var none = Face.Of(null, breadth, cover);
        var face = bars?.Over(breadth, isOutermost || givenDepth is not null ? cover : cover + bars.Size.Diameter) ?? none;
        return new Section(breadth, thickness, none, none) { GivenDepth = givenDepth }.WithTensionFace(sagging, face);
    }

    /// <summary>Checks the least steel and the spacing of the bars, which go by the slab's thickness even over a drop panel.</summary>
    public static void CheckBars(Calculation calculation, Material material, Section section, bool sagging, double thickness, At at)
    {
        var face = section.TensionFace(sagging);
        calculation.Check(
            "slab-steel",
            material
                .Facts()
                .Set("As", face.Area)
                .Set("Ag", section.GrossArea)
                .Set("h", thickness)
                .Set("sBar", face.Spacing)
                .Set("db", face.Bar?.Diameter)
                .Set("sClear", face.Spacing - face.Bar?.Diameter),
            at
        );
    }

    /// <summary>Checks the bottom bars through a column, where the file counts them.</summary>
    public static void CheckIntegrity(Calculation calculation, double? coreBars, At at)
    {
        if (coreBars is not null)
        {
            calculation.Check("slab-integrity", calculation.Rules.NewFacts().Set("coreBars", coreBars), at);
        }
    }

    /// <summary>The fewest bottom bars through the column that the rules allow, unless the member counts them.</summary>
    public static Slot CoreBarsSlot(Member member) =>
        member.Fields.Has(ConnectionFields.CoreBars)
            ? Slot.Fixed
            : new(
                MostCoreBars,
                (each, i) => each.With(ConnectionFields.CoreBars, i + 1),
                each => each.Bars == new FieldBars(ConnectionFields.CoreBars)
            );
}
