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

    /// <summary>The bars to their lengths, where the member says where they stop.</summary>
    public DrawnFigures? Drawn { get; init; }

    public IEnumerable<Figure> All() =>
        [
            Drawn?.Elevation() ?? new SpanElevation(member, steel, run.Units).Nominal(),
            .. Sections(),
            Drawn?.Moments() ?? Moments(),
            .. _layout.Spans.All(analysis.Struts.IsWhole) ? [] : new[] { Shears() },
        ];

    private static IEnumerable<Series> Steps(string name, IEnumerable<(double From, double To, double Value)> steps) =>
        steps
            .Where(step => step.Value != 0)
            .Select(step => new Series(name, SeriesRole.Capacity, [new(step.From, step.Value), new(step.To, step.Value)]));

    private IEnumerable<Sketch> Sections() =>
        analysis
            .Actions.Moments.OrderByDescending(demand => Math.Abs(demand.Mu))
            .Select(demand => (demand.Place, Section: AsBuilt(demand.Place, demand.Sags)))
            .DistinctBy(cut => (cut.Section.Bottom.Steel?.Text(run.Units), cut.Section.Top.Steel?.Text(run.Units)))
            .Take(MostSections)
            .Select(cut => member.Sketch($"Section at {cut.Place.Name}", cut.Section, steel.StirrupsAt(cut.Place), run.Units));

    // The bottom bars that run into a support are drawn there, though its hogging strength does not count on them.
    private Section AsBuilt(Place place, bool sags)
    {
        var section = steel.SectionAt(member, place, sags);
        if (!place.IsSupport || section.Bottom.Steel is not null)
        {
            return section;
        }

        var (x, bars) = (_layout.Position(place.Index), steel.Given(steel.Source(place, bottom: true), bottom: true));
        var reaching = steel.Drawn is { } drawn ? drawn.LeastAlong(x, x, bottom: true, bars) : bars;
        return section with { Bottom = member.SectionWith(reaching, section.Top.Steel, _layout.SpansAt(place.Index).First()).Bottom };
    }

    private Chart Moments()
    {
        var strengths = analysis.Actions.Moments.Select(demand =>
            (
                _layout.NominalReach(demand.Place).From,
                _layout.NominalReach(demand.Place).To,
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
        return member.ShearStrength(_screening.Clear(), steel.SectionAt(member, worst), zone.Bars, worst.Action);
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
}
