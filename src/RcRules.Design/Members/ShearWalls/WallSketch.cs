using RcRules.Model;

namespace RcRules.Design.Members.ShearWalls;

/// <summary>Draws a wall in plan, with its length across the page.</summary>
internal static class WallSketch
{
    private const int MostPlaces = 400;

    // The detail shows this many thicknesses of the wall's length.
    private const double DetailLength = 5;

    public static IEnumerable<Sketch> Of(WallCheck check, UnitSystem units)
    {
        var wall = check.ShearWall;
        var shown = Math.Min(wall.Length, DetailLength * wall.Thickness);
        var (top, half) = (1.1 * wall.Thickness, wall.Thickness / 2);
        List<Circle> bars =
        [
            .. wall.Points(check.Clear, MostPlaces)
                .Select(bar => new Circle(Pen.Bar, new(bar.Y + (wall.Length / 2), bar.X), 2 * Math.Sqrt(bar.Area / Math.PI))),
        ];
        var (inner, first) = (wall.Cover + (wall.Horizontal.Size.Diameter / 2), bars.Take(2 * wall.Curtains).Last().Centre);
        var line = wall.Curtains == 1 ? -(wall.Vertical.Size.Diameter + wall.Horizontal.Size.Diameter) / 2 : inner - half;
        List<Shape> Body(double length) =>
            [
                Outline.Rectangle(Pen.Concrete, 0, -half, length, wall.Thickness),
                .. new[] { line, -line }
                    .Take(wall.Curtains)
                    .Select(y => Outline.Line(Pen.Tie, new(inner, y), new(Math.Min(length, wall.Length - inner), y))),
                .. bars.Where(bar => bar.Centre.X < length),
                new Dimension(new(0, -half), new(0, half), Placement.Left),
            ];

        yield return new(
            "Plan",
            [.. Body(wall.Length), new Dimension(new(0, -half), new(wall.Length, -half), Placement.Below, Measure.Span)]
        );

        shown = Math.Min(wall.Length, Math.Max(shown, first.X + wall.Thickness));
        var detail = Body(shown);
        detail.Add(new Arrow(new(first.X, top), first, "vertical " + wall.Vertical.Text(units), Pen.Bar));
        detail.Add(new Arrow(new(0.8 * shown, -top), new(0.8 * shown, line), "horizontal " + wall.Horizontal.Text(units), Pen.Tie));
        if (wall.EndBars is not null)
        {
            var corner = bars.MinBy(bar => (bar.Centre.X, bar.Centre.Y))!.Centre;
            detail.Add(new Arrow(new(corner.X, -top), corner, $"{wall.EndBars} at each end", Pen.Bar));
        }

        yield return new("End of the wall", detail);
    }
}
