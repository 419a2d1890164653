using RcRules.Design.Core.Fields;
using RcRules.Model;
using static RcRules.Design.Members.Stairs.StairFields;

namespace RcRules.Design.Members.Stairs;

/// <summary>Draws the section along a flight. The origin is on the lower level's surface, over the lower support.</summary>
internal static class StairSketch
{
    public static Sketch Of(FieldSet fields, double cover, UnitSystem units)
    {
        var shape = StairShape.Of(fields);
        var h = fields.Get(H);
        var level = fields.Get(LandingH, h);
        var overhang = Math.Max(2 * shape.Going, fields.Get(LandingWidth, 0) / 2);
        var (left, right, top) = (-overhang, shape.Span + overhang, shape.Rise);

        // The line at some depths below the levels' surfaces and below the roots of the steps.
        Point[] Underside(double belowLevel, double belowRoots)
        {
            var shift = ((belowRoots * shape.Slope) - belowLevel) * shape.Going / shape.Riser;
            var foot = shape.Offset + shift;
            return [new(left, -belowLevel), new(foot, -belowLevel), new(foot + shape.Run, top - belowLevel), new(right, top - belowLevel)];
        }

        var steps = Enumerable
            .Range(0, shape.Goings)
            .SelectMany(i =>
                new Point[]
                {
                    new(shape.Offset + (i * shape.Going), i * shape.Riser),
                    new(shape.Offset + (i * shape.Going), (i + 1) * shape.Riser),
                }
            );
        var bars = Underside(level - cover, h - cover);
        Point middle = new((bars[1].X + bars[2].X) / 2, (bars[1].Y + bars[2].Y) / 2);

        // Bars cross at the re-entrant corner: one bent round it would tear out.
        var lap = Math.Max(0, Math.Min(level, h) - (2 * cover));
        var floor = -level - shape.Going;
        List<Shape> shapes =
        [
            new Outline(Pen.Concrete, [new(left, 0), .. steps, new(right, top), .. Enumerable.Reverse(Underside(level, h))]),
            Outline.Line(Pen.Bar, bars[0], bars[1], new(bars[2].X + (lap * shape.Going / shape.Riser), bars[2].Y + lap)),
            Outline.Line(Pen.Bar, bars[2] with { X = bars[2].X - (lap * shape.Going / shape.Riser) }, bars[3]),
            new Arrow(new(middle.X + (2 * shape.Going), middle.Y - (3 * shape.Riser)), middle, fields.Get(Bottom).Text(units), Pen.Bar),
            Outline.Line(Pen.Grid, new(0, floor), new(0, shape.Riser)),
            Outline.Line(Pen.Grid, new(shape.Span, floor), new(shape.Span, top + shape.Riser)),
            new Dimension(new(0, floor), new(shape.Span, floor), Placement.Below, Measure.Span),
            new Dimension(new(right, 0), new(right, top), Placement.Right, Measure.Span),
            new Label(
                new(shape.Offset + (shape.Run / 3), 0.75 * top),
                $"{shape.Goings} steps, {shape.Riser.Text(Measure.Length, units)} × {shape.Going.Text(Measure.Length, units)}",
                Placement.Left
            ),
        ];
        if (fields.Find(LandingBottom) is { } landing)
        {
            shapes.Add(
                new Label(
                    new(shape.Span, top + shape.Riser),
                    $"landing {level.Text(Measure.Length, units)}, {landing.Text(units)}",
                    Placement.Above
                )
            );
        }

        return new("Section along the flight", shapes);
    }
}
