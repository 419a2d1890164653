using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>
/// The fields of a building's <c>seismic</c> section. A set of loads says which of them it takes, and reads them by name: a new one
/// needs only to be declared here.
/// </summary>
internal static class SeismicFields
{
    private static readonly QuantityKind Acceleration = Kinds.Number(0.001, 5);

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

    public static Field<double> Ss { get; } = new("Ss", "The mapped acceleration at short periods, in g.", Acceleration);

    public static Field<double> S1 { get; } = new("S1", "The mapped acceleration at 1 s, in g.", Acceleration);

    public static Field<double> Sms { get; } =
        new("SMS", "In asce7-22, the acceleration at short periods for the site, in g.", Acceleration);

    public static Field<double> Sm1 { get; } = new("SM1", "In asce7-22, the acceleration at 1 s for the site, in g.", Acceleration);

    public static Field<double> Sds { get; } =
        new("SDS", "The design acceleration at short periods, in place of the mapped one.", Acceleration);

    public static Field<double> Sd1 { get; } = new("SD1", "The design acceleration at 1 s, which goes with SDS.", Acceleration);

    public static Field<string> SiteClass { get; } =
        new("siteClass", "The site class, A to F; by default that for soil which is not known.", Kinds.Words);

    public static Field<string> RiskCategory { get; } = new("riskCategory", "The risk category, I to IV.", Kinds.Words);

    public static Field<string> System { get; } =
        new("system", "The system that resists the earthquake, such as special-moment-frame or special-walls.", Kinds.Words);

    public static Field<string> SystemY { get; } = new("systemY", "The system along Y, where it is not that along X.", Kinds.Words);

    public static Field<double> Period { get; } =
        new("period", "The period from an analysis, in seconds.", new QuantityKind(Measure.Time, 0.01, 20));

    public static Field<double> LongPeriod { get; } =
        new("TL", "The long-period transition, in seconds.", new QuantityKind(Measure.Time, 4, 20));

    public static Field<bool> GivenForces { get; } =
        new(
            "givenForces",
            "Whether the storeys' 'lateral' gives the seismic forces, from a dynamic analysis; false by default.",
            Kinds.Flag
        );

    public static Field<double> LiveShare { get; } =
        new("liveShare", "The share of floor live load in the seismic weight; 0 by default.", Kinds.Number(0, 1));

    public static Field<double> OtherWeight { get; } =
        new("otherWeight", "Weight that adds to the base shear but belongs to no floor.", Kinds.Force with { Least = 0 });

    /// <summary>The fields that C# reads, whatever the set.</summary>
    public static IReadOnlyList<Field> ForAnySet { get; } = [Rules, GivenForces, LiveShare, OtherWeight];

    public static Field<FieldSet> Seismic { get; } =
        new(
            "seismic",
            "Storey forces by a static procedure.",
            new GroupKind(
                Rules,
                Zone,
                SoilProfile,
                R,
                Occupancy,
                Source,
                SourceDistance,
                Ss,
                S1,
                Sms,
                Sm1,
                Sds,
                Sd1,
                SiteClass,
                RiskCategory,
                System,
                SystemY,
                Period,
                LongPeriod,
                GivenForces,
                LiveShare,
                OtherWeight
            )
        );
}
