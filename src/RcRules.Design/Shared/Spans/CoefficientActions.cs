using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>The code's approximate moments and shears, which are at the faces of the supports.</summary>
internal sealed class CoefficientActions : ISpanActions
{
    private const string Topic = "coefficients";

    private readonly SpanLayout _layout;
    private readonly Facts _facts;
    private readonly string _combination;
    private readonly double _wu;
    private readonly double[] _hogging;
    private readonly (double Sagging, double LeftShear, double RightShear, double MidShear)[] _spans;

    private CoefficientActions(SpanLayout layout, IReadOnlyList<AppliedLoad> loads, bool isSolidSlab, Calculation calculation)
    {
        _layout = layout;
        double Load(LoadKind kind) => loads.Where(load => load.Kind == kind).Sum(load => load.Uniform!.Value);
        var governing = calculation.EnvelopeCombinations(loads.Select(load => load.Kind)).MaxBy(combination => combination.Of(Load))!;
        (_wu, _combination) = (governing.Of(Load), governing.Name);
        _facts = calculation
            .Rules.NewFacts()
            .Set("wu", _wu)
            .Set("wuLive", _wu - (governing[LoadKind.Dead] * Load(LoadKind.Dead)))
            .Set("lnLongest", layout.Spans.Max(layout.ClearSpan))
            .Set("spanCount", layout.Count)
            .Set("isSolidSlab", isSolidSlab);
        Worksheet Values(Facts facts) => calculation.Provisions(Topic).Screen(facts);

        _hogging = [.. layout.Supports.Select(support => layout.EndAt(support) == End.Simple ? 0 : Values(AtSupport(support))["Mu"])];
        _spans =
        [
            .. layout
                .Spans.Select(span => (Left: Values(InSpan(span, span)), Right: Values(InSpan(span, span + 1))))
                .Select(span => (span.Left["Mu"], span.Left["VuFace"], span.Right["VuFace"], span.Left["VuMidspan"])),
        ];
        MomentDemand Demand(Place place, double mu, Func<Facts> facts) =>
            new(place, mu, _combination, shown => shown.Values(Topic, facts()));
        Moments =
        [
            .. layout
                .Supports.SelectMany(node =>
                    node == layout.Count
                        ? new[] { Demand(Place.Support(node), -_hogging[node], () => AtSupport(node)) }
                        :
                        [
                            Demand(Place.Support(node), -_hogging[node], () => AtSupport(node)),
                            Demand(Place.Span(node), _spans[node].Sagging, () => InSpan(node, node)),
                        ]
                )
                .Where(demand => demand.Mu != 0),
        ];
    }

    public IReadOnlyList<MomentDemand> Moments { get; }

    /// <summary>Checks the conditions for using the coefficients. Null where one fails.</summary>
    public static CoefficientActions? IfAllowed(
        SpanLayout layout,
        IReadOnlyList<AppliedLoad> loads,
        bool isSolidSlab,
        Calculation calculation
    )
    {
        static bool IsRegular(AppliedLoad load) =>
            load.Uniform >= 0 && load.Kind is LoadKind.Dead or LoadKind.Live or LoadKind.RoofLive or LoadKind.Snow;
        double Total(bool dead) =>
            loads.Where(load => IsRegular(load) && (load.Kind == LoadKind.Dead) == dead).Sum(load => load.Uniform!.Value);
        var irregularities =
            loads.Count(load => !IsRegular(load)) + new[] { layout.Left, layout.Right }.Count(end => end is End.Fixed or End.Free);
        var ratios = layout
            .Spans.Skip(1)
            .Select(span => layout.ClearSpan(span) / layout.ClearSpan(span - 1))
            .Select(ratio => Math.Max(ratio, 1 / ratio));
        var sheet = calculation.Check(
            "coefficient-limits",
            calculation
                .Rules.NewFacts()
                .Set("spanCount", layout.Count)
                .Set("spanRatio", ratios.DefaultIfEmpty(1).Max())
                .Set("wDead", Total(dead: true))
                .Set("wLive", Total(dead: false))
                .Set("irregularities", irregularities)
        );
        var allowed = Enumerable.Range(0, sheet.RuleCount).All(rule => sheet.Status(rule) is CheckStatus.Pass or CheckStatus.NotApplicable);
        return allowed && irregularities == 0 ? new(layout, loads, isSolidSlab, calculation) : null;
    }

    /// <summary>Between the faces, shear falls with the load, and moments follow the parabolas through the coefficients' values.</summary>
    public PointActions At(int span, double x, Side side)
    {
        var (left, right) = _layout.Faces(span);
        x = Math.Clamp(x, left, right);
        var (a, b, actions) = (x - left, right - x, _spans[span]);
        double Hogging(double atFace, double shear, double distance) =>
            distance < (a + b) / 2 ? Math.Min(0, -atFace + (shear * distance) - (_wu * distance * distance / 2)) : 0;
        var fromMidspan = (a - b) / 2;
        return new(
            new(
                -Math.Max(actions.RightShear - (_wu * b), b <= a ? actions.MidShear : 0),
                Math.Max(actions.LeftShear - (_wu * a), a <= b ? actions.MidShear : 0)
            ),
            new(
                Math.Min(Hogging(_hogging[span], actions.LeftShear, a), Hogging(_hogging[span + 1], actions.RightShear, b)),
                Math.Max(
                    0,
                    _hogging[a < b ? span : span + 1] == 0
                        ? actions.Sagging * 4 * a * b / ((a + b) * (a + b))
                        : actions.Sagging - (_wu * fromMidspan * fromMidspan / 2)
                )
            ),
            _combination
        );
    }

    public (double Force, string Combination) LeastReaction(int support) =>
        (_layout.SpansAt(support).Sum(span => span == support ? _spans[span].LeftShear : _spans[span].RightShear), _combination);

    private Facts AtSupport(int support) =>
        Beside(support, _layout.EndAt(support)).Set("isSagging", false).Set("ln", _layout.SpansAt(support).Average(_layout.ClearSpan));

    private Facts InSpan(int span, int support) =>
        Beside(support, _layout.EndAt(span) ?? _layout.EndAt(span + 1))
            .Set("isSagging", true)
            .Set("ln", _layout.ClearSpan(span))
            .Set("isEndSpan", span == 0 || span == _layout.Count - 1);

    private Facts Beside(int support, End? end) =>
        _facts
            .Copy()
            .Set("isEndSupport", _layout.EndAt(support) is not null)
            .Set("endsOnSpandrel", end == End.Spandrel)
            .Set("endsOnColumn", end == End.Column)
            .Set("isFirstInnerSupport", _layout.EndAt(support) is null && (support == 1 || support == _layout.Count - 1));
}
