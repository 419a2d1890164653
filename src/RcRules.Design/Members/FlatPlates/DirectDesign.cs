using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Punching;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.FlatPlates;

/// <summary>The direct design method: shares of each span's static moment, which the rule set gives.</summary>
internal sealed class DirectDesign(Plate plate, double density, Calculation calculation) : FrameAnalysis(plate, density)
{
    /// <summary>Checks the method's limits, and says whether the frame is within them.</summary>
    public static bool IsAllowed(Plate plate, double dead, double live, Calculation calculation)
    {
        var steps = plate.Lengths.Zip(plate.Lengths.Skip(1), (one, next) => Math.Abs(one - next) / Math.Max(one, next));
        var sheet = calculation.Check(
            "direct-design-limits",
            calculation
                .Rules.NewFacts()
                .Set("spanCount", plate.SpanCount)
                .Set("spanStep", steps.DefaultIfEmpty().Max())
                .Set("panelRatio", plate.Lengths.Max(span => Math.Max(span / plate.CrossSpan, plate.CrossSpan / span)))
                .Set("qDead", dead)
                .Set("qLive", live)
        );
        return Enumerable.Range(0, sheet.RuleCount).All(rule => sheet.Status(rule) is CheckStatus.Pass or CheckStatus.NotApplicable);
    }

    public override IEnumerable<FrameCase> Cases(FloorLoad load)
    {
        List<Worksheet> sheets = [.. Plate.Spans.Select(span => Moments(load, span, span))];
        List<SpanMoments> spans = [.. Plate.Spans.Select(span => Span(load, span, sheets[span]))];
        List<SpanDiagram> diagrams = [.. spans.Select(span => span.Diagram)];
        ConnectionLoad Column(int support)
        {
            // A column takes its share of the floor at least, and more where the end moments of a span differ.
            var tributary = Overhanging(diagrams, support) + Plate.SpansAt(support).Sum(span => diagrams[span].SimpleReaction);
            List<int> beside = [.. Plate.SpansAt(support).OrderByDescending(span => Plate.Lengths[span])];
            var moment = beside is [var longer, var shorter] ? Moments(load, longer, shorter)["MscInner"] : sheets[beside[0]]["MscEdge"];
            return new(load.Name, Math.Max(tributary, Reaction(diagrams, support)), moment, null)
            {
                Pressure = load.Total,
                IsAboutCentroid = true,
            };
        }

        return [new(load.Name, spans, [.. Plate.Supports.Select(Column)])];
    }

    private SpanMoments Span(FloorLoad load, int span, Worksheet sheet)
    {
        var (outer, inner) = (sheet["MuOuter"], sheet["MuInner"]);
        var (left, right) = span == Plate.SpanCount - 1 ? (span == 0 ? outer : inner, outer) : (outer, inner);

        // The straight line that takes the simple span's moments to these at the faces, carried on to the centres.
        var (simple, face) = (Loaded(span, load.Total, load.DeadFactor), Plate.Column.X / 2);
        var (atFace, rise) = (simple.Moment(face), (left - right) * face / Plate.ClearSpan(span));
        return new(simple with { Left = -left - atFace - rise, Right = -right - atFace + rise }, left, sheet["MuSpan"], right);
    }

    private Worksheet Moments(FloorLoad load, int span, int other)
    {
        // The weight of the drops is spread over the panel, which overstates its moment a little.
        var drops = load.DeadFactor * DropWeight * (Plate.Drop?.Size.X ?? 0) / (Plate.Lengths[span] * Plate.Breadth);
        return calculation
            .Provisions("direct-design")
            .Screen(
                calculation
                    .Rules.NewFacts()
                    .Set("l1", Plate.Lengths[span])
                    .Set("ln", Plate.ClearSpan(span))
                    .Set("lnOther", Plate.ClearSpan(other))
                    .Set("frameWidth", Plate.Breadth)
                    .Set("qu", load.Total + drops)
                    .Set("quDead", load.Dead + drops)
                    .Set("isEndSpan", Plate.IsEndSpan(span))
                    .Set("hasEdgeBeam", Plate.Beam is not null)
            );
    }
}
