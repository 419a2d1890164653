using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>The fields that put a member under the provisions for earthquake.</summary>
internal static class EarthquakeFields
{
    public static IReadOnlyList<string> Categories { get; } = ["A", "B", "C", "D", "E", "F"];

    /// <summary>In the order in which the rules number them.</summary>
    public static IReadOnlyList<string> Systems { get; } = ["gravity", "ordinary", "intermediate", "special"];

    public static Field<string> Category { get; } =
        new(
            "seismicCategory",
            "Seismic design category. Where an edition speaks of seismic risk, it stands for that.",
            new ChoiceKind(Categories)
        );

    public static Field<string> SeismicSystem { get; } =
        new(
            "system",
            "The seismic system that it is part of, or gravity for a member outside it; by default the least that the category allows.",
            new ChoiceKind(Systems)
        );

    public static Field<bool> AtDesignDrift { get; } =
        new(
            "atDesignDrift",
            "Outside the system: whether its cases hold the forces at the design displacement, so that it need not yield; false by default.",
            Kinds.Flag
        );

    public static bool AreGiven(FieldSet fields) => fields.Has(Category) || fields.Has(SeismicSystem);
}
