using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;

namespace RcRules.Design.Members.Beams;

internal enum TrussLoadKind
{
    /// <summary>A point load between the faces of the supports.</summary>
    Point,

    /// <summary>The resultant of a stretch of distributed load.</summary>
    Distributed,

    /// <summary>A point load that stands over a support, or the shear that the rest of the span brings. Neither has a bearing to check.</summary>
    Passing,
}

/// <summary>A factored load on the top chord of a truss.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="X">Where it acts, from the centre of the span's left support.</param>
/// <param name="Force">As much of it as goes to this support.</param>
/// <param name="Whole">All of it.</param>
/// <param name="Length">The length that a distributed load covers.</param>
internal sealed record TrussLoad(TrussLoadKind Kind, double X, double Force, double Whole, double Length = 0);

/// <summary>The loads that one support takes from a deep region, under one combination and one pattern of load.</summary>
/// <param name="Region">The region.</param>
/// <param name="Combination">The combination's name.</param>
/// <param name="Node">Where the node over the support lies, from the centre of the span's left support.</param>
/// <param name="Bearing">As much of the support's length as this shear takes.</param>
/// <param name="Moment">The moment at that node, sagging positive.</param>
/// <param name="Loads">The loads, nearest first.</param>
/// <param name="End">Where the loads end: with the region, or where the shear changes sign.</param>
internal sealed record ShearSpan(
    DeepRegion Region,
    string Combination,
    double Node,
    double Bearing,
    double Moment,
    IReadOnlyList<TrussLoad> Loads,
    double End
)
{
    // A force of less than this many newtons, or a length in millimetres, is rounding.
    public const double Rounding = 1e-3;

    public double Shear { get; } = Loads.Sum(load => load.Force);

    public bool Hogs => Moment < -Rounding * Shear;

    /// <summary>Whether the bottom is in tension under the last load.</summary>
    public bool Sags => Moment + Loads.Sum(load => load.Force * Distance(load)) > Rounding * Shear;

    public double Distance(TrussLoad load) => Math.Abs(load.X - Node);

    /// <summary>A region under each pattern that may govern it; null where a load acts upward or the support pulls down in any.</summary>
    public static List<ShearSpan>? Of(DeepRegion region, SpanAnalysis analysis, double height, Calculation calculation)
    {
        List<LoadResponses> analyses = [analysis.Responses];
        if (ElasticActions.EndFixity(analysis.Layout, calculation) is { } fixity)
        {
            analyses.Add(analysis.Responses.WithEndFixity(fixity));
        }

        List<ShearSpan> found = [];
        foreach (var combination in calculation.EnvelopeCombinations(analysis.Responses.Kinds))
        {
            foreach (var pattern in analyses.SelectMany(responses => Patterns(region, analysis.Layout, responses, combination)))
            {
                double Sum(Func<BeamResponse, double> effect) => pattern.Sum(each => combination[each.Kind] * effect(each.Response));
                if (Of(region, analysis, height, combination.Name, Sum) is not { } loaded)
                {
                    return null;
                }

                found.Add(loaded);
            }
        }

        return [.. found.Where(each => each.Loads.Count > 0).OrderByDescending(each => each.Shear)];
    }

    // A truss needs loads that act together, so an envelope will not do. These patterns make each of its actions greatest and least.
    private static IEnumerable<List<LoadResponse>> Patterns(
        DeepRegion region,
        SpanLayout layout,
        LoadResponses responses,
        Combination combination
    )
    {
        var (span, centre, face) = (region.Span, region.Centre(layout), region.Face(layout));
        var far = region.IsWholeSpan ? layout.Lengths[span] / 2 : Math.Clamp(region.End, 0, layout.Lengths[span]);
        Func<BeamResponse, double>[] effects =
        [
            response => region.Inward * response.Shear(span, face, region.Inward > 0 ? Side.Right : Side.Left),
            response => response.Reaction(region.Support),
            response => response.Moment(span, centre),
            response => response.Moment(span, far),
        ];
        var acting = responses.Each.Where(each => combination[each.Kind] != 0).ToList();
        List<LoadResponse> Pattern(Func<BeamResponse, double> effect, int sign) =>
            acting.FindAll(each => each.Kind == LoadKind.Dead || sign * combination[each.Kind] * effect(each.Response) > Rounding);

        // A load that has no effect on one action may still raise another, so it is also tried with all the rest.
        return effects
            .SelectMany(effect => new[] { Pattern(effect, 1), Pattern(effect, -1) })
            .Prepend(acting)
            .DistinctBy(pattern => string.Concat(acting.Select(each => pattern.Contains(each) ? '1' : '0')));
    }

    private static ShearSpan? Of(
        DeepRegion region,
        SpanAnalysis analysis,
        double height,
        string combination,
        Func<Func<BeamResponse, double>, double> sum
    )
    {
        var (layout, span, inward) = (analysis.Layout, region.Span, region.Inward);
        var (before, beyond) = inward > 0 ? (Side.Left, Side.Right) : (Side.Right, Side.Left);
        double Shear(double x, Side side) => inward * sum(response => response.Shear(span, x, side));
        var (centre, width) = (region.Centre(layout), layout.Width(region.Support));
        var (taken, reaction) = (Shear(centre, beyond), sum(response => response.Reaction(region.Support)));
        if (taken < -Rounding || reaction < -Rounding)
        {
            return null;
        }

        if (taken <= Rounding)
        {
            return new(region, combination, centre, width, 0, [], centre);
        }

        // Two spans share a support in proportion to their shears. A wall or a column that fixes an end takes it near its face.
        var end = layout.EndAt(region.Support);
        var seat = end == Shared.Spans.End.Fixed ? Math.Min(width, height / 2) : width;
        var bearing = seat * taken / Math.Max(taken, reaction);
        var node = end is null or Shared.Spans.End.Fixed ? centre + (inward * (width - bearing) / 2) : centre;
        var last = Math.Clamp(region.End, 0, layout.Lengths[span]);
        var stops = analysis
            .BreaksOn(span)
            .Where(x => (x - node) * inward > 0 && (last - x) * inward > -Rounding)
            .Distinct()
            .OrderBy(x => x * inward)
            .ToList();
        if (stops.Count == 0 || Math.Abs(stops[^1] - last) > Rounding)
        {
            stops.Add(last);
        }

        var (left, right) = layout.Faces(span);
        var (from, shear) = (node, Shear(node, beyond));
        List<TrussLoad> loads = [];
        foreach (var x in stops.TakeWhile(_ => shear > Rounding))
        {
            var (near, far) = (Shear(x, before), Shear(x, beyond));
            if (near > shear + Rounding || far > near + Rounding)
            {
                return null;
            }

            var to = near < 0 ? double.Lerp(from, x, shear / (shear - near)) : x;
            var spread = shear - Math.Max(0, near);
            loads.Add(new(TrussLoadKind.Distributed, (from + to) / 2, spread, spread, Math.Abs(to - from)));
            var isOverSupport = (x <= left + Rounding && !layout.IsTip(span)) || (x >= right - Rounding && !layout.IsTip(span + 1));
            loads.Add(new(isOverSupport ? TrussLoadKind.Passing : TrussLoadKind.Point, x, Math.Min(near, near - far), near - far));
            (from, shear) = (to, far);
        }

        loads.Add(new(TrussLoadKind.Passing, from, shear, shear));
        return new(
            region,
            combination,
            node,
            bearing,
            sum(response => response.Moment(span, node)),
            loads.FindAll(load => load.Force > Rounding),
            from
        );
    }
}
