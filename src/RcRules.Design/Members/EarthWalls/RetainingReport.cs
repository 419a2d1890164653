using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;
using static RcRules.Design.Members.EarthWalls.RetainingFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The assumptions, tables and drawing of a cantilever wall.</summary>
internal static class RetainingReport
{
    public static void Add(
        Calculation calculation,
        Cantilever wall,
        IReadOnlyList<IReadOnlyList<Cell>> actions,
        double cover,
        double baseCover
    )
    {
        wall.Backfill.Describe(-wall.Thickness, wall.Fields.Get(Height));
        calculation.Assume(
            "The factors of safety are not from ACI 318. Passive pressure, soil over the toe and surcharge over the heel "
                + "do not steady the wall. Slip of the whole slope and settlement are not checked."
        );
        if (!wall.Fields.Get(RetainingFields.Soil).Has(SoilFields.Depth))
        {
            calculation.Assume("The soil has no 'depth', so none lies on the toe.");
        }

        calculation.Assume(
            "The toe and the heel are cantilevers from the stem's faces, under the soil pressure that balances each combination. "
                + "The backfill's weight takes the dead factor and the earth factor in turn."
        );
        calculation.Assume(
            "The stem's bars run its full height and hook into the base, on its bottom bars. The base's bars run its full width."
        );
        calculation.Show(() =>
            new(
                "Service weights",
                ["Part", "Weight", "From the front edge", "Moment"],
                [
                    .. wall
                        .Concrete.Concat([wall.Fill, wall.Surcharge, wall.ToeSoil])
                        .Where(weight => weight.Force > 0)
                        .Select(weight =>
                            (Cell[])
                                [
                                    weight.Name,
                                    new Quantity(weight.Force, Measure.Force, true),
                                    new Quantity(weight.Arm, Measure.Span),
                                    new Quantity(weight.Moment, Measure.Moment, true),
                                ]
                        ),
                ]
            )
        );
        calculation.Show(() => new("Governing moments", ["Place", "Combination", "Mu", "Face in tension"], actions));
        calculation.Draw(() => [Sketch(wall, cover, baseCover, calculation.Units)]);
    }

    // The origin is on top of the base, at its front edge.
    private static Sketch Sketch(Cantilever wall, double cover, double baseCover, UnitSystem units)
    {
        var fields = wall.Fields;
        var (height, back, width, under) = (fields.Get(Height), wall.Toe + wall.Stem, wall.Width, -wall.Thickness);
        var (crest, low, left) = (back - fields.Get(HTop, wall.Stem), under + baseCover, wall.Toe - (0.1 * height));
        var (right, face, seat) = (width + (0.7 * height), back - cover, low + (0.1 * wall.Thickness));
        IEnumerable<Shape> Bar(Field<Steel> field, string name, Point tail, params Point[] points) =>
            WallCurtains.Bar(fields.Find(field), name, tail, units, points);
        Point[] outline =
        [
            new(0, under),
            new(width, under),
            new(width, 0),
            new(back, 0),
            new(back, height),
            new(crest, height),
            new(wall.Toe, 0),
            new(0, 0),
        ];
        List<Shape> shapes =
        [
            new Outline(Pen.Concrete, outline),
            Outline.Line(Pen.Soil, new(-0.1 * width, wall.ToeDepth), new(wall.Toe, wall.ToeDepth)),
            .. wall.Backfill.Shapes(back, 1.05 * width, under, height),
            .. Bar(OpenFace, "open face", new(left, 0.65 * height), new(crest + cover, height - cover), new(wall.Toe + cover, low)),
            .. Bar(EarthFace, "earth face", new(left, 0.45 * height), new(face, height - cover), new(face, seat), new(wall.Toe / 2, seat)),
            .. Bar(BaseTop, "top", new(-0.1 * height, 0.15 * height), new(baseCover, -cover), new(width - baseCover, -cover)),
            .. Bar(BaseBottom, "bottom", new(-0.1 * height, low), new(baseCover, low), new(width - baseCover, low)),
            WallCurtains.HorizontalLeader(fields, new(left, 0.85 * height), (crest + back) / 2, units),
            new Dimension(new(0, under), new(width, under), Placement.Below, Measure.Span, Tier: 1),
            new Dimension(new(crest, height), new(back, height), Placement.Above),
            new Dimension(new(right, under), new(right, 0), Placement.Right, Tier: 1),
            new Dimension(new(right, 0), new(right, height), Placement.Right, Measure.Span),
        ];
        shapes.AddRange(
            new[] { (0, wall.Toe), (back, width) }
                .Where(part => part.Item2 > part.Item1)
                .Select(part => new Dimension(new(part.Item1, under), new(part.Item2, under), Placement.Below, Measure.Span))
        );
        return new("Section", shapes);
    }
}
