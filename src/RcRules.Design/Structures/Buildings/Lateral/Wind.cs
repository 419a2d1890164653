using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The wind on a building under a set of loads: its storey forces, the cases that twist it, and the uplift on its roof.</summary>
internal sealed class Wind
{
    private readonly Building _building;
    private readonly Site _site;

    // Along X and along Y, the pressures at each floor.
    private readonly List<List<Worksheet>> _sheets;

    public Wind(LoadPath path, Bracing bracing, RigidFloors floors, Site site)
    {
        (_building, _site) = (path.Building, site);
        if (StoreyForces.Given(_building, LoadKind.Wind).Count > 0)
        {
            throw new InputException(
                _building.Fields.Fault(WindFields.Wind, "give this, or wind forces in the storeys' 'lateral'; not both.")
            );
        }

        var weights = SeismicWeights.Of(path);
        _sheets = [.. Directions.Both.Select(along => Pressures(along, bracing.HasWalls(along), bracing.Period(along, weights)))];
        Forces = [.. Directions.Both.Select(ForcesAlong)];
        var shares = Forces
            .SelectMany(forces => floors.Share(forces, Forces[(int)Grid.Across(forces.Along)]))
            .Select(share => WithPartCases(share, floors))
            .ToList();
        Shares = shares.ConvertAll(each => each.Share);
        Together = shares.Max(each => each.Together);
    }

    public RuleSet Rules => _site.Rules;

    public IReadOnlyList<StoreyForces> Forces { get; }

    public IReadOnlyList<LateralShare> Shares { get; }

    /// <summary>The part of its share that each wall or frame has, at most, when the wind blows along both axes at once.</summary>
    public double Together { get; }

    /// <summary>What brings the set's wind, which is at strength level, to the level that the edition's combinations factor.</summary>
    public double Factor => 1 / Combinations.GreatestFactor(_building.Run.Rules, LoadKind.Wind);

    private double Parapet => _site.Fields.Get(WindFields.Parapet, 0);

    /// <summary>The working of the pressures at the roof.</summary>
    public IReadOnlyList<Step> Steps(Direction along) =>
        Roof(along).Steps(Parapet > 0 ? ["pWalls", "pParapet", "pUplift"] : ["pWalls", "pUplift"]);

    /// <summary>Pulls each column and wall up by its share of the roof, as that shares its dead load.</summary>
    public void LiftRoof(LoadPath path)
    {
        var (plan, top) = (_building.Plan, _building.Levels[^1]);
        var area = plan.Floors.Sum(floor => _building.Extent(floor, Direction.X) * _building.Extent(floor, Direction.Y));
        double OnWall(Wall wall) =>
            path.On(wall)
                .Where(each => each.Level == top && each.Load is { Kind: LoadKind.Dead, IsAllowance: false })
                .Sum(each => each.Load.Force) - (_building.FaceWeight(wall) * plan.Grid.Length(wall.Stretch) * _building.Height);
        var roof = plan
            .Columns.Values.Select(column =>
                (Part: (Part)column, Dead: path.Under(column, top).Axial[LoadKind.Dead] - path.Under(column, top).OwnWeight)
            )
            .Concat(plan.Walls.Select(wall => (Part: (Part)wall, Dead: OnWall(wall))));
        var pull = Directions.Both.Max(Uplift) * area / path.OnFloors[top.Index][LoadKind.Dead];
        foreach (var ((part, dead), level) in roof.SelectMany(each => _building.Levels.Select(level => (each, level))))
        {
            path.Under(part, level).Uplift = Math.Max(0, pull * dead);
        }
    }

    /// <summary>What keeps the walls or frames of a direction from passing.</summary>
    public IEnumerable<(Direction Along, string Reason)> Gaps()
    {
        var lightest = _building.Plan.Floors.Min(floor => FloorLoads.Pressure(_building, floor, _building.Levels[^1])[LoadKind.Dead]);
        foreach (var along in Directions.Both)
        {
            if (!Roof(along).Is("isGustKnown"))
            {
                yield return (
                    along,
                    $"The building is flexible along {along}, so gusts load it more than a rigid one. Give its gust-effect factor 'G' in 'wind'."
                );
            }

            if (_building.Lifts(lightest, LoadKind.Wind, -Uplift(along)))
            {
                yield return (along, "The wind lifts the roof against its weight, and the roof is not checked for that.");
            }
        }
    }

    private Worksheet Roof(Direction along) => _sheets[(int)along][^1];

    private double Uplift(Direction along) => Factor * Roof(along)["pUplift"];

    private List<Worksheet> Pressures(Direction along, bool hasWalls, double period)
    {
        var facts = _site
            .Facts()
            .Set("hn", _building.Height)
            .Set("parapet", Parapet)
            .Set("width", _building.Grid.Extent(Grid.Across(along)))
            .Set("depth", _building.Grid.Extent(along))
            .Set("isMomentFrame", !hasWalls)
            .Set("modelPeriod", period);
        return [.. _building.Levels.Select(level => _site.Values("wind-pressure", facts.Copy().Set("hx", level.Elevation)))];
    }

    // A floor takes half of the wall under it and half of that over it.
    private StoreyForces ForcesAlong(Direction along)
    {
        double PerWidth(Level level) =>
            (_sheets[(int)along][level.Index]["pWalls"] * _building.Levels.Skip(level.Index).Take(2).Sum(storey => storey.Height) / 2)
            + (level == _building.Levels[^1] ? Roof(along)["pParapet"] * Parapet : 0);
        var width = _building.Grid.Extent(Grid.Across(along));
        return new(LoadKind.Wind, along, [.. _building.Levels.Select(level => width * PerWidth(level))]) { Factor = Factor };
    }

    /// <summary>A share under the worst of the cases in which part of the wind acts off centre, along both axes, or both.</summary>
    private (LateralShare Share, double Together) WithPartCases(LateralShare share, RigidFloors floors)
    {
        var (forces, across) = (share.Of, Forces[(int)Grid.Across(share.Of.Along)]);
        var (part, both) = (Roof(forces.Along)["partShare"], Roof(forces.Along)["bothShare"]);
        if (share.By.GivenShare is not null)
        {
            return (share, part);
        }

        StoreyForces OffCentre(StoreyForces centred) => centred with { Accidental = Roof(centred.Along)["offCentre"] };
        double Taken(StoreyForces own, StoreyForces? other) =>
            share.Direct
            + floors.Twist(share.By, own)
            + (other is null ? 0 : floors.Twist(share.By, other) * other.BaseShear / own.BaseShear);
        var together = Math.Max(part * Taken(forces, across), both * Taken(OffCentre(forces), OffCentre(across)));
        var twisted = part * floors.Twist(share.By, OffCentre(across)) * across.BaseShear / forces.BaseShear;
        var total = new[] { share.Total, part * Taken(OffCentre(forces), null), twisted, together }.Max();
        return (share with { Torsion = total - share.Direct }, total > 0 ? together / total : 0);
    }
}
