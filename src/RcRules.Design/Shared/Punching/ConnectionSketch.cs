using RcRules.Design.Core.Geometry;
using RcRules.Model;

namespace RcRules.Design.Shared.Punching;

/// <summary>The plan of a slab at a column, with its openings, its shear steel and its critical sections; and a table of those.</summary>
internal static class ConnectionSketch
{
    public static IEnumerable<IReadOnlyList<Cell>> Rows(Connection connection, string? place) =>
        Sections(connection)
            .Select(each =>
                (IReadOnlyList<Cell>)
                    [
                        place is null ? each.Name : $"{place}, {each.Name}",
                        new Quantity(each.Section.Perimeter, Measure.Length),
                        new Quantity(Math.Round(each.Section.Centroid.X, 6), Measure.Length),
                        new Quantity(Math.Round(each.Section.Centroid.Y, 6), Measure.Length),
                        new Quantity(each.Section.Polar.X, Measure.Inertia),
                        new Quantity(each.Section.Polar.Y, Measure.Inertia),
                    ]
            );

    public static Table Table(IEnumerable<IReadOnlyList<Cell>> rows) =>
        new(
            "Critical sections for punching",
            ["Section", "bo", "Centroid along columnH", "Centroid along columnB", "Jc along columnH", "Jc along columnB"],
            [.. rows]
        );

    public static Sketch Plan(Connection connection, string title, string? bars)
    {
        var (support, units) = (connection.Support, connection.Calculation.Units);
        var sections = Sections(connection).Select(each => each.Section).ToList();
        var shown = sections
            .Select(section => section.Area)
            .Concat(support.Openings.Select(opening => opening.Area))
            .Aggregate((all, area) => all.Joined(area));
        var slab = shown.Grown(0.2 * Math.Max(shown.Size.X, shown.Size.Y)).Within(support.Slab);
        var column = support.Footprint;
        List<Shape> shapes = [Box(Pen.Concrete, slab)];
        if (support.DropArea is { } drop)
        {
            shapes.Add(Box(Pen.Grid, drop));
        }

        shapes.Add(Box(Pen.Support, column));
        foreach (var area in support.Openings.Select(opening => opening.Area))
        {
            shapes.Add(Outline.Line(Pen.Tie, [.. Box(Pen.Tie, area).Points, At(area.Min), At(area.Max)]));
            shapes.Add(Outline.Line(Pen.Tie, new(area.Min.X, area.Max.Y), new(area.Max.X, area.Min.Y)));
        }

        if (connection.Steel is { } steel)
        {
            foreach (var (start, outward) in steel.Lines(support))
            {
                shapes.Add(Outline.Line(Pen.Tie, At(start), At(start + (steel.Reach * outward))));
                shapes.AddRange(
                    steel.Distances.Select(distance => new Circle(Pen.Bar, At(start + (distance * outward)), 2 * steel.Diameter))
                );
            }
        }

        shapes.AddRange(sections.SelectMany(section => section.Sides).Select(side => Outline.Line(Pen.Dashed, At(side.From), At(side.To))));
        shapes.Add(new Dimension(new(column.Min.X, slab.Max.Y), new(column.Max.X, slab.Max.Y), Placement.Above));
        shapes.Add(new Dimension(new(slab.Max.X, column.Min.Y), new(slab.Max.X, column.Max.Y), Placement.Right));
        if (support.HasEdgeX)
        {
            shapes.Add(new Label(new(slab.Min.X, slab.Centre.Y), "slab edge", Placement.Left));
        }

        if (support.HasEdgeY)
        {
            shapes.Add(new Label(new(slab.Centre.X, slab.Min.Y), "slab edge", Placement.Below));
        }

        if (bars is not null)
        {
            shapes.Add(new Dimension(new(slab.Min.X, slab.Max.Y), At(slab.Max), Placement.Above, Tier: 1, Text: bars));
        }

        return new(connection.Steel is null ? title : $"{title}: {connection.Steel.Text(units)}", shapes);
    }

    private static IEnumerable<(string Name, CriticalSection Section)> Sections(Connection connection) =>
        new[]
        {
            ("at the column", connection.Inner),
            ("outside the drop", connection.OutsideDrop),
            ("beyond the shear steel", connection.OutsideSteel),
        }.SelectMany(each => each.Item2.Select((section, i) => (i == 0 ? each.Item1 : $"{each.Item1}, run out to the edge", section)));

    private static Point At(Xy point) => new(point.X, point.Y);

    private static Outline Box(Pen pen, Rect area) => Outline.Rectangle(pen, area.Min.X, area.Min.Y, area.Size.X, area.Size.Y);
}
