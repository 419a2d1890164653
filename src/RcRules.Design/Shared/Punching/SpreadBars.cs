using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Punching;

/// <summary>One layer of bars spread evenly over some breadth of slab: the largest of them, how many there are, and their area.</summary>
internal sealed record SpreadBars(BarSize Size, double Count, double Area)
{
    public static SpreadBars? Of(Steel? steel, double breadth) =>
        steel switch
        {
            CountedBars bars => new(bars.Layers[0].Largest, bars.Count, bars.Area),
            SpacedBars bars => new(bars.Size, breadth / bars.Spacing, bars.AreaIn(breadth)),
            _ => null,
        };

    public SpreadBars Times(double share) => new(Size, Count * share, Area * share);

    public SpreadBars Plus(SpreadBars? other) =>
        other is null ? this : new(other.Size.Diameter > Size.Diameter ? other.Size : Size, Count + other.Count, Area + other.Area);

    public Face Over(double breadth, double clearCover) =>
        Face.Of(new SpacedBars(Size, breadth / Count), breadth, clearCover).WithArea(Area);
}
