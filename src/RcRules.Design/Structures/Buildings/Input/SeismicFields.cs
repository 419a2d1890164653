using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>
/// The fields of a building's <c>seismic</c> section. A set of loads says which of them it takes, and reads them by name: a new one
/// needs only to be declared here.
/// </summary>
internal static class SeismicFields
{
    // As with the edition, which code applies is the engineer's decision.
    public static Field<string> Rules { get; } = new("rules", "The rule set of loads that gives the forces.", Kinds.Words, Need.Required);

    public static Field<string> Zone { get; } = new("zone", "The seismic zone; in ubc-97, which needs it, 1, 2A, 2B, 3 or 4.", Kinds.Words);

    public static Field<string> SoilProfile { get; } =
        new("soilProfile", "The soil profile; in ubc-97, SA to SE, and by default that for soil which is not known.", Kinds.Words);

    public static Field<double> R { get; } =
        new("R", "The factor for the overstrength and ductility of the lateral system; ubc-97 needs it.", Kinds.Number(1, 10));

    public static Field<string> Occupancy { get; } =
        new("occupancy", "The occupancy; in ubc-97, standard (the default), essential or hazardous.", Kinds.Words);

    public static Field<string> Source { get; } =
        new("source", "The type of the nearest seismic source; in zone 4 of ubc-97, A, B or C.", Kinds.Words);

    public static Field<double> SourceDistance { get; } =
        new("sourceDistanceKm", "The distance to that source, in km.", Kinds.Number(0, 1_000));

    public static Field<double> LiveShare { get; } =
        new("liveShare", "The share of floor live load in the seismic weight; 0 by default.", Kinds.Number(0, 1));

    public static Field<double> OtherWeight { get; } =
        new("otherWeight", "Weight that adds to the base shear but belongs to no floor.", Kinds.Force with { Least = 0 });

    /// <summary>The fields that C# reads, whatever the set.</summary>
    public static IReadOnlyList<Field> ForAnySet { get; } = [Rules, LiveShare, OtherWeight];

    public static Field<FieldSet> Seismic { get; } =
        new(
            "seismic",
            "Storey forces by a static procedure.",
            new GroupKind(Rules, Zone, SoilProfile, R, Occupancy, Source, SourceDistance, LiveShare, OtherWeight)
        );
}
