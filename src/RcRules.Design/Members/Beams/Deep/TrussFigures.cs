using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The drawing and the table of a span's trusses, each under the pattern that gives it the most shear.</summary>
internal static class TrussFigures
{
    // A strut with less than this share of the greatest shear is drawn without its force.
    private const double Minor = 0.15;

    public static Table Table(DeepSpan span, IReadOnlyList<Truss> trusses)
    {
        static Cell Of(double value, Measure measure) => new Quantity(value, measure);
        List<IReadOnlyList<Cell>> rows = [];
        foreach (var truss in trusses)
        {
            void Add(string part, double from, double to, double angle, double force) =>
                rows.Add([
                    $"{span.Name(truss.Loaded.Region)}, {part}",
                    Of(truss.X(from), Measure.Span),
                    Of(truss.X(to), Measure.Span),
                    Of(angle, Measure.Angle),
                    Of(force, Measure.Force),
                    truss.Loaded.Combination,
                ]);
            foreach (var strut in truss.Diagonals.OrderBy(strut => strut.Head))
            {
                Add("strut", strut.Foot, strut.Head, strut.Angle, -strut.Force);
                if (strut.Load is null)
                {
                    Add("stirrups", strut.Head - (truss.Panel / 2), strut.Head + (truss.Panel / 2), 90, strut.Shear);
                }
            }

            foreach (var (isBottom, from, to, force) in ChordsOf(truss))
            {
                Add(isBottom ? "bottom chord" : "top chord", from, to, 0, force);
            }
        }

        return new(
            $"Truss of {Place.Span(span.Index).Name}, tension positive",
            ["Part", "From", "To", "Angle", "Force", "Combination"],
            rows
        );
    }

    public static Sketch Sketch(DeepSpan span, IReadOnlyList<Truss> trusses, Bearings bearings, Chords chords, UnitSystem units)
    {
        var (layout, h) = (span.Layout, span.Beam.Height);
        var (bottom, top) = (chords.Bottom, h - chords.Top);
        double Past(int node) => layout.IsTip(node) ? 0 : (layout.Width(node) / 2) + (layout.EndAt(node) is null ? h / 4 : span.Extension);
        var (left, right) = (-Past(span.Index), layout.Lengths[span.Index] + Past(span.Index + 1));

        // A slender span is shown only as far as its one region reaches.
        if (trusses is [{ Loaded: var only }] && !layout.IsCantilever(span.Index))
        {
            (left, right) = only.Region.Inward > 0 ? (left, Math.Min(right, only.End + h)) : (Math.Max(left, only.End - h), right);
        }

        List<Shape> shapes = [Outline.Rectangle(Pen.Concrete, left, 0, right - left, h)];
        string Text(double force) => Math.Abs(force).Text(Measure.Force, units);
        var greatest = trusses.Max(truss => truss.Loaded.Shear);
        HashSet<double> drawn = [];
        foreach (var truss in trusses)
        {
            var region = truss.Loaded.Region;
            var width = layout.Width(region.Support);
            shapes.Add(Outline.Rectangle(Pen.Support, region.Centre(layout) - (width / 2), -h / 8, width, h / 8));
            shapes.Add(new Arrow(new(truss.X(0), -h / 3), new(truss.X(0), -h / 8), Text(truss.Loaded.Shear)));
            var pieces = ChordsOf(truss).ToList();
            foreach (var (isBottom, from, to, force) in pieces)
            {
                var y = isBottom ? bottom : top;
                shapes.Add(Outline.Line(force > 0 ? Pen.Bar : Pen.Dashed, new(truss.X(from), y), new(truss.X(to), y)));
            }

            foreach (var tie in pieces.Where(piece => piece.Force > 0).GroupBy(piece => piece.IsBottom))
            {
                var (text, middle) = ("T " + Text(tie.Max(piece => piece.Force)), (tie.Min(piece => piece.From) + truss.Length) / 2);
                shapes.Add(
                    tie.Key
                        ? new Label(new(truss.X(middle), 0), text, Placement.Below)
                        : new Label(new(truss.X(0), h), text, Placement.Above)
                );
            }

            foreach (var strut in truss.Diagonals)
            {
                Point foot = new(truss.X(strut.Foot), bottom),
                    head = new(truss.X(strut.Head), top);
                shapes.AddRange([
                    Outline.Line(Pen.Dashed, foot, head),
                    new Circle(Pen.Bar, foot, h / 30),
                    new Circle(Pen.Bar, head, h / 30),
                ]);
                var isMajor = strut.Shear >= Minor * greatest;
                if (isMajor)
                {
                    var along = strut.Load?.Kind == TrussLoadKind.Passing ? 0.25 : 0.55;
                    shapes.Add(
                        new Label(new(double.Lerp(foot.X, head.X, along), double.Lerp(foot.Y, head.Y, along)), "C " + Text(strut.Force))
                    );
                }

                if (strut.Load is not { } load)
                {
                    shapes.Add(Outline.Line(Pen.Bar, new(head.X, bottom), head));
                }
                else if (load.Kind != TrussLoadKind.Passing && drawn.Add(load.X))
                {
                    var length = span.BearingOf(load, bearings);
                    shapes.AddRange(length is { } plate ? [Outline.Rectangle(Pen.Support, head.X - (plate / 2), h, plate, h / 24)] : []);
                    shapes.AddRange(
                        isMajor || length is not null ? [new Arrow(new(head.X, 1.3 * h), new(head.X, h * 25 / 24), Text(load.Whole))] : []
                    );
                }
            }
        }

        // Between the last loads of two trusses the chords run on.
        if (trusses is [var one, var other] && one.Loaded.Region.IsWholeSpan)
        {
            var (from, to) = (one.X(one.Length), other.X(other.Length));
            shapes.Add(Outline.Line(Pen.Bar, new(from, bottom), new(to, bottom)));
            shapes.Add(Outline.Line(Pen.Dashed, new(from, top), new(to, top)));
        }

        shapes.Add(new Dimension(new(left, bottom), new(left, top), Placement.Left));
        shapes.Add(new Dimension(new(left, 0), new(left, h), Placement.Left, Tier: 1));
        return new($"Truss of {Place.Span(span.Index).Name}: struts (C) dashed, ties (T) solid", shapes);
    }

    private static IEnumerable<(bool IsBottom, double From, double To, double Force)> ChordsOf(Truss truss)
    {
        IEnumerable<(bool, double, double, double)> Pieces(bool isBottom, Func<Diagonal, double> node, Func<double, double> force)
        {
            var nodes = truss.Diagonals.Select(node).Append(0).Append(truss.Length).Distinct().Order().ToList();
            return nodes
                .Zip(nodes.Skip(1), (from, to) => (isBottom, from, to, Force: force(from)))
                .Where(piece => Math.Abs(piece.Force) > ShearSpan.Rounding);
        }

        return Pieces(true, strut => strut.Foot, truss.Bottom).Concat(Pieces(false, strut => strut.Head, truss.Top));
    }
}
