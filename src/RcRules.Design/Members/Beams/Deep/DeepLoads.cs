using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The deep regions of one span, and the loads on their trusses. Its steel plays no part.</summary>
internal sealed record DeepLoads(int Span, IReadOnlyList<DeepRegion> Regions)
{
    /// <summary>Each region under each pattern of load; none where the span has no truss.</summary>
    public IReadOnlyList<ShearSpan> ShearSpans { get; private init; } = [];

    /// <summary>Why it has no truss, as a sentence.</summary>
    public string? Obstacle { get; private init; }

    /// <summary>Where its point loads stand.</summary>
    public IReadOnlyList<double> Points { get; private init; } = [];

    /// <summary>The patches that are short enough to bear on a node.</summary>
    public IReadOnlyList<(double From, double To)> Patches { get; private init; } = [];

    /// <summary>Finds a beam's deep spans, and tells its analysis where trusses carry the shear.</summary>
    public static List<DeepLoads> Of(Beam beam, FieldSet fields, SpanAnalysis analysis, Calculation calculation)
    {
        if (!beam.IsJudgedIfDeep)
        {
            return [];
        }

        var layout = analysis.Layout;
        var loads = ConcentratedLoad.Of(beam, fields, layout, calculation);
        List<DeepLoads> spans =
        [
            .. DeepRegion
                .Of(fields, layout, loads, calculation)
                .GroupBy(region => region.Span)
                .Select(regions => Loaded(new(regions.Key, [.. regions]), analysis, loads, beam.Height, calculation)),
        ];
        if (spans.Count == 0)
        {
            return spans;
        }

        StrutRegions carried = new();
        foreach (var span in spans.Where(span => span.ShearSpans.Count > 0))
        {
            double Reach(int inward) =>
                span.Regions[0].IsWholeSpan
                    ? inward * double.PositiveInfinity
                    : inward
                        * span.ShearSpans.Where(each => each.Region.Inward == inward)
                            .Select(each => inward * each.End)
                            .DefaultIfEmpty(double.NegativeInfinity)
                            .Min();
            carried.Add(span.Span, Reach(1), Reach(-1));
        }

        analysis.Struts = carried;
        return spans;
    }

    /// <summary>The same for a beam that has not been analysed. It is analysed only if it has a deep region.</summary>
    public static (List<DeepLoads> Spans, StrutRegions? Struts) Of(Beam beam, FieldSet fields, Calculation calculation)
    {
        var layout = new SpanLayout(fields);
        return
            beam.IsJudgedIfDeep
            && DeepRegion.Of(fields, layout, ConcentratedLoad.Of(beam, fields, layout, calculation), calculation).Count > 0
            && SpanAnalysis.Of(beam, fields, calculation) is { } analysis
            ? (Of(beam, fields, analysis, calculation), analysis.Struts)
            : ([], null);
    }

    private static DeepLoads Loaded(
        DeepLoads span,
        SpanAnalysis analysis,
        List<ConcentratedLoad> loads,
        double height,
        Calculation calculation
    )
    {
        var layout = analysis.Layout;
        if (span.Regions.Select(region => ObstacleTo(region, layout)).FirstOrDefault(reason => reason is not null) is { } obstacle)
        {
            return span with { Obstacle = obstacle };
        }

        var each = span.Regions.Select(region => ShearSpan.Of(region, analysis, height, calculation)).ToList();
        if (each.Exists(patterns => patterns is null))
        {
            return span with { Obstacle = "In some combination a load acts upward, or a support pulls down on this span." };
        }

        var (left, right) = layout.Faces(span.Span);
        return span with
        {
            ShearSpans = [.. each.SelectMany(patterns => patterns!)],
            Points = [.. analysis.PointLoadsOn(span.Span).Distinct()],
            Patches =
            [
                .. loads
                    .Where(load => load.Span == span.Span && load.Length > 0 && load.Length <= height)
                    .Select(load => (Centre: load.Support == span.Span ? left + load.Distance : right - load.Distance, load.Length))
                    .Select(patch => (patch.Centre - (patch.Length / 2), patch.Centre + (patch.Length / 2))),
            ],
        };
    }

    private static string? ObstacleTo(DeepRegion region, SpanLayout layout)
    {
        var end = layout.EndAt(region.Support);
        return region switch
        {
            _ when layout.Width(region.Support) == 0 => "Give the width of its 'supports', on which the struts stand.",
            _ when end == End.Spandrel => "A spandrel holds it by its side, which needs hanger steel and a truss of its own.",
            { IsWholeSpan: true }
                when layout.Supports.Count() > 2
                    || end is End.Column or End.Fixed
                    || layout.Left == End.Fixed
                    || layout.Right == End.Fixed =>
                "The span is continuous or built in, and the reactions of a deep one are not those of a slender beam.",
            _ => null,
        };
    }
}
