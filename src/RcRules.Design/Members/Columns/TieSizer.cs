using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>Chooses the ties, the cross-ties or the spiral for a cage whose bars are settled.</summary>
internal sealed class TieSizer(ColumnTrials trials)
{
    private readonly ColumnChoices _choices = trials.Choices;

    /// <summary>For each size of tie bar, the cheapest ties that pass and keep the column below a cost; cheapest first.</summary>
    public IEnumerable<Cage> Cheapest(Cage bare, double limit, bool carriesShear = true) =>
        _choices
            .TieSizes.Select(size =>
                _choices.ChoosesZones && carriesShear
                    ? new HoopSizer(trials, cage => Judge(cage, carriesShear)).Cheapest(bare, size, limit)
                    : Cheapest(bare, size, limit, carriesShear)
            )
            .OfType<Cage>()
            .OrderBy(trials.CostOf);

    /// <summary>The cage with the most transverse steel that could be chosen.</summary>
    public Cage Stoutest(Cage bare)
    {
        var (b, h) = _choices.CrossTies(bare.Layout).Last();
        return bare with { Ties = _choices.TiesOf(_choices.TieSizes[^1], _choices.Spacings[^1]), CrossTiesB = b, CrossTiesH = h };
    }

    /// <summary>A cage that fails, with ties that let its report show what blocks it and nothing else.</summary>
    public Member Detailed(Cage bare) =>
        _choices.With(
            Cheapest(bare, double.PositiveInfinity).Concat(Cheapest(bare, double.PositiveInfinity, carriesShear: false)).FirstOrDefault()
                ?? bare
        );

    public static bool IsTooClose(Objection objection) => objection.Wants(Changes.WiderSpaced | Changes.Less, MemberPart.Stirrups);

    private Cage? Cheapest(Cage bare, BarSize size, double limit, bool carriesShear)
    {
        var spacings = _choices.Spacings;
        Cage? best = null;
        foreach (var (b, h) in _choices.CrossTies(bare.Layout))
        {
            Cage At(int i) => bare with { Ties = _choices.TiesOf(size, spacings[i]), CrossTiesB = b, CrossTiesH = h };
            if (At(0) is not { Fits: true } widest || trials.CostOf(widest) >= limit)
            {
                continue;
            }

            // Closing up the ties cures every objection that it affects, but for their being too close.
            var affordable = Bisection.First(spacings.Count, i => trials.CostOf(At(i)) >= limit);
            var first = Bisection.First(affordable, i => Judge(At(i), carriesShear).All(IsTooClose));
            if (first < affordable && Judge(At(first), carriesShear).Count == 0)
            {
                best = At(first);
                limit = trials.CostOf(best);
            }
        }

        return best;
    }

    private IReadOnlyList<Objection> Judge(Cage cage, bool carriesShear)
    {
        var (column, screening) = (trials.Column(cage), trials.Search.Screen());
        column.CheckTies(screening);
        if (carriesShear && trials.IsInFrame)
        {
            trials.Earthquake(cage.Profile).CheckTies(cage, screening);
        }

        if (carriesShear && screening.Objections.All(IsTooClose))
        {
            var known = screening.Objections.Count;
            trials.AnyAction(cage.Profile, action =>
            {
                column.CheckShear(action, screening);
                column.Splices.Check(action, screening);
                return screening.Objections.Count > known;
            });
        }

        return screening.Objections;
    }
}
