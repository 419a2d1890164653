using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Earthquake;
using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.ShearWalls;

/// <summary>The hooped end of a wall, around whose edge the end bars stand. Its b is across the wall and its h along it, as in a column.</summary>
internal sealed record Boundary(double Length, double Width, double Cover, SpacedBars Hoops, int BarsAlongB, int BarsAlongH, BarSize Bar)
{
    public int CrossTiesB { get; init; }

    public int CrossTiesH { get; init; }

    /// <summary>From a face to the centres of the bars.</summary>
    public double Inset => Cover + Hoops.Size.Diameter + (Bar.Diameter / 2);

    public double PitchB => (Width - (2 * Inset)) / (BarsAlongB - 1);

    public double PitchH => (Length - (2 * Inset)) / (BarsAlongH - 1);

    public double ClearSpacing => Math.Min(PitchB, PitchH) - Bar.Diameter;

    public int BarCount => (2 * (BarsAlongB + BarsAlongH)) - 4;

    /// <summary>Null where the wall has none, or its thickness or its end bars are not given.</summary>
    public static Boundary? Of(FieldSet wall, double cover)
    {
        if (
            wall.Find(BoundaryFields.Boundary) is not { } fields
            || wall.Find(WallFields.H) is not { } thickness
            || wall.Find(WallFields.EndBars) is not CountedBars { Layers: [var bars] }
        )
        {
            return null;
        }

        var across = fields.Get(BoundaryFields.BarsAlongB, 2);
        return new(
            fields.Get(BoundaryFields.Length),
            fields.Get(BoundaryFields.Width, thickness),
            cover,
            fields.Get(BoundaryFields.Hoops),
            across,
            (bars.Count / 2) + 2 - across,
            bars.Largest
        )
        {
            CrossTiesB = fields.Get(BoundaryFields.CrossTiesB, 0),
            CrossTiesH = fields.Get(BoundaryFields.CrossTiesH, 0),
        };
    }

    /// <summary>The centres of its bars: across from the middle of the wall's thickness, and along from its end.</summary>
    public IEnumerable<BarPoint> Points()
    {
        for (var row = 0; row < BarsAlongH; row++)
        {
            var count = row == 0 || row == BarsAlongH - 1 ? BarsAlongB : 2;
            for (var i = 0; i < count; i++)
            {
                yield return new(((Width / 2) - Inset) * ((2.0 * i / (count - 1)) - 1), Inset + (row * PitchH), Bar.Area);
            }
        }
    }

    public ConfinedCore Core(Material material)
    {
        static double Held(int bars, int crossTies, double pitch) => (((bars - 2) / (crossTies + 1)) + 1) * pitch;
        var (across, along) = (Held(BarsAlongB, CrossTiesB, PitchB), Held(BarsAlongH, CrossTiesH, PitchH));
        double Beside(int crossTies) => (Bar.Diameter + Hoops.Size.Diameter) / (crossTies == 0 ? 1 : 2);
        return new(material, new Profile(Width, Length), IsRing: false, 2 + CrossTiesB, 2 + CrossTiesH)
        {
            BarCount = BarCount,
            SmallestBar = Bar.Diameter,
            HeldPitch = Math.Max(across, along),
            LegPitch = Math.Max(across + Beside(CrossTiesB), along + Beside(CrossTiesH)),
        };
    }

    /// <summary>The volume of its hoops and cross-ties in a unit of height.</summary>
    public double HoopVolume => Hoops.AreaIn(((2 + CrossTiesH) * (Width - (2 * Cover))) + ((2 + CrossTiesB) * (Length - (2 * Cover))));
}
