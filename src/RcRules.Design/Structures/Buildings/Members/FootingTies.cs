using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Footings;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The ties between a building's footings: where they are needed, what they carry, and whether the whole then stays put.</summary>
internal sealed class FootingTies(Analysis analysis)
{
    private readonly Building _building = analysis.Building;

    /// <summary>Whether the set of loads calls for ties, whatever the sliding.</summary>
    public bool AreRequired =>
        analysis.Lateral.Earthquake is { Limits: not null } earthquake && earthquake.DetailingAlong(Direction.X).Is("needsTies");

    private bool IsCovered => _building.Run.Coverage.Covers(TiedFootings.Topic);

    /// <summary>Whether sizing may tie a footing in place of making it heavier: there are others, and they hold even with no weight.</summary>
    public bool WouldHold()
    {
        if (!IsCovered || _building.Marks.Where(mark => mark.IsFooting).Sum(mark => mark.Places.Count) < 2)
        {
            return false;
        }

        var screening = new Screening(_building.Run, TypeNames.IsolatedFooting);
        Together([]).Check(screening);
        return screening.Passes;
    }

    /// <summary>A footing with what its ties, or the want of them, mean for it.</summary>
    public Handover Add(Member footing, Handover handover, List<Footprint> footings)
    {
        if (footing.Type != TypeNames.IsolatedFooting)
        {
            return handover;
        }

        if (!footing.Fields.Get(FootingFields.Tied, false))
        {
            return AreRequired
                ? handover with
                {
                    Unchecked =
                    [
                        .. handover.Unchecked,
                        "On this soil the seismic category calls for ties between the footings. Provide them, and say 'tied'.",
                    ],
                }
                : handover;
        }

        var push = footing
            .Fields.Get(IsolatedFields.Forces)
            .Max(row => double.Hypot(row.Get(ForceFields.Vu, 0), row.Get(ForceFields.Vuy, 0)));
        var needs =
            $"Design the beams or the slab that tie it to the other footings, for a factored {push.Text(Measure.Force, _building.Units)}"
            + (AreRequired ? ", and for the least force that the building code asks of a seismic tie." : ".");
        return IsCovered
            ? (handover with { Unverified = [.. handover.Unverified, ("soil.sliding", needs)] }).With(Together(footings))
            : handover;
    }

    private TiedFootings Together(List<Footprint> footings)
    {
        var (soil, ground) = (_building.Fields.Get(FootingFields.Soil), _building.Levels[0]);
        double WeightOf(Footprint footing) =>
            footing.X
            * footing.Y
            * (
                (footing.Mark.H * footing.Mark.Density)
                + (Math.Max(0, soil.Get(SoilFields.Depth, 0) - footing.Mark.H) * SoilFields.DensityOf(soil, _building.Units))
            );
        var forces = analysis.Lateral.Forces;
        var uplift = _building.Plan.Columns.Values.Concat<Part>(_building.Plan.Walls).Sum(part => analysis.Path.Under(part, ground).Uplift);
        double Push(Combination combination) =>
            forces.Select(each => combination[each.Kind] * each.Factor * each.BaseShear).Append(0).Max();
        return new(
            soil.Get(SoilFields.Friction, SoilChecks.UsualFriction),
            analysis.Path.From(ground)[LoadKind.Dead] + footings.Sum(WeightOf),
            [
                .. _building
                    .Service(forces.Select(each => each.Kind).Append(LoadKind.Dead))
                    .Where(each => Push(each) > 0)
                    .Select(each => (each, Push(each), each[LoadKind.Wind] * uplift)),
            ]
        );
    }
}
