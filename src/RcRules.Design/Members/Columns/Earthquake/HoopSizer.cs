using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>Chooses a column's cross-ties, and hoops of one size: close in the end regions, and as wide as may be between them.</summary>
internal sealed class HoopSizer(ColumnTrials trials, Func<Cage, IReadOnlyList<Objection>> judge)
{
    private readonly IReadOnlyList<double> _spacings = trials.Choices.Spacings;

    /// <summary>The cheapest that pass and keep the column below a cost; null where there are none.</summary>
    public Cage? Cheapest(Cage bare, BarSize size, double limit)
    {
        var step = trials.Search.Units.Length(3, 50);
        var reach = Math.Ceiling((trials.Earthquake(bare.Profile).Hinge(bare.Profile, trials.Probe) / step) - 1e-6) * step;
        Cage With((int B, int H) crossTies, int ends, int middle)
        {
            SpacedBars close = new(size, _spacings[ends]);
            var ties =
                middle < ends && bare.Clear > (2 * reach) + (2 * _spacings[middle])
                    ? SpacedBars.InZones(new([new(close, reach), new(new(size, _spacings[middle])), new(close, reach)]))
                    : close;
            return bare with { Ties = ties, CrossTiesB = crossTies.B, CrossTiesH = crossTies.H };
        }

        bool WillDo(Cage cage) => judge(cage).All(TieSizer.IsTooClose);
        (int Ends, int Middle)? Widest((int, int) crossTies, int leastEnds, int leastMiddle, double below)
        {
            var affordable = Bisection.First(_spacings.Count - leastEnds, i =>
                trials.CostOf(With(crossTies, leastEnds + i, leastMiddle)) >= below
            );
            var ends = leastEnds + Bisection.First(affordable, i => WillDo(With(crossTies, leastEnds + i, leastEnds + i)));
            return ends == leastEnds + affordable
                ? null
                : (ends, leastMiddle + Bisection.FirstOrLast(ends - leastMiddle + 1, i => WillDo(With(crossTies, ends, leastMiddle + i))));
        }

        // Fewer cross-ties never allow wider hoops, so the most of them bound the rest.
        List<(int B, int H)> options = [.. trials.Choices.CrossTies(bare.Layout)];
        if (
            With(options[0], 0, 0) is not { Fits: true } lightest
            || trials.CostOf(lightest) >= limit
            || Widest(options[^1], 0, 0, double.PositiveInfinity) is not var (widestEnds, widestMiddle)
        )
        {
            return null;
        }

        Cage? best = null;
        foreach (var crossTies in options.OrderBy(crossTies => trials.CostOf(With(crossTies, widestEnds, widestMiddle))))
        {
            if (
                Widest(crossTies, widestEnds, widestMiddle, limit) is var (ends, middle)
                && With(crossTies, ends, middle) is var cage
                && trials.CostOf(cage) < limit
                && judge(cage).Count == 0
            )
            {
                (best, limit) = (cage, trials.CostOf(cage));
            }
        }

        return best;
    }
}
