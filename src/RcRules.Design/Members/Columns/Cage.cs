using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Earthquake;
using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Sections;
using RcRules.Model;
using static RcRules.Design.Members.Columns.ColumnFields;

namespace RcRules.Design.Members.Columns;

/// <summary>How the bars lie: so many in each face, corners included, or so many on a circle.</summary>
internal readonly record struct Layout(int AlongB, int AlongH, int OnRing = 0)
{
    public bool IsRing => OnRing > 0;

    public int Count => IsRing ? OnRing : (2 * (AlongB + AlongH)) - 4;

    public static Layout Ring(int count) => new(0, 0, count);

    /// <summary>The bars in each face that bending about an axis stretches or squeezes.</summary>
    public int InFace(BendingAxis axis) => axis == BendingAxis.X ? AlongB : AlongH;
}

/// <summary>The steel of a column, and where it lies. The bar sizes are null where the steel is given as an area.</summary>
internal sealed record Cage(Profile Profile, double Cover, Layout Layout, double Area, BarSize? Corner, BarSize? Side)
{
    /// <summary>The two hooks of a tie, in its diameters, for quantities.</summary>
    public const double HookDiameters = 20;

    // Steel that is not yet chosen is placed as usual bars would be, three to a face.
    private const double UsualTie = 10;
    public const double UsualBar = 25;
    private const int UsualCount = 8;

    public SpacedBars? Ties { get; init; }

    public bool IsSpiral { get; init; }

    public int CrossTiesB { get; init; }

    public int CrossTiesH { get; init; }

    /// <summary>An effective depth that replaces the computed one, for both faces of width b.</summary>
    public double? GivenDepth { get; init; }

    /// <summary>Whether a ring is turned by half the spacing of its bars, so that none is at the tension extreme.</summary>
    public bool IsTurned { get; init; }

    /// <summary>The clear height along which zones of ties are measured; null where it is not given.</summary>
    public double? Clear { get; init; }

    public double TieDiameter => Ties?.Zones is null ? Ties?.Size.Diameter ?? UsualTie : InEachZone(Ties).Max(bars => bars.Size.Diameter);

    /// <summary>The diameter of a circular cage, to the outside of its ties.</summary>
    public double CoreDiameter => Profile.LeastSide - (2 * Cover);

    /// <summary>The least clear distance between neighbouring bars.</summary>
    public double ClearSpacing =>
        (
            Layout.IsRing
                ? (Profile.LeastSide - (2 * Inset(Corner))) * Math.Sin(Math.PI / Layout.OnRing)
                : Math.Min(Pitch(BendingAxis.X), Pitch(BendingAxis.Y))
        ) - (Corner?.Diameter ?? 0);

    /// <summary>Whether the bars lie inside the ties without passing through the middle. They may still be too close.</summary>
    public bool Fits => 2 * Inset(Corner) < Profile.LeastSide && Area < Profile.Area;

    /// <summary>The cage of a column whose size and bars are given; otherwise null.</summary>
    public static Cage? Of(FieldSet fields, double cover)
    {
        if (Profile.Of(fields) is not { } profile || fields.Find(Bars) is not { } steel)
        {
            return null;
        }

        var bars = (steel as CountedBars)?.Layers[0];
        var isSpiral = ColumnFields.IsSpiral(fields);
        var layout =
            profile.IsRound || isSpiral
                ? Layout.Ring(bars?.Count ?? UsualCount)
                : Spread(profile, bars?.Count, fields.Find(BarsAlongB), fields.Find(BarsAlongH));
        return new(profile, cover, layout, steel.AreaIn(0), bars?.Largest, bars?.Smallest)
        {
            Ties = fields.Find(TiesOrSpiral(fields)),
            IsSpiral = isSpiral,
            CrossTiesB = fields.Get(ColumnFields.CrossTiesB, 0),
            CrossTiesH = fields.Get(ColumnFields.CrossTiesH, 0),
            GivenDepth = fields.Find(MaterialFields.D),
            Clear = ClearHeight(fields),
        };
    }

    public static double? ClearHeight(FieldSet fields) =>
        new[] { fields.Find(CompressionFields.Lu), fields.Find(CompressionFields.LuY) }.Max();

    public static IEnumerable<SpacedBars> InEachZone(SpacedBars ties) => ties.Zones?.Zones.Select(zone => zone.Bars!) ?? [ties];

    /// <summary>The layout of so many bars that keeps what is given and is otherwise the most even.</summary>
    public static Layout Spread(Profile profile, int? count, int? alongB, int? alongH)
    {
        if (count is null && (alongB ?? alongH) is { } given)
        {
            return new(alongB ?? given, alongH ?? given);
        }

        // Of two that are as even, the one with fewer bars in the faces of width b is the weaker under Mu.
        var inTwoFaces = ((count ?? UsualCount) / 2) + 2;
        var inB = alongB
            ?? (inTwoFaces - alongH)
            ?? Enumerable
                .Range(2, inTwoFaces - 3)
                .MinBy(n => Math.Round(Math.Max(profile.B / (n - 1), profile.H / (inTwoFaces - n - 1)), 6));
        return new(inB, inTwoFaces - inB);
    }

    /// <summary>From a face to the centre of a bar.</summary>
    public double Inset(BarSize? bar) => Cover + TieDiameter + ((bar?.Diameter ?? UsualBar) / 2);

    /// <summary>The distance between the centres of the bars in a face.</summary>
    public double Pitch(BendingAxis axis) => (Profile.Width(axis) - (2 * Inset(Corner))) / (Layout.InFace(axis) - 1);

    public int CrossTies(BendingAxis axis) => axis == BendingAxis.X ? CrossTiesB : CrossTiesH;

    /// <summary>The most bars in a row that nothing holds in a face, with its cross-ties spread evenly.</summary>
    public int UnheldRun(BendingAxis axis) => Layout.IsRing ? 0 : (Layout.InFace(axis) - 2) / (CrossTies(axis) + 1);

    public ConfinedCore Core(Material material)
    {
        double Held(BendingAxis axis) => Layout.IsRing ? 0 : (UnheldRun(axis) + 1) * Pitch(axis);

        // A hoop's own legs lie outside the corner bars, and a cross-tie beside the bar that it holds.
        double Legs(BendingAxis axis) => Held(axis) + (((Corner?.Diameter ?? UsualBar) + TieDiameter) / (CrossTies(axis) == 0 ? 1 : 2));
        return new(material, Profile, Layout.IsRing, 2 + CrossTiesB, 2 + CrossTiesH)
        {
            BarCount = Corner is null ? null : Layout.Count,
            SmallestBar = Side?.Diameter,
            HeldPitch = Corner is null ? null : Math.Max(Held(BendingAxis.X), Held(BendingAxis.Y)),
            LegPitch = Math.Max(Legs(BendingAxis.X), Legs(BendingAxis.Y)),
        };
    }

    /// <summary>The centres of the bars. A ring has one at the bottom, which is the tension extreme.</summary>
    public BarPoint[] Points()
    {
        var points = new BarPoint[Layout.Count];
        if (Layout.IsRing)
        {
            var radius = (Profile.LeastSide / 2) - (Profile.H - GivenDepth ?? Inset(Corner));
            for (var i = 0; i < points.Length; i++)
            {
                var (sin, cos) = Math.SinCos(2 * Math.PI * (IsTurned ? i + 0.5 : i) / points.Length);
                points[i] = new(radius * sin, -radius * cos, Area / points.Length);
            }

            return points;
        }

        // The bars come in pairs, opposite each other about the centre.
        var (next, corner) = (0, Reach(Corner));
        var side = Reach(Side);
        void Pair(double x, double y, BarSize? bar)
        {
            var area = Area * (bar?.Area ?? 1) / ((4 * (Corner?.Area ?? 1)) + ((points.Length - 4) * (Side?.Area ?? 1)));
            points[next++] = new(x, y, area);
            points[next++] = new(-x, -y, area);
        }

        Pair(corner.X, corner.Y, Corner);
        Pair(-corner.X, corner.Y, Corner);
        for (var i = 1; i < Layout.AlongB - 1; i++)
        {
            Pair(corner.X * ((2.0 * i / (Layout.AlongB - 1)) - 1), side.Y, Side);
        }

        for (var i = 1; i < Layout.AlongH - 1; i++)
        {
            Pair(side.X, corner.Y * ((2.0 * i / (Layout.AlongH - 1)) - 1), Side);
        }

        return points;
    }

    /// <summary>The volume of all the steel in a unit length of column, hooks included and laps not.</summary>
    public double SteelPerLength(double cover)
    {
        if (Ties is null)
        {
            return Area;
        }

        var (b, h) = (Profile.B - (2 * cover) - TieDiameter, Profile.H - (2 * cover) - TieDiameter);
        var hooks = HookDiameters * TieDiameter;
        var length = Layout.IsRing
            ? (Math.PI * Math.Min(b, h)) + (IsSpiral ? 0 : hooks)
            : (2 * (b + h)) + hooks + (CrossTiesB * (h + hooks)) + (CrossTiesH * (b + hooks));
        return Area
            + (
                length
                * (
                    Ties.Zones is not null && Clear is { } clear
                        ? HoopZones.Of(Ties, clear).Zones.Sum(zone => zone.Bars!.AreaIn(zone.To - zone.From)) / clear
                        : InEachZone(Ties).Max(bars => bars.AreaIn(1))
                )
            );
    }

    private Point Reach(BarSize? bar)
    {
        var given = Profile.H - GivenDepth;
        return new((Profile.B / 2) - (bar is null ? given ?? Inset(bar) : Inset(bar)), (Profile.H / 2) - (given ?? Inset(bar)));
    }
}
