using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>What a report shows of bars that are drawn to their lengths: their list, the elevation, and their strength along the member.</summary>
internal sealed class DrawnFigures
{
    private const int Divisions = 24;

    private readonly SpanDetailing _detailing;
    private readonly DrawnBars _bars;
    private readonly BarList _list;
    private readonly UnitSystem _units;

    private DrawnFigures(SpanDetailing detailing, DrawnBars bars, Screening screening) =>
        (_detailing, _bars, _list, _units) = (detailing, bars, new(detailing, bars, screening), screening.Units);

    /// <summary>Lists the bars in a report; null where they are not drawn, nothing is reported, or the rule set cannot place them.</summary>
    public static DrawnFigures? Show(SpanDetailing detailing, Calculation calculation)
    {
        if (!calculation.IsReported || detailing.Steel.Drawn is not { } bars)
        {
            return null;
        }

        try
        {
            var figures = new DrawnFigures(detailing, bars, calculation.NewScreening());
            calculation.Show(figures._list.Table);
            return figures;
        }
        catch (RuleGapException)
        {
            // The checks met the same gap, and reported it.
            return null;
        }
    }

    public Sketch Elevation() => new SpanElevation(_detailing.Member, _detailing.Steel, _units).Drawn(_list);

    /// <summary>φMn of each face that is ever in tension, as its bars develop.</summary>
    private IEnumerable<Series> Strengths()
    {
        var (layout, strength) = (_detailing.Layout, _detailing.Strength);
        IEnumerable<Point> Along(int span, bool bottom)
        {
            var (start, end) = (layout.Position(span), layout.Position(span + 1));
            var corners = _bars
                .On(bottom)
                .SelectMany(bar =>
                    new[]
                    {
                        bar.Left.X,
                        bar.Right.X,
                        bar.Left.X + strength.LengthsOf(bar, span).Tension,
                        bar.Right.X - strength.LengthsOf(bar, span).Tension,
                    }
                );
            return Enumerable
                .Range(0, Divisions + 1)
                .Select(i => double.Lerp(start, end, (double)i / Divisions))
                .Concat(corners.Where(x => x > start && x < end))
                .Order()
                .Select(x => new Point(x, (bottom ? 1 : -1) * strength.At(_bars, span, x, bottom)));
        }

        return SpanFace
            .Both.Where(bottom => layout.Spans.Any(span => _detailing.Demands.Envelope(span).Peak(bottom).Moment(bottom) > 0))
            .Select(bottom => new Series(
                "φMn, as developed",
                SeriesRole.Capacity,
                [.. layout.Spans.SelectMany(span => Along(span, bottom))]
            ));
    }

    /// <summary>The envelope that the cut-offs were checked against, with that strength.</summary>
    public Chart Moments()
    {
        List<EnvelopePoint> points = [.. _detailing.Layout.Spans.SelectMany(span => _detailing.Demands.Envelope(span).Points)];
        return new(
            "Moment, sagging positive",
            new("Distance", Measure.Span),
            new("Mu", Measure.Moment, _detailing.Member.IsSolidSlab),
            [
                new("Mu", SeriesRole.Demand, [.. points.Select(point => new Point(point.X, point.Sagging))]),
                new("Mu", SeriesRole.Demand, [.. points.Select(point => new Point(point.X, -point.Hogging))]),
                .. Strengths(),
            ]
        );
    }
}
