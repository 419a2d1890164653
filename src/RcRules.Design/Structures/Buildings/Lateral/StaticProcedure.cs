using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>Gives a rule set of seismic loads a building's weights and sizes, and reads its base shear and storey forces.</summary>
internal sealed class StaticProcedure
{
    private const string BaseShear = "base-shear";
    private const string StoreyForce = "storey-force";
    private const string Weighting = "weighting";

    private readonly Building _building;
    private readonly FieldSet _fields;

    // Along X and along Y: the working of the base shear, and all that it was given and worked out, as facts for the other topics.
    private readonly List<(Worksheet Sheet, Facts Facts)> _baseShears;

    public StaticProcedure(LoadPath path, Bracing bracing, Site site)
    {
        (_building, _fields) = (path.Building, path.Building.Fields.Get(SeismicFields.Seismic));
        Rules = site.Rules;
        Weights = [.. _building.Levels.Select(level => level.Fields.Find(StoreyFields.Weight) ?? WeightAt(path, level))];
        Notices = site.Notices;
        _baseShears = [.. Directions.Both.Select(along => WorkBaseShear(site, along, bracing))];
        Forces = [.. Directions.Both.Select(ForcesAlong)];
    }

    public RuleSet Rules { get; }

    /// <summary>The seismic weight at each floor.</summary>
    public IReadOnlyList<double> Weights { get; }

    public IReadOnlyList<StoreyForces> Forces { get; }

    /// <summary>What the set says of this site.</summary>
    public IReadOnlyList<string> Notices { get; }

    public bool IsAllowed => _baseShears.TrueForAll(each => each.Sheet.Is("isStaticAllowed"));

    /// <summary>The working of the base shear, and of whatever else the storey forces take from its topic.</summary>
    public IReadOnlyList<Step> Steps(Direction along)
    {
        var sheet = _baseShears[(int)along].Sheet;
        return sheet.Steps(Provisions(StoreyForce).Topic.Facts.Select(fact => fact.Name).Intersect(sheet.ValueNames).Append("V"));
    }

    /// <summary>All that the base shear of a direction was given and worked out.</summary>
    public Facts Facts(Direction along) => _baseShears[(int)along].Facts.Copy();

    public double AccidentalEccentricity(Direction along) => Provisions("torsion").Interpret(Facts(along))["accidental"];

    private Provisions Provisions(string topic) => Rules.For(topic, _building.Units.Form());

    private double Width(Direction along) => _building.Grid.Extent(Grid.Across(along));

    // A floor has half of the walls and columns under it, and half of those over it.
    private double WeightAt(LoadPath path, Level level) =>
        path.OnFloors[level.Index][LoadKind.Dead]
        + (_fields.Get(SeismicFields.LiveShare, 0) * path.OnFloors[level.Index][LoadKind.Live])
        + (path.OfVerticalMembers.Skip(level.Index).Take(2).Sum() / 2);

    private (Worksheet, Facts) WorkBaseShear(Site site, Direction along, Bracing bracing)
    {
        var facts = site.Facts()
            .Set("W", Weights.Sum() + _fields.Get(SeismicFields.OtherWeight, 0))
            .Set("hn", _building.Height)
            .Set("storeys", _building.Levels.Count)
            .Set("width", Width(along))
            .Set("isMomentFrame", !bracing.HasWalls(along));
        var sheet = Provisions(BaseShear).Interpret(facts);

        // V is read by name, so that where it is undefined the fault gives the cause.
        return (sheet, sheet.ValueNames.Aggregate(facts.Copy(), (all, name) => all.Set(name, sheet.Find(name))).Set("V", sheet["V"]));
    }

    private StoreyForces ForcesAlong(Direction along)
    {
        var topic = Provisions(StoreyForce);
        var sumWh = _building.Levels.Sum(level => Weights[level.Index] * level.Elevation);
        List<Facts> floors =
        [
            .. _building.Levels.Select(level =>
                _baseShears[(int)along]
                    .Facts.Copy()
                    .Set("wx", Weights[level.Index])
                    .Set("hx", level.Elevation)
                    .Set("sumWh", sumWh)
                    .Set("isTop", level.Index == _building.Levels.Count - 1)
            ),
        ];

        // A formula sees one floor, so the sum over all of them is made here.
        double? sum = topic.Topic.Values.Any(value => value.Name == Weighting)
            ? floors.Sum(floor => topic.Interpret(floor)[Weighting])
            : null;
        return new(LoadKind.Seismic, along, [.. floors.Select(floor => topic.Interpret(floor.Set("sumWeighting", sum))["Fx"])]);
    }
}
