using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>Lays out a span's stirrups in at most three zones: closer at each end, wider between.</summary>
internal sealed class StirrupZoning(Beam beam, SpanAnalysis analysis, SpanSteel steel, Search search)
{
    private const int Divisions = 16;

    // A change of spacing is worth a detailer's note only if it saves this many stirrups.
    private const double LeastSaving = 2;

    private readonly IReadOnlyList<double> _spacings = search.Catalogue.Spacings(beam.Height);
    private readonly Dictionary<(Place Bars, bool Sags), (Section Section, double[] Spacings)> _allowed = [];

    /// <summary>The zones with the fewest stirrups. Where no spacing passes, the closest is given, and the check says why.</summary>
    public Stirrups Of(int span)
    {
        var length = analysis.Layout.Lengths[span];
        var needs = new ShearStations(beam, analysis, steel, span)
            .Between(0, length, Divisions)
            .Select(station => (station.X, Spacing: Widest(station)))
            .ToList();
        var closest = needs.Min(need => need.Spacing);
        var (best, fewest) = (Stirrups.Uniform(Bars(closest)), (length / closest) - LeastSaving);
        var slackest = needs.IndexOf(needs.MaxBy(need => (need.Spacing, -Math.Abs(need.X - (length / 2)))));
        foreach (var middle in needs.Select(need => need.Spacing).Distinct().Where(spacing => spacing > closest))
        {
            var left = EndZone(needs.Take(slackest + 1), middle);
            var right = EndZone(needs.Skip(slackest).Select(need => (length - need.X, need.Spacing)).Reverse(), middle);
            var rest = length - (left?.Length ?? 0) - (right?.Length ?? 0);
            var count = (rest / middle) + ((left?.Length / left?.Bars!.Spacing) ?? 0) + ((right?.Length / right?.Bars!.Spacing) ?? 0);
            if (rest > middle && count < fewest)
            {
                (best, fewest) = (new([.. new[] { left, new(Bars(middle)), right }.OfType<StirrupZone>()]), count);
            }
        }

        return best;
    }

    public static bool WantsOnlyLegs(Objection objection) => objection.Wants(MemberPart.Legs) && !objection.Wants(MemberPart.Stirrups);

    private SpacedBars Bars(double spacing) => new(beam.Stirrup!, spacing);

    // The zone runs to the first station beyond the last that needs it, and then on to a round length.
    private StirrupZone? EndZone(IEnumerable<(double Distance, double Spacing)> fromSupport, double middle)
    {
        var needs = fromSupport.ToList();
        var last = needs.FindLastIndex(need => need.Spacing < middle);
        if (last < 0)
        {
            return null;
        }

        var step = search.Units.Length(6, 100);
        var reach = needs[Math.Min(last + 1, needs.Count - 1)].Distance;
        return new(Bars(needs.Take(last + 1).Min(need => need.Spacing)), (Math.Floor(reach / step) + 1) * step);
    }

    /// <summary>The widest spacing that passes at a station, but for the spacing of its legs.</summary>
    private double Widest(ShearStation station)
    {
        if (!_allowed.TryGetValue((station.Bars, station.Sags), out var allowed))
        {
            var section = steel.SectionAt(beam, station.Bars, station.Sags);
            var limit = beam.WidestStirrupSpacing(search.Screen(), section.Depth(station.Sags));
            _allowed[(station.Bars, station.Sags)] = allowed = (
                section,
                [.. _spacings.Where(spacing => spacing <= limit).DefaultIfEmpty(_spacings[^1])]
            );
        }

        return allowed.Spacings[Bisection.FirstOrLast(allowed.Spacings.Length, i =>
            {
                var screening = search.Screen();
                beam.CheckShear(screening, allowed.Section, Bars(allowed.Spacings[i]), station.Action, default);
                return screening.Objections.All(objection =>
                    WantsOnlyLegs(objection) || objection.Wants(Changes.WiderSpaced, MemberPart.Stirrups)
                );
            })];
    }
}
