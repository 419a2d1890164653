using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Shared.Punching;

/// <summary>A perimeter for punching. A side that lies on the edge of the base is free, and carries nothing.</summary>
internal sealed class CriticalSection
{
    private const double Tolerance = 1e-6;

    private CriticalSection(Rect area, Rect plan, double depth)
    {
        Area = area;
        Sides =
        [
            .. LocalAxes.Both.SelectMany(axis =>
                new[] { area.Min[axis], area.Max[axis] }
                    .Where(x => x > plan.Min[axis] + Tolerance && x < plan.Max[axis] - Tolerance)
                    .Select(x => area.Between(axis, x, x))
            ),
        ];
        Perimeter = Sides.Sum(LengthOf);
        Centroid =
            Perimeter == 0
                ? area.Centre
                : 1 / Perimeter * Sides.Aggregate(default(Xy), (sum, side) => sum + (LengthOf(side) * side.Centre));
        Polar = new(PolarAlong(LocalAxis.Length, depth), PolarAlong(LocalAxis.Width, depth));
    }

    public Rect Area { get; }

    /// <summary>The sides that lie in concrete, each a rectangle with no breadth.</summary>
    public IReadOnlyList<Rect> Sides { get; }

    public double Perimeter { get; }

    public Xy Centroid { get; }

    /// <summary>Jc for a moment along each direction.</summary>
    public Xy Polar { get; }

    /// <summary>The ends of the sides, among which the stress is greatest.</summary>
    public IEnumerable<Xy> Corners => Sides.SelectMany(side => new[] { side.Min, side.Max }).Distinct();

    /// <summary>
    /// The perimeter at a distance around a loaded area, cut off by the edges; then any that is shorter because it runs out to an
    /// edge which the area is set towards.
    /// </summary>
    public static List<CriticalSection> Around(Rect loaded, double distance, Rect plan, double depth)
    {
        List<CriticalSection> sections = [new(loaded.Grown(distance).Within(plan), plan, depth)];
        foreach (var axis in LocalAxes.Both.Where(axis => Math.Abs(loaded.Centre[axis]) > Tolerance))
        {
            sections.AddRange([
                .. sections.Select(section => new CriticalSection(
                    loaded.Centre[axis] < 0
                        ? section.Area.Between(axis, plan.Min[axis], section.Area.Max[axis])
                        : section.Area.Between(axis, section.Area.Min[axis], plan.Max[axis]),
                    plan,
                    depth
                )),
            ]);
        }

        return
        [
            sections[0],
            .. sections
                .Where(section => section.Sides.Count > 1 && section.Perimeter < sections[0].Perimeter - Tolerance)
                .DistinctBy(section => section.Area),
        ];
    }

    private static double LengthOf(Rect side) => side.Size.X + side.Size.Y;

    private double PolarAlong(LocalAxis axis, double depth) =>
        Sides.Sum(side =>
        {
            var (along, arm) = (side.Size[axis], side.Centre[axis] - Centroid[axis]);
            return (along * depth * ((along * along) + (depth * depth)) / 12) + (LengthOf(side) * depth * arm * arm);
        });
}
