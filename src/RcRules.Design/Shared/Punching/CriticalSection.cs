using RcRules.Design.Core.Geometry;
using RcRules.Engine;

namespace RcRules.Design.Shared.Punching;

/// <summary>A perimeter for punching, in a slab or a base. A side that lies on the edge of the concrete is free, and carries nothing.</summary>
internal sealed class CriticalSection
{
    private const double Tolerance = 1e-6;

    private readonly double _depth;

    private CriticalSection(Rect area, IReadOnlyList<Side> sides, int faces, double depth)
    {
        (Area, Sides, Faces, _depth) = (area, sides, faces, depth);
        Perimeter = Sides.Sum(side => side.Length);
        Centroid =
            Perimeter == 0 ? area.Centre : 1 / Perimeter * Sides.Aggregate(default(Xy), (sum, side) => sum + (side.Length * side.Centre));
        Polar = new(PolarAlong(LocalAxis.Length), PolarAlong(LocalAxis.Width));
    }

    /// <summary>The rectangle that holds it.</summary>
    public Rect Area { get; }

    /// <summary>The sides that lie in concrete.</summary>
    public IReadOnlyList<Side> Sides { get; }

    /// <summary>How many sides of that rectangle lie in concrete: 4 at an interior column, 3 at an edge and 2 at a corner.</summary>
    public int Faces { get; }

    public double Perimeter { get; }

    public Xy Centroid { get; }

    /// <summary>Jc for a moment along each direction.</summary>
    public Xy Polar { get; }

    /// <summary>The product of inertia, which is nothing where the section is symmetric about either direction.</summary>
    public double Product =>
        Sides.Sum(side => side.Length * _depth * ((side.Run.Product / 12) + (side.Centre - Centroid).Product)) is var product
        && Math.Abs(product) > Tolerance * Polar.Norm
            ? product
            : 0;

    /// <summary>The ends of the sides, among which the stress is greatest.</summary>
    public IEnumerable<Xy> Corners => Sides.SelectMany(side => new[] { side.From, side.To }).Distinct();

    /// <summary>
    /// The perimeter at a distance around a loaded area, cut off by the edges; then any that is shorter because it runs out to an
    /// edge which the area is set towards.
    /// </summary>
    public static List<CriticalSection> Around(Rect loaded, double distance, Rect plan, double depth) =>
        Along(loaded.Grown(distance), loaded.Centre - plan.Centre, plan, depth);

    /// <summary>The same along an outline, for a loaded area that stands at some offset from the middle of the plan.</summary>
    public static List<CriticalSection> Along(Rect outline, Xy offset, Rect plan, double depth)
    {
        List<CriticalSection> sections = [Of(outline.Within(plan), plan, depth)];
        foreach (var axis in LocalAxes.Both.Where(axis => Math.Abs(offset[axis]) > Tolerance))
        {
            sections.AddRange([
                .. sections.Select(section =>
                    Of(
                        offset[axis] < 0
                            ? section.Area.Between(axis, plan.Min[axis], section.Area.Max[axis])
                            : section.Area.Between(axis, section.Area.Min[axis], plan.Max[axis]),
                        plan,
                        depth
                    )
                ),
            ]);
        }

        return
        [
            sections[0],
            .. sections
                .Where(section => section.Faces > 1 && section.Perimeter < sections[0].Perimeter - Tolerance)
                .DistinctBy(section => section.Area),
        ];
    }

    /// <summary>The section with a diagonal across the corner where two of its sides meet.</summary>
    public CriticalSection CutAcross(Xy corner, double leg)
    {
        List<Side> shortened = [.. Sides.Select(side => side.ShortenedAt(corner, leg))];
        List<Xy> ends =
        [
            .. Sides
                .Zip(shortened)
                .Where(pair => pair.First != pair.Second)
                .Select(pair => pair.First.From == corner ? pair.Second.From : pair.Second.To),
        ];
        return ends is [var one, var other] ? new(Area, [.. shortened, new(one, other)], Faces, _depth) : this;
    }

    /// <summary>The section without the part that an opening hides from the origin.</summary>
    public CriticalSection Beside(Rect opening) => new(Area, [.. Sides.SelectMany(side => side.OutsideShadowOf(opening))], Faces, _depth);

    /// <summary>Gives the topics of punching the section, and the sides of the column or panel that it surrounds.</summary>
    public Facts Describe(Facts facts, Xy loaded) =>
        facts
            .Set("bo", Perimeter)
            .Set("sides", Faces)
            .Set("bLength", Area.Size.X)
            .Set("bWidth", Area.Size.Y)
            .Set("d", _depth)
            .Set("columnLong", Math.Max(loaded.X, loaded.Y))
            .Set("columnShort", Math.Min(loaded.X, loaded.Y))
            .Set("JcLength", Polar.X)
            .Set("JcWidth", Polar.Y);

    /// <summary>The facts at each point where the stress may be greatest, under a moment about the centroid.</summary>
    public IEnumerable<Facts> AtCorners(Facts facts, Xy moment) =>
        (moment == default || Sides.Count == 0 ? [Centroid] : Corners).Select(corner =>
            facts
                .Copy()
                .Set("MscLength", moment.X)
                .Set("MscWidth", moment.Y)
                .Set("cLength", corner.X - Centroid.X)
                .Set("cWidth", corner.Y - Centroid.Y)
        );

    private static CriticalSection Of(Rect area, Rect plan, double depth)
    {
        List<Side> sides =
        [
            .. LocalAxes.Both.SelectMany(axis =>
                new[] { area.Min[axis], area.Max[axis] }
                    .Where(x => x > plan.Min[axis] + Tolerance && x < plan.Max[axis] - Tolerance)
                    .Select(x => area.Between(axis, x, x))
                    .Select(line => new Side(line.Min, line.Max))
            ),
        ];
        return new(area, sides, sides.Count, depth);
    }

    private double PolarAlong(LocalAxis axis) =>
        Sides.Sum(side =>
        {
            var (along, arm) = (Math.Abs(side.Run[axis]), side.Centre[axis] - Centroid[axis]);
            return (along * _depth * ((side.Length * along) + (_depth * _depth)) / 12) + (side.Length * _depth * arm * arm);
        });
}
