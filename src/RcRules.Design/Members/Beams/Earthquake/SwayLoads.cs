using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The shears that a beam's own loads give its spans, in the combinations with earthquake.</summary>
internal sealed class SwayLoads
{
    // A building's loadings are the same for every candidate of a search.
    private static readonly ConditionalWeakTable<SpanLoadings, SwayLoads> Known = [];

    private readonly SpanLayout _layout;
    private readonly List<Combination> _combinations;
    private readonly List<LoadResponses> _responses;
    private readonly List<List<(LoadKind Kind, BeamResponse Response)>> _simplySupported;
    private readonly ConcurrentDictionary<(int Span, SpanEnd End, double Distance), double> _gravity = [];
    private readonly ConcurrentDictionary<(int Span, SpanEnd End), (double, double?)> _shears = [];

    private SwayLoads(
        SpanLayout layout,
        List<(IReadOnlyList<AppliedLoad> Loads, LoadResponses Responses)> loadings,
        Calculation calculation
    )
    {
        _layout = layout;
        _responses = loadings.ConvertAll(loading => loading.Responses);
        EndMoments[] pinned = [.. layout.Spans.Select(_ => new EndMoments(0, 0))];
        _simplySupported = loadings.ConvertAll(loading =>
            loading
                .Loads.Where(load => !load.Kind.Reverses())
                .GroupBy(load => load.Kind)
                .Select(kind => (kind.Key, BeamResponse.FromEndMoments(layout.Lengths, kind.SelectMany(load => load.Parts), pinned)))
                .ToList()
        );
        var kinds = _responses.SelectMany(responses => responses.Kinds).Append(LoadKind.Seismic);
        _combinations = [.. calculation.EnvelopeCombinations(kinds).Where(combination => combination[LoadKind.Seismic] != 0)];
    }

    public static List<SwaySpan> Spans(Beam beam, FieldSet fields, Calculation calculation)
    {
        var layout = new SpanLayout(fields);
        SwayLoads Own()
        {
            var applied = AppliedLoads.Of(fields, layout, beam.SelfWeight, beam.LoadWidth);
            return new(layout, [(applied, LoadResponses.Solve(layout, applied))], calculation);
        }

        var loads = calculation.Handover.Find<SpanLoadings>() is { } loadings
            ? Known.GetValue(loadings, _ =>
                new(layout, [.. loadings.Cases.Select(each => (each.Loads, new LoadResponses(layout, each.Responses)))], calculation)
            )
            : Own();
        return [.. layout.Spans.Where(span => !layout.IsCantilever(span)).Select(span => loads.Span(span, fields))];
    }

    private SwaySpan Span(int span, FieldSet fields)
    {
        var (clear, faces) = (_layout.ClearSpan(span), _layout.Faces(span));
        var given = SwaySpan.Uniform(fields, clear);
        return new(span, Place.Span(span).Name, clear, (faces.Left, _layout.Lengths[span] - faces.Right))
        {
            Places = [Place.Support(span).Name, Place.Span(span).Name, Place.Support(span + 1).Name],
            Stirrups = beam => BeamFields.SteelOf(beam, _layout).Zones(span),
            Shear = end => _shears.GetOrAdd((span, end), _ => Shear(span, end)),
            Gravity = (end, distance) =>
                Math.Max(
                    _gravity.GetOrAdd((span, end, distance), _ => Gravity(span, end, distance)),
                    given?.Invoke(end, distance) ?? double.NegativeInfinity
                ),
            HasEarthquake = _responses.Exists(responses => responses.Kinds.Contains(LoadKind.Seismic)),
        };
    }

    // The moments at the faces are replaced by the beam's strengths, so their share of the shear is taken out.
    private double Gravity(int span, SpanEnd end, double distance)
    {
        var (left, right) = _layout.Faces(span);
        double Shear(BeamResponse response) =>
            (end == SpanEnd.Left ? response.Shear(span, left + distance, Side.Right) : response.Shear(span, right - distance, Side.Left))
            - ((response.Moment(span, right) - response.Moment(span, left)) / (right - left));
        return _simplySupported.Max(loading =>
        {
            var shears = loading.ConvertAll(kind => (kind.Kind, Shear: (end == SpanEnd.Left ? 1 : -1) * Shear(kind.Response)));
            return _combinations.Max(combination =>
                shears.Sum(each => combination[each.Kind] * (each.Kind == LoadKind.Dead ? each.Shear : Math.Max(0, each.Shear)))
            );
        });
    }

    private (double, double?) Shear(int span, SpanEnd end)
    {
        var (x, side) = end == SpanEnd.Left ? (_layout.Faces(span).Left, Side.Right) : (_layout.Faces(span).Right, Side.Left);
        double Greatest(Func<Combination, LoadKind, double> factor) =>
            _responses.Max(responses =>
                _combinations.Max(combination =>
                    responses.Envelope(kind => factor(combination, kind)).Shear(span, x, side) is var shear
                        ? Math.Max(shear.Max, -shear.Min)
                        : 0
                )
            );
        return (
            Greatest((combination, kind) => combination[kind]),
            Greatest((combination, kind) => kind == LoadKind.Seismic ? combination[kind] : 0)
        );
    }
}
