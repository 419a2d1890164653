using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The fields of a building's <c>wind</c> section. As with <see cref="SeismicFields"/>, a set of loads reads them by name.</summary>
internal static class WindFields
{
    public static Field<double> Speed { get; } =
        new("speed", "The basic wind speed at strength level, in mph, m/s or km/h.", new QuantityKind(Measure.Speed, 20, 120));

    public static Field<string> Exposure { get; } = new("exposure", "The exposure of the terrain: B, C or D.", Kinds.Words);

    public static Field<double> Kzt { get; } = new("Kzt", "The topographic factor; 1 by default.", Kinds.Number(1, 4));

    public static Field<double> Elevation { get; } =
        new("elevation", "The height of the ground above the sea; 0 by default.", new QuantityKind(Measure.Span, 0, 6e6));

    public static Field<double> Gust { get; } = new("G", "The gust-effect factor, which a flexible building needs.", Kinds.Number(0.7, 2));

    public static Field<double> Parapet { get; } =
        new("parapet", "The height of the parapet over the roof; none by default.", new QuantityKind(Measure.Span, 0, 10_000));

    /// <summary>The fields that C# reads, whatever the set.</summary>
    public static IReadOnlyList<Field> ForAnySet { get; } = [SeismicFields.Rules, Parapet];

    public static Field<FieldSet> Wind { get; } =
        new(
            "wind",
            "Wind on an enclosed building with a flat roof.",
            new GroupKind(SeismicFields.Rules, Speed, Exposure, Kzt, Elevation, Gust, Parapet)
        );
}
