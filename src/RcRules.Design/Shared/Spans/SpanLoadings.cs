using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>One way in which a member is loaded, its own weight included, with the responses that another analysis found.</summary>
internal sealed record SpanLoadingCase(string Name, IReadOnlyList<AppliedLoad> Loads, IReadOnlyList<LoadResponse> Responses, double Total);

/// <summary>The kind of a field that only a building gives.</summary>
internal sealed record LoadingsKind : ValueKind<SpanLoadings>;

/// <summary>The loadings of like members that share one design, heaviest first. The design must carry each of them.</summary>
internal sealed class SpanLoadings(IReadOnlyList<SpanLoadingCase> cases, string fingerprint)
{
    public IReadOnlyList<SpanLoadingCase> Cases => cases;

    /// <summary>Whether the responses are those of a frame.</summary>
    public bool IsFrame { get; init; }

    /// <summary>The analysis, once it is made. No size of member changes it, so a search makes it only once.</summary>
    public SpanAnalysis? Analysed { get; set; }

    private string Fingerprint => fingerprint;

    public override bool Equals(object? obj) => obj is SpanLoadings other && other.Fingerprint == fingerprint;

    public override int GetHashCode() => fingerprint.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => string.Join("; ", cases.Select(each => each.Name));
}

/// <summary>The worst of the actions under several loadings, at every place and point.</summary>
internal sealed class WorstActions(IReadOnlyList<(string Name, ISpanActions Actions)> loadings) : ISpanActions
{
    private readonly Dictionary<(int Span, double X, Side Side), PointActions> _points = [];
    private readonly Dictionary<int, (double, string)> _reactions = [];

    public IReadOnlyList<MomentDemand> Moments { get; } =
    [
        .. loadings
            .SelectMany(loading =>
                loading.Actions.Moments.Select(demand => demand with { Combination = Named(demand.Combination, loading.Name) })
            )
            .GroupBy(demand => (demand.Place, demand.Sags))
            .Select(same => same.MaxBy(demand => Math.Abs(demand.Mu))!)
            .OrderBy(demand => demand.Place.Index)
            .ThenBy(demand => !demand.Place.IsSupport),
    ];

    public PointActions At(int span, double x, Side side)
    {
        lock (_points)
        {
            return _points.TryGetValue((span, x, side), out var known)
                ? known
                : _points[(span, x, side)] = loadings
                    .Select(loading => (loading.Name, Point: loading.Actions.At(span, x, side)))
                    .Select(each => each.Point with { Combination = Named(each.Point.Combination, each.Name) })
                    .Aggregate(
                        (one, other) =>
                            new(
                                Widest(one.Shear, other.Shear),
                                Widest(one.Moment, other.Moment),
                                (other.Vu > one.Vu ? other : one).Combination
                            )
                    );
        }
    }

    public (double Force, string Combination) LeastReaction(int support)
    {
        lock (_reactions)
        {
            return _reactions.TryGetValue(support, out var known)
                ? known
                : _reactions[support] = loadings
                    .Select(loading => (loading.Name, Least: loading.Actions.LeastReaction(support)))
                    .Select(each => (each.Least.Force, Named(each.Least.Combination, each.Name)))
                    .MinBy(reaction => reaction.Force);
        }
    }

    private static string Named(string combination, string loading) => $"{combination} on {loading}";

    private static Extremes Widest(Extremes one, Extremes other) => new(Math.Min(one.Min, other.Min), Math.Max(one.Max, other.Max));
}
