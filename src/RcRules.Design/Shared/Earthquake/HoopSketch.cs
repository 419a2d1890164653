using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

/// <summary>Draws a beam or a column between its joints, with each hoop and the zones that they form.</summary>
internal static class HoopSketch
{
    private const int MostHoops = 400;

    public static Sketch Of(string title, HoopZones zones, double depth, double cover, double hinge, bool isUpright, UnitSystem units)
    {
        Point At(double along, double across) => isUpright ? new(across, along) : new(along, across);
        Outline Box(Pen pen, double from, double to, double low, double high) =>
            new(pen, [At(from, low), At(to, low), At(to, high), At(from, high)]);
        var (clear, stub) = (zones.Clear, depth / 2);
        var (near, far) = isUpright ? (Placement.Left, Placement.Right) : (Placement.Below, Placement.Above);
        List<Shape> shapes =
        [
            Box(Pen.Support, -stub, 0, -stub / 2, depth + (stub / 2)),
            Box(Pen.Support, clear, clear + stub, -stub / 2, depth + (stub / 2)),
            Box(Pen.Concrete, 0, clear, 0, depth),
            Outline.Line(Pen.Bar, At(-stub, 1.5 * cover), At(clear + stub, 1.5 * cover)),
            Outline.Line(Pen.Bar, At(-stub, depth - (1.5 * cover)), At(clear + stub, depth - (1.5 * cover))),
        ];
        foreach (var (from, to, bars) in zones.Zones)
        {
            var count = bars is null ? 0 : Math.Min(MostHoops, (int)Math.Ceiling(((to - from) / bars.Spacing) - 1e-6));
            shapes.AddRange(
                Enumerable
                    .Range(0, count)
                    .Select(i => double.Lerp(from, to, (i + 0.5) / count))
                    .Select(along => Outline.Line(Pen.Tie, At(along, cover), At(along, depth - cover)))
            );
            var edge = depth + (stub / 2);
            shapes.Add(new Dimension(At(from, edge), At(to, edge), far, Text: bars?.Text(units) ?? "none"));
            shapes.Add(new Dimension(At(from, -stub / 2), At(to, -stub / 2), near, Measure.Span));
        }

        if (hinge > 0 && 2 * hinge < clear)
        {
            shapes.AddRange(new[] { hinge, clear - hinge }.Select(along => Outline.Line(Pen.Dashed, At(along, 0), At(along, depth))));
            title += $"; the end regions, {hinge.Text(Measure.Length, units)} long, are dashed";
        }

        return new(title, shapes);
    }
}
