using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>
/// Gives a beam's rows their positions. An element's length is known only once its last station has been read, so a beam whose steel
/// changes along it holds its rows until then.
/// </summary>
internal sealed class BeamRows
{
    // No support gives a beam this share of its greatest moment, sagging, in every case.
    private const double SaggingEnd = 0.5;

    private readonly List<Demand> _held = [];
    private readonly bool _mayBeSized;
    private Dictionary<TableElement, Placement> _placements = [];

    private BeamRows(Member member, bool keepsAll)
    {
        Member = member;
        _mayBeSized =
            keepsAll
            && new[] { SectionFields.Bottom, SectionFields.Top }.Any(face => member.Fields.Find(face)?.Everywhere is not CountedBars);
        Holds = _mayBeSized || BeamPlaces.NeedsEveryStation(member.Fields) || new BeamPlaces(member.Fields).Varies;
    }

    /// <summary>The beam, with what its stations show of it.</summary>
    public Member Member { get; private set; }

    public bool Holds { get; }

    /// <summary>Null for any member but a beam.</summary>
    public static BeamRows? Of(Member member, bool keepsAll) => member.Type == TypeNames.Beam ? new(member, keepsAll) : null;

    public void Hold(in Demand demand) => _held.Add(demand);

    /// <summary>Gives up the rows that were held, each with its position, and with more where the steel changes between two.</summary>
    public List<Demand> Place(Stations stations, UnitSystem units)
    {
        var places = new BeamPlaces(Member.Fields);
        _placements = stations.Placements(places.GivenLength, units);
        Member = stations.Doubts.Where(_ => places.Varies).Take(1).Aggregate(Member, GapFields.WithGap);
        if (places is { ZonesAreFromFaces: true, Faces: (0, 0) } && _placements.Values.Any(placement => placement.Faces != (0, 0)))
        {
            var faces = _placements.Values.Select(placement => placement.Faces).ToList();
            double Width(double face) => Math.Min(2 * face, Kinds.SmallLength.Greatest);
            Member = Member.With(SpanFields.Supports, [Width(faces.Min(face => face.Left)), Width(faces.Min(face => face.Right))]);
            places = new(Member.Fields);
        }

        if (places is { Varies: true, GivenLength: null } && EndsInItsSpan() is { } piece)
        {
            Member = Member.WithGap(
                $"{Listing.Of([piece.Id])} sags at one end in every case, as a piece of a longer beam does. "
                    + "Join the pieces with + in 'elements', or give 'length' if it is the whole beam."
            );
        }

        List<Demand> demands = [.. _held];
        foreach (var element in _held.GroupBy(demand => demand.Row.Element))
        {
            if (_placements.TryGetValue(element.Key, out var placement))
            {
                var length = placement.Length;
                var bars = _mayBeSized ? BeamPlaces.PlacesAlong(length).Skip(1).Select(place => place.From) : places.BarChanges(length);
                demands.AddRange(
                    bars.Union(places.StirrupChanges(length)).SelectMany(at => BetweenStations.At(placement.StationAt(at), element))
                );
            }
        }

        _held.Clear();
        _held.TrimExcess();
        return demands.ConvertAll(demand => Placed(demand));
    }

    // The bars and the close stirrups that are drawn at a support must not be counted on in the middle of a span.
    private TableElement? EndsInItsSpan()
    {
        var beams = _held.Select(demand => Placed(demand)).Where(demand => demand.Actions.At is not null);
        foreach (var beam in beams.GroupBy(demand => _placements[demand.Row.Element].Beam))
        {
            var greatest = beam.Max(demand => Math.Abs(demand.Actions.Mu));
            foreach (var end in new[] { beam.MinBy(demand => demand.Actions.At), beam.MaxBy(demand => demand.Actions.At) })
            {
                var moments = beam.Where(demand => demand.Actions.At == end.Actions.At).Select(demand => demand.Actions.Mu).ToList();
                if (moments.Min() > 0 && moments.Max() > SaggingEnd * greatest)
                {
                    return end.Row.Element;
                }
            }
        }

        return null;
    }

    public Demand Placed(in Demand demand) =>
        demand.Row.Station is { } station && _placements.TryGetValue(demand.Row.Element, out var placement)
            ? demand with
            {
                Row = demand.Row with { Actions = demand.Actions with { At = placement.At(station), Length = placement.Length } },
            }
            : demand;

    /// <summary>Whether some rows pass as they stand, and would not from the beam's other end.</summary>
    public bool DependsOnDirection(List<Demand> demands, Run run)
    {
        var screening = new Screening(run, Member.Type);
        try
        {
            if (demands.Count == 0 || ((ITakesForces)MemberTypes.Of(Member)).Prepare(Member, screening) is not { } check)
            {
                return false;
            }

            bool Fails(ForceRow row)
            {
                check(row, screening.Clear());
                return screening.Objections.Any(objection => objection.IsFailure);
            }

            var rows = demands.Select(demand => demand.Actions);
            return rows.Any(row => Fails(row with { At = row.Length - row.At })) && !rows.Any(Fails);
        }
        catch (RuleGapException)
        {
            // The check of the member meets the same gap, and reports it.
            return false;
        }
    }
}
