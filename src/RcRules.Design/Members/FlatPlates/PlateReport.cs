using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Members.FlatPlates.FlatPlateFields;

namespace RcRules.Design.Members.FlatPlates;

/// <summary>The tables, drawings and assumptions of a frame.</summary>
internal sealed class PlateReport(LoadedPlate loaded, PlateBars bars, TopBarReach reach, Calculation calculation)
{
    private const int Divisions = 24;

    private readonly Plate _plate = loaded.Plate;

    private IEnumerable<Place> Places =>
        _plate.Spans.SelectMany(span => new[] { Place.Support(span), Place.Span(span) }).Append(Place.Support(_plate.SpanCount));

    public void Add(IReadOnlyList<Connection> connections)
    {
        loaded.Loads.Show(calculation, _plate.Drop is null ? "Loads" : "Loads, beside the weight of the drops");
        if (!loaded.IsDirect)
        {
            calculation.Show(loaded.Elastic.Stiffnesses);
        }

        calculation.Show(Moments);
        calculation.Show(Columns);
        calculation.Show(() =>
            ConnectionSketch.Table(connections.SelectMany((each, i) => ConnectionSketch.Rows(each, Place.Support(i).Name)))
        );
        calculation.Show(Lengths);
        var drawn = connections
            .Index()
            .Where(each => each.Index < 2 || each.Item.Steel is not null)
            .DistinctBy(each => (_plate.IsEnd(each.Index), each.Item.Steel?.Text(calculation.Units)));
        calculation.Draw(() =>
            [
                Plan(),
                Envelope(),
                .. drawn.Select(each => ConnectionSketch.Plan(each.Item, $"Critical sections at {Place.Support(each.Index).Name}", null)),
            ]
        );
        NameAssumptions();
    }

    private static Cell Of(double value, Measure measure) => new Quantity(value, measure);

    private void NameAssumptions()
    {
        calculation.Assume(
            $"The frame is {(_plate.IsEdgeFrame ? "along an edge" : "interior")}, and the slab ends at the outer faces of its outer columns. "
                + $"Its bars lie {(_plate.HasOuterBars ? "outside" : "inside")} those of the crossing frames, which are taken to be of the same size."
        );
        calculation.Assume(
            loaded.IsDirect
                ? "Direct design: the moment into an end column is taken about the centroid of its critical section as it stands."
                : $"The columns {(_plate.Fields.Get(ColumnsAbove, true) ? "go on above the slab" : "stop at the slab")}, and their far ends are fixed. "
                    + "Moments are taken at their faces, and are not scaled down to the static moment."
        );
        if (!loaded.IsDirect && !_plate.Fields.Has(ColumnFc))
        {
            calculation.Assume("The columns are of the slab's concrete.");
        }

        if (_plate.Drop is not null && !loaded.Rules.HasFullDrop)
        {
            calculation.Assume("The drops are too small to count for thickness or flexure, and help only in shear.");
        }

        if (_plate.Beam is not null)
        {
            calculation.NameChoice(
                "an edge beam changes the moments and the least thickness, but the slab alone takes punching and moment transfer."
            );
        }
    }

    private Table Moments() =>
        new(
            "Design moments",
            ["Place", "Frame", "Column strip", "Its width", "Middle strip", "Its width", "Case"],
            [
                .. Places.Select(place =>
                {
                    var ((moment, name), (width, share)) = (loaded.Moment(place), loaded.Rules.ColumnStrip(place));
                    Cell Part(double part) => Of((place.IsSupport ? -moment : moment) * part + 0.0, Measure.Moment);
                    return (IReadOnlyList<Cell>)
                        [
                            place.Name,
                            Part(1),
                            Part(share),
                            Of(width, Measure.Span),
                            Part(1 - share),
                            Of(_plate.Breadth - width, Measure.Span),
                            name,
                        ];
                }),
            ]
        );

    private Table Columns() =>
        new(
            "Greatest factored forces on the columns",
            ["Support", "Reaction", "Unbalanced moment"],
            [
                .. _plate.Supports.Select(support =>
                    (IReadOnlyList<Cell>)
                        [
                            Place.Support(support).Name,
                            Of(loaded.Greatest(each => each.Columns[support].Force).Value, Measure.Force),
                            Of(loaded.Greatest(each => Math.Abs(each.Columns[support].AlongX ?? 0)).Value, Measure.Moment),
                        ]
                ),
            ]
        );

    private Table Lengths() =>
        new(
            "Least reach of the top bars from the faces",
            ["Support", "Column strip, half", "Column strip, the rest", "Middle strip"],
            [
                .. _plate
                    .Supports.Select(reach.Least)
                    .Select(
                        (least, i) =>
                            (IReadOnlyList<Cell>)
                                [
                                    Place.Support(i).Name,
                                    Of(least.Long, Measure.Span),
                                    Of(least.Short, Measure.Span),
                                    Of(least.Middle, Measure.Span),
                                ]
                    ),
            ]
        );

    private double Position(int support) => _plate.Lengths.Take(support).Sum();

    private Chart Envelope()
    {
        Series Curve(Func<IEnumerable<double>, double> extreme) =>
            new(
                "Mu",
                SeriesRole.Demand,
                [
                    .. _plate.Spans.SelectMany(span =>
                        Enumerable
                            .Range(0, Divisions + 1)
                            .Select(i => (_plate.Column.X / 2) + (_plate.ClearSpan(span) * i / Divisions))
                            .Select(x => new Point(
                                Position(span) + x,
                                extreme(loaded.Cases.Select(each => each.Spans[span].Diagram.Moment(x)))
                            ))
                    ),
                ]
            );
        return new(
            "Moments in the whole frame",
            new("Position", Measure.Span),
            new("Moment", Measure.Moment),
            [Curve(Enumerable.Max), Curve(Enumerable.Min)]
        );
    }

    private Sketch Plan()
    {
        var (face, upper) = (_plate.Column.X / 2, _plate.CrossSpan / 2);
        var (start, end, lower) = (-face, _plate.Lengths.Sum() + face, upper - _plate.Breadth);
        List<Shape> shapes = [Outline.Rectangle(Pen.Concrete, start, lower, end - start, _plate.Breadth)];
        Outline Around(Pen pen, double x, double length, double width) =>
            Outline.Rectangle(
                pen,
                Math.Max(start, x - (length / 2)),
                Math.Max(lower, -width / 2),
                Math.Min(end, x + (length / 2)) - Math.Max(start, x - (length / 2)),
                _plate.Across(width / 2)
            );
        double StripEdge(Place place) => bars.WidthOf(place, true) is var width && _plate.IsEdgeFrame ? width + lower : width / 2;
        string? Text(Field<ByPlace<Steel>> field, Place place) => _plate.Fields.Find(field)?.At(place.Name)?.Text(calculation.Units);
        void Bar(Pen pen, double from, double to, double y, string? text)
        {
            var (left, right) = (Math.Max(start, from), Math.Min(end, to));
            shapes.Add(Outline.Line(pen, new(left, y), new(right, y)));
            if (text is not null)
            {
                shapes.Add(new Label(new((left + right) / 2, y), text, Placement.Above));
            }
        }

        foreach (var span in _plate.Spans)
        {
            var (place, from, to) = (Place.Span(span), Position(span), Position(span + 1));
            var edge = StripEdge(place);
            shapes.AddRange(new[] { edge, -edge }.Where(y => y > lower).Select(y => Outline.Line(Pen.Dashed, new(from, y), new(to, y))));
            Bar(Pen.Tie, from, to, 0, Text(ColumnBottom, place));
            Bar(Pen.Tie, from, to, double.Lerp(edge, upper, 0.2), Text(MiddleBottom, place));
            shapes.Add(new Dimension(new(from, lower), new(to, lower), Placement.Below, Measure.Span));
        }

        foreach (var support in _plate.Supports)
        {
            var (place, x, lengths) = (Place.Support(support), Position(support), reach.Given(support) ?? reach.Least(support));
            var edge = StripEdge(place);
            if (_plate.Drop is { } drop)
            {
                shapes.Add(Around(Pen.Grid, x, drop.Size.X, drop.Size.Y));
            }

            if (_plate.IsEnd(support) && _plate.Beam is { } beam)
            {
                shapes.Add(Outline.Rectangle(Pen.Grid, support == 0 ? start : end - beam.Width, lower, beam.Width, _plate.Breadth));
            }

            shapes.Add(Around(Pen.Support, x, _plate.Column.X, _plate.Column.Y));
            var added = Text(AddedTop, place) is { } more ? $" + {more}" : "";
            Bar(Pen.Bar, x - face - lengths.Long, x + face + lengths.Long, 0.5 * edge, Text(ColumnTop, place) + added);
            Bar(Pen.Bar, x - face - lengths.Short, x + face + lengths.Short, 0.38 * edge, null);
            if (Text(MiddleTop, place) is { } middle)
            {
                Bar(Pen.Bar, x - face - lengths.Middle, x + face + lengths.Middle, double.Lerp(edge, upper, 0.5), middle);
            }
        }

        shapes.Add(new Dimension(new(end, lower), new(end, upper), Placement.Right, Measure.Span));
        return new(
            $"Plan of the {_plate.Thickness.Text(Measure.Length, calculation.Units)} slab: top bars over the columns, bottom bars between them",
            shapes
        );
    }
}
