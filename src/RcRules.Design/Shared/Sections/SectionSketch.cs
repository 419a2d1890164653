using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>Draws the cross-section of a beam or of a strip, with its bars, to scale.</summary>
internal static class SectionSketch
{
    // A flange is drawn no wider than this many webs, so that the bars stay legible; its dimension gives the true width.
    private const double WidestFlange = 3.5;

    public static Sketch Beam(
        string title,
        Section section,
        double cover,
        StirrupSet stirrupSet,
        UnitSystem units,
        bool flangeOnOneSide = false,
        SpacedBars? skin = null
    )
    {
        var (b, h) = (section.Width, section.Height);
        var overhang = section.IsFlanged ? Math.Min(section.FlangeWidth, WidestFlange * b) - b : 0;
        var left = flangeOnOneSide ? 0 : overhang / 2;
        var (right, soffit) = (b + overhang - left, h - section.FlangeDepth);
        List<Shape> shapes =
        [
            new Outline(
                Pen.Concrete,
                [new(0, 0), new(b, 0), new(b, soffit), new(right, soffit), new(right, h), new(-left, h), new(-left, soffit), new(0, soffit)]
            ),
        ];
        var stirrup = stirrupSet.Bars?.Size.Diameter ?? 0;
        if (stirrupSet.Bars is not null)
        {
            shapes.AddRange(Stirrups(section, cover + (stirrup / 2), stirrupSet.Legs));
            shapes.Add(new Arrow(new(right + (0.25 * b), 0.45 * h), new(b - cover, 0.45 * h), stirrupSet.Bars.Text(units), Pen.Tie));
        }

        shapes.AddRange(SkinBars(section, cover + stirrup, skin));
        shapes.AddRange(Bars(section, cover + stirrup, right + (0.25 * b), units));
        shapes.Add(new Dimension(new(0, 0), new(b, 0), Placement.Below));
        shapes.Add(new Dimension(new(-left, 0), new(-left, h), Placement.Left, Tier: section.IsFlanged ? 1 : 0));
        if (section.IsFlanged)
        {
            shapes.Add(
                new Dimension(
                    new(-left, h),
                    new(right, h),
                    Placement.Above,
                    Text: "bf = " + section.FlangeWidth.Text(Measure.Length, units)
                )
            );
            shapes.Add(new Dimension(new(-left, soffit), new(-left, h), Placement.Left));
        }

        return new(section.FlangeWidth > WidestFlange * b ? $"{title}; flange shortened" : title, shapes);
    }

    /// <summary>A slab cut across its main bars, wide enough to show their spacing.</summary>
    public static Sketch Strip(string title, Section section, Steel? across, UnitSystem units)
    {
        var spacing = Math.Max(section.Bottom.Spacing ?? 0, section.Top.Spacing ?? 0);
        var shown = section with { Width = Math.Max(3 * spacing, 4 * section.Height) };
        List<Shape> shapes =
        [
            Outline.Rectangle(Pen.Concrete, 0, 0, shown.Width, shown.Height),
            .. Bars(shown, 0, 1.08 * shown.Width, units),
        ];
        if (across is not null)
        {
            var main = section.TensionFace(section.SagsUnder(0));
            var depth = main.Centroid + (main.Bar?.Diameter ?? 0);
            var y = main == section.Bottom ? depth : section.Height - depth;
            shapes.Add(Outline.Line(Pen.Tie, new(0, y), new(shown.Width, y)));
            shapes.Add(
                new Arrow(new(0.6 * shown.Width, 1.4 * section.Height), new(0.6 * shown.Width, y), across.Text(units) + " across", Pen.Tie)
            );
        }

        shapes.Add(new Dimension(new(0, 0), new(0, section.Height), Placement.Left));
        if (spacing > 0)
        {
            shapes.Add(new Dimension(new(spacing / 2, 0), new(1.5 * spacing, 0), Placement.Below));
        }

        return new(title, shapes);
    }

    private static IEnumerable<Shape> Stirrups(Section section, double inset, int legs)
    {
        var width = section.Width - (2 * inset);
        var (low, high) = (inset, section.Height - inset);
        return legs == 1
            ? [Outline.Line(Pen.Tie, new(section.Width / 2, low), new(section.Width / 2, high))]
            : Enumerable
                .Range(1, legs - 2)
                .Select(leg => inset + (leg * width / (legs - 1)))
                .Select(x => Outline.Line(Pen.Tie, new(x, low), new(x, high)))
                .Append(Outline.Rectangle(Pen.Tie, inset, low, width, high - low));
    }

    private static IEnumerable<Shape> SkinBars(Section section, double inset, SpacedBars? skin)
    {
        for (
            var y = section.Bottom.Centroid + skin?.Spacing;
            y < section.Height - section.Top.Centroid - (skin?.Spacing / 4);
            y += skin!.Spacing
        )
        {
            var diameter = skin!.Size.Diameter;
            yield return new Circle(Pen.Bar, new(inset + (diameter / 2), y.Value), diameter);
            yield return new Circle(Pen.Bar, new(section.Width - inset - (diameter / 2), y.Value), diameter);
        }
    }

    private static IEnumerable<Shape> Bars(Section section, double inset, double labelX, UnitSystem units)
    {
        foreach (var face in new[] { section.Bottom, section.Top }.Where(face => face.Steel is not null))
        {
            double Y(int layer) => face == section.Bottom ? face.Layers[layer].Depth : section.Height - face.Layers[layer].Depth;
            IEnumerable<Shape> bars = face.Steel switch
            {
                CountedBars counted => counted.Layers.SelectMany((layer, i) => Layer(layer, inset, section.Width - (2 * inset), Y(i))),
                SpacedBars spaced => Enumerable
                    .Range(0, (int)((section.Width / spaced.Spacing) + 0.49))
                    .Select(i => new Circle(Pen.Bar, new((i + 0.5) * spaced.Spacing, Y(0)), spaced.Size.Diameter)),
                _ => [Outline.Line(Pen.Bar, new(inset, Y(0)), new(section.Width - inset, Y(0)))],
            };
            foreach (
                var shape in bars.Append(new Arrow(new(labelX, Y(0)), new(section.Width - inset, Y(0)), face.Steel!.Text(units), Pen.Bar))
            )
            {
                yield return shape;
            }
        }
    }

    // The largest bars go in the corners.
    private static IEnumerable<Shape> Layer(BarLayer layer, double start, double width, double y)
    {
        var sizes = layer
            .Groups.OrderByDescending(group => group.Size.Diameter)
            .SelectMany(group => Enumerable.Repeat(group.Size.Diameter, group.Count))
            .ToList();
        var clear = Face.ClearSpacing(layer, width);
        var x = layer.Count == 1 ? start + (clear / 2) : start;
        foreach (var diameter in sizes.Where((_, i) => i % 2 == 0).Concat(sizes.Where((_, i) => i % 2 == 1).Reverse()))
        {
            yield return new Circle(Pen.Bar, new(x + (diameter / 2), y), diameter);
            x += diameter + clear;
        }
    }
}
