using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The seismic detailing that a set of loads asks of a building, and that nothing checks.</summary>
internal static class SeismicGaps
{
    /// <summary>The seismic detailing that a mark needs; null where it needs none.</summary>
    public static string? DetailingOf(Building building, Earthquake? earthquake, Mark mark)
    {
        if (earthquake is not { Limits: not null })
        {
            return null;
        }

        var isHigh = earthquake.Category is "D" or "E" or "F";
        var frames =
            isHigh || Directions.Both.Any(along => earthquake.DetailingAlong(along)["frameSystem"] > (earthquake.Category == "A" ? 1 : 0));
        bool Sways(BeamLine beam) => building.IsFrame(beam) || beam.Bearings.Exists(bearing => bearing.FixedIn is not null);
        var what = mark.Type switch
        {
            TypeNames.Column when frames => "confinement, shear from flexural strength, and joints",
            TypeNames.Beam when frames && mark.Places.Exists(placed => Sways((BeamLine)placed.Part)) =>
                "hoops, continuous bars, shear from flexural strength, and joints",
            TypeNames.ShearWall when isHigh || earthquake.DetailingAlong(((Wall)mark.Places[0].Part).Along)["wallSystem"] > 1 =>
                "web steel, shear from flexural strength, and boundary elements",
            _ when mark.IsFooting && isHigh => "the anchorage of what stands on it"
                + (earthquake.DetailingAlong(Direction.X).Is("needsTies") ? ", and ties to other footings" : ""),
            _ => null,
        };
        return what is null ? null : $"{earthquake.Rules.Id} calls for seismic detailing here, which has no checks: {what}.";
    }
}
