using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>The elevation and sections of a member with spans, and its envelopes against its strength.</summary>
internal sealed class SpanFigures(FlexuralMember member, SpanAnalysis analysis, SpanSteel steel, Run run, string memberType)
{
    private const int Divisions = 40;
    private const int MostSections = 4;

    private readonly SpanLayout _layout = analysis.Layout;
    private readonly Screening _screening = new(run, memberType);

    public IEnumerable<Figure> All() =>
        [Elevation(), .. Sections(), Moments(), .. _layout.Spans.All(analysis.Struts.IsWhole) ? [] : new[] { Shears() }];

    private static IEnumerable<Series> Steps(string name, IEnumerable<(double From, double To, double Value)> steps) =>
        steps
            .Where(step => step.Value != 0)
            .Select(step => new Series(name, SeriesRole.Capacity, [new(step.From, step.Value), new(step.To, step.Value)]));

    private Sketch Elevation()
    {
        var h = member.Height;
        List<Shape> shapes = [Outline.Rectangle(Pen.Concrete, 0, 0, _layout.Position(_layout.Count), h)];
        foreach (var support in _layout.Supports)
        {
            var (x, half) = (_layout.Position(support), Math.Max(_layout.Width(support), _layout.Lengths.Average() / 40) / 2);
            shapes.Add(Outline.Rectangle(Pen.Support, x - half, -0.6 * h, 2 * half, 0.6 * h));
            if (steel.Top is { Everywhere: null } && steel.Given(Place.Support(support), bottom: false) is { } bars)
            {
                var (from, to) = Reach(Place.Support(support));
                shapes.AddRange([
                    Outline.Line(Pen.Bar, new(from, 0.78 * h), new(to, 0.78 * h)),
                    new Label(new((from + to) / 2, h), bars.Text(run.Units), Placement.Above),
                ]);
            }
        }

        shapes.AddRange(_layout.Spans.SelectMany(SpanShapes));
        shapes.Add(new Dimension(new(0, 0), new(0, h), Placement.Left));
        return new("Elevation; bar cut-offs are indicative", shapes);
    }

    private IEnumerable<Shape> SpanShapes(int span)
    {
        var (start, end, h) = (_layout.Position(span), _layout.Position(span + 1), member.Height);
        var zones = steel.Zones(span).ToList();
        foreach (var (from, to, bars) in zones)
        {
            for (var x = from + (bars?.Spacing / 2); x < to; x += bars!.Spacing)
            {
                yield return Outline.Line(Pen.Tie, new(start + x.Value, 0.08 * h), new(start + x.Value, 0.92 * h));
            }

            if (zones.Exists(zone => zone.Bars is not null))
            {
                yield return new Dimension(
                    new(start + from, -0.6 * h),
                    new(start + to, -0.6 * h),
                    Placement.Below,
                    Text: bars?.Text(run.Units) ?? "none"
                );
            }
        }

        foreach (var (bottom, y) in new[] { (true, 0.12 * h), (false, 0.88 * h) })
        {
            if (steel.Given(Place.Span(span), bottom) is { } bars)
            {
                yield return Outline.Line(Pen.Bar, new(start, y), new(end, y));
                yield return new Label(
                    new((start + end) / 2, bottom ? 0 : h),
                    bars.Text(run.Units),
                    bottom ? Placement.Below : Placement.Above
                );
            }
        }

        yield return new Dimension(
            new(start, -0.6 * h),
            new(end, -0.6 * h),
            Placement.Below,
            Measure.Span,
            Tier: steel.Stirrups is null ? 0 : 1
        );
    }

    private IEnumerable<Sketch> Sections() =>
        analysis
            .Actions.Moments.OrderByDescending(demand => Math.Abs(demand.Mu))
            .Select(demand => (demand.Place, Section: steel.SectionAt(member, demand.Place, demand.Sags)))
            .DistinctBy(cut => (cut.Section.Bottom.Steel?.Text(run.Units), cut.Section.Top.Steel?.Text(run.Units)))
            .Take(MostSections)
            .Select(cut => member.Sketch($"Section at {cut.Place.Name}", cut.Section, steel.StirrupsAt(cut.Place), run.Units));

    private Chart Moments()
    {
        var strengths = analysis.Actions.Moments.Select(demand =>
            (
                Reach(demand.Place).From,
                Reach(demand.Place).To,
                Math.Sign(demand.Mu)
                    * Flexure.Capacity(_screening, member.Material, steel.SectionAt(member, demand.Place, demand.Sags), demand.Sags)
            )
        );
        return Envelope(
            "Moment, sagging positive",
            Measure.Moment,
            "Mu",
            (span, x, side) => analysis.Actions.At(span, x, side).Moment,
            Steps("φMn", strengths)
        );
    }

    private Chart Shears()
    {
        var strengths = _layout
            .Spans.SelectMany(span =>
                steel
                    .Zones(span)
                    .Select(zone =>
                        (From: _layout.Position(span) + zone.From, To: _layout.Position(span) + zone.To, Value: ShearStrength(span, zone))
                    )
            )
            .ToList();
        var critical = _layout.Spans.Select(span => new ShearStations(member, analysis, steel, span).Critical).ToList();
        Extremes Shear(int span, double x, Side side) =>
            analysis.Struts.Carries(span, x, side)
                ? default
                : analysis
                    .Actions.At(
                        span,
                        Math.Clamp(x, critical[span].Left, critical[span].Right),
                        x <= critical[span].Left ? Side.Right
                            : x >= critical[span].Right ? Side.Left
                            : side
                    )
                    .Shear;
        var bothWays = strengths.Concat(strengths.Select(step => step with { Value = -step.Value }));
        var inTrusses = _layout.Spans.Any(analysis.Struts.Has) ? ", and none where a truss carries it" : "";
        return Envelope("Shear, level beyond the critical sections" + inTrusses, Measure.Force, "Vu", Shear, Steps("φVn", bothWays));
    }

    // A zone's strength is drawn as it is where the shear is greatest.
    private double ShearStrength(int span, (double From, double To, SpacedBars? Bars) zone)
    {
        var worst = new ShearStations(member, analysis, steel, span).Between(zone.From, zone.To, 2).MaxBy(station => station.Action.Vu);
        var sheet = member.CheckShear(
            _screening.Clear(),
            steel.SectionAt(member, worst.Bars, worst.Sags),
            zone.Bars,
            worst.Action,
            default
        );
        return Enumerable
            .Range(0, sheet.RuleCount)
            .Where(rule => sheet.Rule(rule).Id == OneWayShear.Strength)
            .Select(rule => sheet.Result(rule).Capacity?.Value ?? 0)
            .FirstOrDefault();
    }

    private Chart Envelope(
        string title,
        Measure measure,
        string symbol,
        Func<int, double, Side, Extremes> valueAt,
        IEnumerable<Series> strengths
    )
    {
        var points = _layout
            .Spans.SelectMany(span =>
                Enumerable
                    .Range(0, Divisions + 1)
                    .Select(i =>
                        (X: Math.Min(_layout.Lengths[span], _layout.Lengths[span] * i / Divisions), Side: i == 0 ? Side.Right : Side.Left)
                    )
                    .Concat(analysis.PointLoadsOn(span).SelectMany(x => new[] { (X: x, Side: Side.Left), (X: x, Side: Side.Right) }))
                    .Order()
                    .Select(point => (X: _layout.Position(span) + point.X, Value: valueAt(span, point.X, point.Side)))
            )
            .ToList();
        return new(
            title,
            new("Distance", Measure.Span),
            new(symbol, measure, member.IsSolidSlab),
            [
                new(symbol, SeriesRole.Demand, [.. points.Select(point => new Point(point.X, point.Value.Max))]),
                new(symbol, SeriesRole.Demand, [.. points.Select(point => new Point(point.X, point.Value.Min))]),
                .. strengths,
            ]
        );
    }

    private (double From, double To) Reach(Place place)
    {
        var x = _layout.Position(place.Index);
        double Into(int span) => span < 0 || span == _layout.Count ? 0 : _layout.TopBarLength(span);
        return place.IsSupport ? (x - Into(place.Index - 1), x + Into(place.Index)) : (x, x + _layout.Lengths[place.Index]);
    }
}
