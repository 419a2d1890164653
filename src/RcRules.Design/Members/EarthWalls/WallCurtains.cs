using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Design.Shared.Walls;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The curtains of a wall that retains earth: their limits, weight, sizing and drawing.</summary>
internal static class WallCurtains
{
    /// <summary>Sets from before this topic had fewer checks of these walls, and keep their verdicts.</summary>
    public const string LaterLimits = "wall-length";

    private const double LargestVertical = 26;
    private const double LargestHorizontal = 16;

    public static IEnumerable<InputProblem> Faults(FieldSet fields) =>
        [.. Backfill.Faults(fields), .. StripBars.Faults(fields, H, EarthFace, OpenFace)];

    /// <summary>Checks the cover and the wall minima. Gives false where the bars do not fit.</summary>
    public static bool Check(Calculation calculation, Material material, FieldSet fields, double thinnest, WallUse use)
    {
        if (
            !StripBars.Fit(
                calculation,
                fields,
                thinnest,
                (CurtainsOf(fields) * fields.Get(Horizontal).Size.Diameter) + (2 * material.Cover),
                EarthFace,
                OpenFace
            )
        )
        {
            return false;
        }

        if (!fields.Has(Curtains) && CurtainsOf(fields) > 1)
        {
            calculation.Assume("No 'curtains' is given: the horizontal bars are taken at both faces.");
        }

        material.CheckCover(calculation, StripBars.Largest(fields, EarthFace, OpenFace));
        WallBars horizontal = new([.. Enumerable.Repeat(fields.Get(Horizontal), CurtainsOf(fields))]);
        void CheckSteel(Calculation on, double thickness, string? place) =>
            WallSteel.Check(
                on,
                material,
                thickness,
                new(fields.Find(EarthFace), fields.Find(OpenFace)),
                horizontal,
                use,
                use.HasFlag(WallUse.Basement) ? fields.Get(Height) : null,
                new(place) { Bars = new Faces(fields.Find(EarthFace) as SpacedBars, fields.Find(OpenFace) as SpacedBars) }
            );
        CheckSteel(calculation, fields.Get(H), null);

        // The foot governs the ratios of steel, but the top of a tapered stem may govern the spacing of its bars.
        if (thinnest < fields.Get(H) && calculation.Covers(LaterLimits))
        {
            var objections = calculation.ObjectionsTo(trial => CheckSteel(trial, thinnest, null));
            if (
                objections.Any(objection =>
                    objection.IsFailure && (objection.Wants(MemberPart.VerticalBars) || objection.Wants(MemberPart.HorizontalBars))
                )
            )
            {
                CheckSteel(calculation, thinnest, "top");
            }
        }

        return true;
    }

    /// <summary>A strip with only the bars of the face in tension. Sagging is tension at the open face.</summary>
    public static Section Section(FieldSet fields, Material material, bool sagging, UnitSystem units) =>
        StripBars.Section(
            fields.Find(sagging ? OpenFace : EarthFace),
            sagging,
            fields.Get(H),
            material.Cover,
            fields.Find(MaterialFields.D),
            units
        );

    public static double Weight(FieldSet fields, double area, UnitSystem units) =>
        fields.Find(EarthFace).Weight(area, units)
        + fields.Find(OpenFace).Weight(area, units)
        + fields.Find(Horizontal).Weight(CurtainsOf(fields) * area, units);

    public static IReadOnlyList<double> Thicknesses(Member member, Field<double> field, Search search) =>
        search.Catalogue.Sizes(
            member.Fields.Find(field),
            SizingFields.H,
            new(search.Units.Length(8, 200), search.Units.Length(48, 1200), search.Units.Length(2, 50))
        );

    /// <summary>The main bars for a thickness of wall or base.</summary>
    public static IReadOnlyList<SpacedBars> Options(Member member, double h, Search search) =>
        StripBars.Options(search, LargestVertical).FromLeast(new(member, search.NewScreening(), Role.Wall), h, search);

    /// <summary>
    /// The slots of a wall of known thickness: horizontal, open face, earth face. A face cures the wall minima, and what its test
    /// says; one with no test is never in tension.
    /// </summary>
    public static IReadOnlyList<Slot> Slots(Member member, Search search, Func<Objection, bool>? earthFace, Func<Objection, bool>? openFace)
    {
        var (main, light) = (Options(member, member.Fields.Get(H), search), StripBars.Options(search, LargestHorizontal));
        Slot Face(Field<Steel> field, Func<Objection, bool>? cures) =>
            StripBars.Slot(member, field, cures is null ? light : main, search.Units, objection =>
                cures?.Invoke(objection) == true || (objection.Bars is Faces faces && faces.MayCure(objection, field == EarthFace))
            );
        return
        [
            Slot.Of(member, Horizontal, light, objection => objection.Wants(MemberPart.HorizontalBars)),
            Face(OpenFace, openFace),
            Face(EarthFace, earthFace),
        ];
    }

    public static Arrow HorizontalLeader(FieldSet fields, Point tail, double x, UnitSystem units) =>
        new(tail, tail with { X = x }, $"horizontal {CurtainsOf(fields)} × {fields.Get(Horizontal).Text(units)}", Pen.Tie);

    /// <summary>A bar drawn through some points, with a leader: level to an upright first leg, or else to the bar's start.</summary>
    public static IEnumerable<Shape> Bar(Steel? steel, string name, Point tail, UnitSystem units, params Point[] points)
    {
        var upright = Math.Abs(points[1].Y - points[0].Y) > Math.Abs(points[1].X - points[0].X);
        Point head = upright
            ? new(double.Lerp(points[0].X, points[1].X, (tail.Y - points[0].Y) / (points[1].Y - points[0].Y)), tail.Y)
            : points[0];
        return steel is null ? [] : [Outline.Line(Pen.Bar, points), new Arrow(tail, head, $"{name} {steel.Text(units)}", Pen.Bar)];
    }

    /// <summary>The vertical bars of both faces, which the wall minima take together.</summary>
    private sealed record Faces(SpacedBars? Earth, SpacedBars? Open) : CheckedBars
    {
        // Either face adds steel, but a limit on spacing or size is broken by the one that is further from it.
        public bool MayCure(Objection objection, bool earth)
        {
            var (own, other) = earth ? (Earth, Open) : (Open, Earth);
            return objection.Remedy.Cures[MemberPart.VerticalBars] switch
            {
                Changes.Closer => !(own?.Spacing < other?.Spacing),
                Changes.WiderSpaced => !(own?.Spacing > other?.Spacing),
                Changes.Smaller => !(own?.Size.Diameter < other?.Size.Diameter),
                _ => objection.Wants(MemberPart.VerticalBars),
            };
        }
    }
}
