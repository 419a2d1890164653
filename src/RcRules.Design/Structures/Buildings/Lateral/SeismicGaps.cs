using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>What a set of loads asks of a building that nothing checks, or that its file does not settle.</summary>
internal sealed class SeismicGaps(Building building, Bracing bracing, LateralLoads lateral)
{
    private const string Detailing = "detailing";
    private const string Drift = "drift";
    private const string Weight = "seismic-weight";

    /// <summary>What keeps the lateral system of a direction from passing.</summary>
    public IEnumerable<(Direction Along, string Reason)> OfSystem() =>
        from along in Directions.Both
        from reason in Drifts(along).Concat(DoubtfulWeights())
        select (along, reason);

    /// <summary>The seismic detailing that a mark needs; null where it needs none.</summary>
    public string? DetailingOf(Mark mark)
    {
        var (flag, what) = mark.Type switch
        {
            TypeNames.Column => (
                "framesNeedDetailing",
                "confinement, shear from flexural strength, joints, and the drift that it must withstand"
            ),
            TypeNames.Beam when mark.Places.Exists(placed => SwaysWithBuilding((BeamLine)placed.Part)) => (
                "framesNeedDetailing",
                "hoops, continuous bars, shear from flexural strength, joints, and the drift that it must withstand"
            ),
            TypeNames.ShearWall => ("wallsNeedDetailing", "web steel, shear from flexural strength, and boundary elements for its drift"),
            _ when mark.IsFooting => ("footingsNeedDetailing", "the anchorage of what stands on it, and ties to other footings"),
            _ => (null, null),
        };
        return
            flag is not null
            && building.Site is { } site
            && site.Covers(Detailing)
            && Directions.Both.Any(along => site.Values(Detailing, lateral.Seismic!.Facts(along)).Is(flag))
            ? $"{site.Rules.Id} calls for seismic detailing here, which has no checks: {what}."
            : null;
    }

    private bool SwaysWithBuilding(BeamLine beam) => building.IsFrame(beam) || beam.Bearings.Exists(bearing => bearing.FixedIn is not null);

    // A code may allow smaller forces for drift than for strength, so one that is over its limit here is not known to break it.
    private IEnumerable<string> Drifts(Direction along)
    {
        if (building.Site is not { } site || !site.Covers(Drift))
        {
            yield break;
        }

        var shares = lateral.Shares.Where(share => share.Of.Kind == LoadKind.Seismic && share.By.Part.Along == along).ToList();
        var (level, drift, limit) = building
            .Levels.Select(storey =>
            {
                var elastic = shares.Max(share =>
                    share.Total * share.Of.Forces.Skip(storey.Index).Sum() * share.By.Flexibility[storey.Index]
                );
                var facts = lateral.Seismic!.Facts(along).Set("elasticDrift", elastic * bracing.Magnifier(storey, along));
                var sheet = site.Values(Drift, facts.Set("storeyHeight", storey.Height));
                return (Level: storey, Drift: sheet["drift"], Limit: sheet["driftLimit"]);
            })
            .MaxBy(each => each.Drift / each.Limit);
        string Share(double length) => NumberText.Rounded(100 * length / level.Height, 2);
        if (drift > limit)
        {
            yield return $"Under the forces for strength, the storey under {level.Name} drifts about {Share(drift)}% of its height along {along}, "
                + $"where {site.Rules.Id} allows {Share(limit)}%. Stiffen the walls or frames.";
        }
    }

    private IEnumerable<string> DoubtfulWeights()
    {
        if (building.Site is not { } site || !site.Covers(Weight))
        {
            yield break;
        }

        List<ByKind> pressures =
        [
            .. from level in building.Levels.DistinctBy(level => level.Entry)
            where !level.Fields.Has(StoreyFields.Weight)
            from floor in building.Plan.Floors
            select FloorLoads.Pressure(building, floor, level),
        ];
        double Greatest(LoadKind kind) => pressures.Select(pressure => pressure[kind]).Append(0).Max();
        var sheet = site.Values(Weight, site.Facts().Set("qLive", Greatest(LoadKind.Live)).Set("qSnow", Greatest(LoadKind.Snow)));
        if (sheet.Is("mayBeStorage") && !building.Fields.Get(SeismicFields.Seismic).Has(SeismicFields.LiveShare))
        {
            yield return "A floor has the live load of storage, a share of which is seismic weight. Give 'liveShare' in 'seismic', as 0 if nothing is stored.";
        }

        if (sheet.Is("countsSnow"))
        {
            yield return "The snow is heavy enough to be seismic weight, and is not in the weight that is worked out. Give that storey's 'weight'.";
        }
    }
}
