using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>Draws a column's section, with its bars and ties, to scale.</summary>
internal static class ColumnSketch
{
    public static Sketch Of(Cage cage, Steel bars, UnitSystem units)
    {
        var (x, y) = (cage.Profile.B / 2, cage.Profile.H / 2);
        var points = cage.Points();
        var marked = points.MaxBy(bar => bar.X + bar.Y);
        List<Shape> shapes =
        [
            cage.Profile.IsRound ? new Circle(Pen.Concrete, new(0, 0), 2 * x) : Outline.Rectangle(Pen.Concrete, -x, -y, 2 * x, 2 * y),
            .. Ties(cage, 1.5 * x, units),
            .. points.Select(bar => new Circle(Pen.Bar, new(bar.X, bar.Y), 2 * Math.Sqrt(bar.Area / Math.PI))),
            new Arrow(new(1.5 * x, marked.Y), new(marked.X, marked.Y), bars.Text(units), Pen.Bar),
            new Dimension(
                new(-x, -y),
                new(x, -y),
                Placement.Below,
                Text: (cage.Profile.IsRound ? "Ø " : "b = ") + (2 * x).Text(Measure.Length, units)
            ),
        ];
        if (!cage.Profile.IsRound)
        {
            shapes.Add(new Dimension(new(-x, -y), new(-x, y), Placement.Left, Text: "h = " + (2 * y).Text(Measure.Length, units)));
        }

        return new("Section", shapes);
    }

    private static IEnumerable<Shape> Ties(Cage cage, double labelX, UnitSystem units)
    {
        if (cage.Ties is null)
        {
            return [];
        }

        var inset = cage.Cover + (cage.TieDiameter / 2);
        var (x, y) = ((cage.Profile.B / 2) - inset, (cage.Profile.H / 2) - inset);
        var text =
            (cage.IsSpiral ? "spiral " : "ties ")
            + string.Join(", ", Cage.InEachZone(cage.Ties).Distinct().Select(bars => bars.Text(units)));
        if (cage.Layout.IsRing)
        {
            var radius = Math.Min(x, y);
            return
            [
                new Circle(Pen.Tie, new(0, 0), 2 * radius),
                new Arrow(new(labelX, -0.28 * radius), new(0.96 * radius, -0.28 * radius), text, Pen.Tie),
            ];
        }

        var between = (cage.Pitch(BendingAxis.Y) / 2) - (cage.Profile.H / 2) + cage.Inset(cage.Corner);
        return
        [
            Outline.Rectangle(Pen.Tie, -x, -y, 2 * x, 2 * y),
            .. CrossTies(cage, BendingAxis.X).Select(at => Outline.Line(Pen.Tie, new(at, -y), new(at, y))),
            .. CrossTies(cage, BendingAxis.Y).Select(at => Outline.Line(Pen.Tie, new(-x, at), new(x, at))),
            new Arrow(new(labelX, between), new(x, between), text, Pen.Tie),
        ];
    }

    // Each runs beside the bar that it hooks.
    private static IEnumerable<double> CrossTies(Cage cage, BendingAxis axis)
    {
        var (count, gaps) = (cage.CrossTies(axis), cage.Layout.InFace(axis) - 1);
        var beside = ((cage.Side?.Diameter ?? 0) + cage.TieDiameter) / 2;
        return Enumerable
            .Range(1, count)
            .Select(i => ((Math.Round((double)i * gaps / (count + 1)) - (gaps / 2.0)) * cage.Pitch(axis)) + beside);
    }
}
