using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>
/// The forces where a beam's steel changes, which is seldom at a station. The lighter steel is at its worst just there, so the stations
/// alone would flatter it.
/// </summary>
internal static class BetweenStations
{
    // How closely the shears at two stations must explain the change of moment for the load between them to be taken as uniform.
    private const double Agreement = 0.1;

    /// <summary>The demands of one element at a station that lies between two of its own, for each case.</summary>
    public static IEnumerable<Demand> At(double station, IEnumerable<Demand> ofElement)
    {
        foreach (
            var diagram in ofElement
                .Where(demand => demand.Row.Station is not null)
                .GroupBy(demand => (demand.Actions.Case, demand.Row.Step))
        )
        {
            var before = diagram.Where(demand => demand.Row.Station <= station).Max(demand => demand.Row.Station);
            var after = diagram.Where(demand => demand.Row.Station > station).Min(demand => demand.Row.Station);
            if (!(station - before > BeamPlaces.Near / 2 && after - station > BeamPlaces.Near / 2))
            {
                continue;
            }

            // A station is listed twice at a point load, once for each side of it.
            var starts = diagram.Where(demand => demand.Row.Station == before).Reverse().DistinctBy(demand => demand.Corner);
            var ends = diagram.Where(demand => demand.Row.Station == after).DistinctBy(demand => demand.Corner);
            foreach (
                var demand in starts.SelectMany(start =>
                    ends.Where(end => AreAlike(start, end)).SelectMany(end => Between(start, end, station))
                )
            )
            {
                yield return demand;
            }
        }
    }

    // Two corners of an envelope belong together unless one has the greatest of an action and the other its least.
    private static bool AreAlike(Demand one, Demand other) =>
        $"{one.Corner}, {other.Corner}"
            .Split(", ", StringSplitOptions.RemoveEmptyEntries)
            .Distinct()
            .CountBy(part => part.Split(' ')[^1])
            .All(action => action.Value == 1);

    private static IEnumerable<Demand> Between(Demand start, Demand end, double station)
    {
        var (a, b, gap) = (start.Actions, end.Actions, end.Row.Station!.Value - start.Row.Station!.Value);
        var share = (station - start.Row.Station.Value) / gap;
        double Straight(double from, double to) => from + (share * (to - from));

        // An envelope's shears have lost their signs, so sizes are interpolated.
        double Size(double from, double to) => Straight(Math.Abs(from), Math.Abs(to));
        return Moments(a, b, gap, share)
            .Select(mu => new Demand(
                start.Row with
                {
                    Station = station,
                    Actions = new(
                        a.Case,
                        Straight(a.Pu, b.Pu),
                        mu,
                        Straight(a.Muy, b.Muy),
                        Size(a.Vu, b.Vu),
                        Size(a.Vuy, b.Vuy),
                        Size(a.Tu, b.Tu)
                    ),
                },
                start.Corner ?? end.Corner
            )
            {
                IsBetweenStations = true,
            });
    }

    // Under a uniform load the moment leaves its chord by as much as the steeper shear exceeds the chord's slope. Where the shears
    // show some other load, both the chord and that curve are tried.
    private static IEnumerable<double> Moments(ForceRow a, ForceRow b, double gap, double share)
    {
        var (slope, first, second) = ((b.Mu - a.Mu) / gap, Math.Abs(a.Vu), Math.Abs(b.Vu));
        var steeper = Math.Max(first, second);
        var chord = a.Mu + (share * gap * slope);
        var bulge = Math.Sign(slope) * Math.Sign(first - second) * Math.Max(0, steeper - Math.Abs(slope)) * share * (1 - share) * gap;
        var curve = chord + bulge;
        var misfit = Math.Min(
            Math.Abs(((first + second) / 2) - Math.Abs(slope)),
            Math.Abs((Math.Abs(first - second) / 2) - Math.Abs(slope))
        );
        if (misfit <= Agreement * steeper)
        {
            return [curve];
        }

        curve = Math.Clamp(curve, Math.Min(a.Mu, b.Mu), Math.Max(a.Mu, b.Mu));
        return curve * chord < 0 ? [chord, curve] : [Math.MaxMagnitude(chord, curve)];
    }
}
