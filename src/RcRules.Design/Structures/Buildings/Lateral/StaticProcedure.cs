using System.Globalization;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The base shear and storey forces that a rule set of seismic loads gives a building.</summary>
internal sealed class StaticProcedure
{
    private const string Site = "site";

    private readonly Building _building;
    private readonly FieldSet _fields;

    public StaticProcedure(LoadPath path, Bracing bracing, FieldSet fields)
    {
        (_building, _fields) = (path.Building, fields);
        var library = _building.Run.Options.Library ?? BuiltInRules.Library;
        var id = fields.Get(SeismicFields.Rules);
        Rules = library.Find(id) is { Manifest.Kind: not Manifest.EditionKind } found
            ? found
            : throw Fault(
                SeismicFields.Rules,
                $"there is no rule set of loads '{id}'; there are {string.Join(", ", library.All.Except(library.Editions).Select(set => set.Id))}."
            );
        Weights = [.. _building.Levels.Select(level => level.Fields.Find(StoreyFields.Weight) ?? WeightAt(path, level))];
        var facts = SiteFacts()
            .Set("W", Weights.Sum() + fields.Get(SeismicFields.OtherWeight, 0))
            .Set("hn", _building.Height)
            .Set("R", fields.Get(SeismicFields.R));
        BaseShears =
        [
            .. Directions.Both.Select(along => Evaluate("base-shear", facts.Copy().Set("isMomentFrame", !bracing.HasWalls(along)))),
        ];
        Forces =
        [
            .. Directions.Both.Select(along => new StoreyForces(
                LoadKind.Seismic,
                along,
                [.. _building.Levels.Select(level => ForceAt(level, BaseShears[(int)along]))]
            )),
        ];
    }

    public RuleSet Rules { get; }

    /// <summary>The seismic weight at each floor.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <summary>The working of the base shear, along X and along Y.</summary>
    public IReadOnlyList<Worksheet> BaseShears { get; }

    public IReadOnlyList<StoreyForces> Forces { get; }

    public bool IsAllowed => BaseShears.All(sheet => sheet.Is("isStaticAllowed"));

    public string Zone => Row("zones", SeismicFields.Zone).Label;

    public bool NeedsDetailing => Value("zones", SeismicFields.Zone, "detailing") != 0;

    public double AccidentalEccentricity(double width) => Evaluate("torsion", Rules.NewFacts().Set("width", width))["accidental"];

    private Worksheet Evaluate(string topic, Facts facts) => Rules.For(topic, _building.Units.Form()).Interpret(facts);

    private InputException Fault(Field field, string message) =>
        new(_fields.Fault(field, message) with { Field = $"seismic.{field.Name}" });

    // A floor has half of the walls and columns under it, and half of those over it.
    private double WeightAt(LoadPath path, Level level) =>
        path.OnFloors[level.Index][LoadKind.Dead]
        + (_fields.Get(SeismicFields.LiveShare, 0) * path.OnFloors[level.Index][LoadKind.Live])
        + (path.OfVerticalMembers.Skip(level.Index).Take(2).Sum() / 2);

    private double ForceAt(Level level, Worksheet baseShear) =>
        Evaluate(
            "storey-force",
            Rules
                .NewFacts()
                .Set("V", baseShear["V"])
                .Set("Ft", baseShear["Ft"])
                .Set("wx", Weights[level.Index])
                .Set("hx", level.Elevation)
                .Set("sumWh", _building.Levels.Sum(each => Weights[each.Index] * each.Elevation))
                .Set("isTop", level.Index == _building.Levels.Count - 1)
        )["Fx"];

    private Facts SiteFacts()
    {
        var isNearSource = Value("zones", SeismicFields.Zone, "near-source") != 0;
        if (
            Array.Find<Field>([SeismicFields.Source, SeismicFields.SourceDistance], field => _fields.Has(field) != isNearSource) is
            { } field
        )
        {
            throw Fault(field, isNearSource ? $"zone {Zone} needs this. {field.Description}" : $"zone {Zone} has no use for this.");
        }

        return Rules
            .NewFacts()
            .Set("Z", Value("zones", SeismicFields.Zone, "Z"))
            .Set("isNearSourceZone", isNearSource)
            .Set("CaTable", Value("ca", SeismicFields.SoilProfile, Zone, "unknown"))
            .Set("CvTable", Value("cv", SeismicFields.SoilProfile, Zone, "unknown"))
            .Set("Na", isNearSource ? NearSource("na") : 1)
            .Set("Nv", isNearSource ? NearSource("nv") : 1)
            .Set("I", Value("importance", SeismicFields.Occupancy, "I", "standard"));
    }

    // The columns are distances in km.
    private double NearSource(string name)
    {
        var (row, distance) = (Row(name, SeismicFields.Source), _fields.Get(SeismicFields.SourceDistance));
        var columns = Rules
            .Table(Site, name)
            .Columns.Select(column =>
                double.TryParse(column, CultureInfo.InvariantCulture, out var km)
                    ? km
                    : throw new RuleGapException($"The column '{column}' of the table '{name}' is not a distance.")
            )
            .ToList();
        var far = columns.FindIndex(column => column >= distance);
        return far <= 0
            ? row.Values[far == 0 ? 0 : ^1]
            : double.Lerp(row.Values[far - 1], row.Values[far], (distance - columns[far - 1]) / (columns[far] - columns[far - 1]));
    }

    private double Value(string table, Field<string> field, string column, string usual = "") =>
        Rules.Table(Site, table).Value(Row(table, field, usual), column);

    private RuleTableRow Row(string table, Field<string> field, string usual = "")
    {
        var (rows, label) = (Rules.Table(Site, table).Rows, _fields.Get(field, usual).Trim());
        return rows.FirstOrDefault(row => row.Label.Equals(label, StringComparison.OrdinalIgnoreCase))
            ?? throw Fault(field, $"{Rules.Id} has no '{label}' for this; it has {string.Join(", ", rows.Select(row => row.Label))}.");
    }
}
