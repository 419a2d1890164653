using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Members.TwoWaySlabs.PanelFields;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>The assumptions, tables and drawings of a panel.</summary>
internal static class PanelReport
{
    public static void Add(
        Calculation calculation,
        FieldSet fields,
        PanelCoefficients table,
        IReadOnlyList<IReadOnlyList<Cell>> actions,
        Section section,
        double? cornerReach
    )
    {
        var (panel, units) = (PanelOf(fields), calculation.Units);
        foreach (
            var sentence in table.IsOneWay
                ? OneWayAssumptions(panel)
                : TwoWayAssumptions(panel, fields, cornerReach?.Text(Measure.Span, units))
        )
        {
            calculation.Assume(sentence);
        }

        static Cell Number(double value) => new Quantity(value, Measure.Number);
        calculation.Show(() =>
            new(
                $"Coefficients: {table.Case}, m = {table.Ratio.Text(Measure.Number, units)}",
                ["Direction", "Clear span", "Negative", "Positive, dead", "Positive, live", "Share of load"],
                [
                    .. Directions.Both.Select(way =>
                        (Cell[])
                            [
                                Place(way),
                                new Quantity(panel.Span(way), Measure.Span),
                                Number(table[way].Negative),
                                Number(table[way].Dead),
                                Number(table[way].Live),
                                Number(table[way].Share),
                            ]
                    ),
                ]
            )
        );
        calculation.Show(() => new("Moments in the middle strips", ["Place", "Combination", "Mu", "Bars", "d"], actions));
        calculation.Draw(() =>
            [
                Plan(panel, fields, cornerReach, units),
                SectionSketch.Strip("Section across the short span's bars", section, fields.Find(Bottom(panel.Long)), units),
            ]
        );
    }

    private static IEnumerable<string> OneWayAssumptions(Panel panel)
    {
        yield return "The panel is too long for the two-way table. It is designed as a one-way strip across the short span, "
            + $"and '{Bottom(panel.Long).Name}' is its shrinkage and temperature steel.";
        yield return "The span for thickness is the clear span plus the thickness. Neighbouring spans are taken to be of like length and load.";
        yield return "Top bars over the short edges, against cracking, are left to detailing and not checked.";
    }

    private static IEnumerable<string> TwoWayAssumptions(Panel panel, FieldSet fields, string? cornerReach)
    {
        yield return "Moments are from the coefficient tables of ACI 318-63 (Method 3), for uniform load and neighbours of like span and load. "
            + "The middle strips' bars are taken over the whole panel, and a discontinuous edge takes a third of the positive moment.";
        yield return panel.IsSquare
            ? "The panel is square, so either bottom layer may be the inner one, and both take its depth."
            : "The short span's bottom bars lie outermost; a given d is theirs, and the long span's is less by one bar.";
        if (!fields.Has(AlphaF))
        {
            yield return "No 'alphaF' is given: all four edges are taken as walls or stiff beams (αfm above 2).";
        }

        if (panel.ExteriorCorners > 0)
        {
            yield return cornerReach is null
                ? "Corner steel is not checked."
                : $"Where two discontinuous edges meet, the top and the bottom bars, with any added there, reach {cornerReach} "
                    + "from the corner each way.";
        }
    }

    private static IEnumerable<Shape> Corners(Panel panel, FieldSet fields, double reach, UnitSystem units)
    {
        List<Point> squares =
        [
            .. from x in PlanEdges.Ends(Direction.X)
            from y in PlanEdges.Ends(Direction.Y)
            where !panel.IsContinuous(x) && !panel.IsContinuous(y)
            select new Point(x == Edges.West ? 0 : panel.SpanX - reach, y == Edges.South ? 0 : panel.SpanY - reach),
        ];
        foreach (var (square, i) in squares.Select((square, i) => (square, i)))
        {
            yield return Outline.Rectangle(Pen.Grid, square.X, square.Y, reach, reach);
            foreach (var (name, field, pen, part) in new[] { ("top", CornerTop, Pen.Tie, 0.7), ("bottom", CornerBottom, Pen.Bar, 0.3) })
            {
                if (fields.Find(field) is not { } added)
                {
                    continue;
                }

                var (x, y) = (square.X + (part * reach), square.Y + (part * reach));
                yield return Outline.Line(pen, new(square.X, y), new(square.X + reach, y));
                yield return Outline.Line(pen, new(x, square.Y), new(x, square.Y + reach));
                if (i == squares.Count - 1)
                {
                    var text = $"corner {name} {added.Text(units)}, {reach.Text(Measure.Span, units)} each way";
                    yield return new Arrow(new(1.2 * panel.SpanX, y + (0.03 * panel.SpanY)), new(square.X + (0.9 * reach), y), text, pen);
                }
            }
        }
    }

    private static Sketch Plan(Panel panel, FieldSet fields, double? cornerReach, UnitSystem units)
    {
        var (x, y) = (panel.SpanX, panel.SpanY);
        var rim = 0.04 * Math.Min(x, y);
        List<Shape> shapes =
        [
            Outline.Rectangle(Pen.Support, -rim, -rim, x + (2 * rim), y + (2 * rim)),
            Outline.Rectangle(Pen.Concrete, 0, 0, x, y),
            .. cornerReach is { } reach ? Corners(panel, fields, reach, units) : [],
        ];
        foreach (var direction in Directions.Both)
        {
            // Positions are parts of the span along the bars, and of the width across them.
            Point At(double along, double across) => direction == Direction.X ? new(along * x, across * y) : new(across * x, along * y);
            void Bar(Pen pen, double from, double to, double across, double labelAt, string text)
            {
                var head = At(labelAt, across);
                shapes.Add(Outline.Line(pen, At(from, across), At(to, across)));
                shapes.Add(new Arrow(new(1.2 * x, head.Y + (0.03 * y)), head, text, pen));
            }

            Bar(Pen.Bar, 0, 1, 0.3, 0.75, "bottom " + fields.Get(Bottom(direction)).Text(units));
            foreach (var (edge, end) in PlanEdges.Ends(direction).Select((edge, end) => (edge, end)))
            {
                double Inward(double part) => end == 0 ? part : 1 - part;
                var continuous = panel.IsContinuous(edge);
                if (TopAt(fields, panel, edge) is { } top)
                {
                    Bar(Pen.Tie, Inward(continuous ? -0.1 : 0), Inward(0.26), 0.6 - (0.15 * end), Inward(0.1), "top " + top.Text(units));
                }

                if (continuous)
                {
                    shapes.Add(Outline.Line(Pen.Dashed, At(Inward(0), 0), At(Inward(-0.1), 0), At(Inward(-0.1), 1), At(Inward(0), 1)));
                }
            }
        }

        var (west, south) = (panel.IsContinuous(Edges.West) ? -0.1 * x : -rim, panel.IsContinuous(Edges.South) ? -0.1 * y : -rim);
        shapes.Add(new Dimension(new(0, south), new(x, south), Placement.Below, Measure.Span));
        shapes.Add(new Dimension(new(west, 0), new(west, y), Placement.Left, Measure.Span));
        return new("Plan, north up; the slab continues where it is dashed", shapes);
    }
}
