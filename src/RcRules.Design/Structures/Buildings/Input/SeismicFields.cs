using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The fields of a building's <c>seismic</c> section. Their words are the labels of rows in the rule set's tables.</summary>
internal static class SeismicFields
{
    // As with the edition, which code applies is the engineer's decision.
    public static Field<string> Rules { get; } = new("rules", "The rule set of loads that gives the forces.", Kinds.Words, Need.Required);

    public static Field<string> Zone { get; } = new("zone", "The seismic zone: 1, 2A, 2B, 3 or 4.", Kinds.Words, Need.Required);

    public static Field<string> SoilProfile { get; } =
        new("soilProfile", "SA to SE; by default the profile for soil that is not known.", Kinds.Words);

    public static Field<double> R { get; } =
        new("R", "The factor for the overstrength and ductility of the lateral system.", Kinds.Number(1, 10), Need.Required);

    public static Field<string> Occupancy { get; } = new("occupancy", "standard (the default), essential or hazardous.", Kinds.Words);

    public static Field<string> Source { get; } =
        new("source", "In zone 4: the type of the nearest seismic source, A, B or C.", Kinds.Words);

    public static Field<double> SourceDistance { get; } =
        new("sourceDistanceKm", "In zone 4: the distance to that source, in km.", Kinds.Number(0, 1_000));

    public static Field<double> LiveShare { get; } =
        new("liveShare", "The share of floor live load in the seismic weight; 0 by default.", Kinds.Number(0, 1));

    public static Field<double> OtherWeight { get; } =
        new("otherWeight", "Weight that adds to the base shear but belongs to no floor.", Kinds.Force with { Least = 0 });

    public static Field<FieldSet> Seismic { get; } =
        new(
            "seismic",
            "Storey forces by a static procedure.",
            new GroupKind(Rules, Zone, SoilProfile, R, Occupancy, Source, SourceDistance, LiveShare, OtherWeight)
        );
}
