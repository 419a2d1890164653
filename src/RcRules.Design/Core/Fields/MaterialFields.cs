using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>The fields that every member has.</summary>
internal static class MaterialFields
{
    public const string Interior = "interior";
    public const string Exposed = "exposed";
    public const string Earth = "earth";

    public static Field<double> Fc { get; } = new("fc", "Specified strength of the concrete, f'c.", Kinds.ConcreteStrength, Need.Required);

    public static Field<double> Fy { get; } = new("fy", "Yield strength of the main bars.", Kinds.SteelStrength, Need.Required);

    public static Field<double> Fyt { get; } = new("fyt", "Yield strength of stirrups and ties; fy by default.", Kinds.SteelStrength);

    public static Field<double> Cover { get; } =
        new(
            "cover",
            "Clear cover to the outermost bar; by default the code's least for the exposure.",
            new QuantityKind(Measure.Length, 0, 300)
        );

    public static Field<double> D { get; } =
        new("d", "Replaces the effective depth that cover and bars give.", new QuantityKind(Measure.Length, 10, 100_000));

    public static Field<double> Density { get; } =
        new("density", "Unit weight of the concrete; 150 pcf or 24 kN/m3 by default.", new QuantityKind(Measure.UnitWeight, 8e-6, 6e-5));

    public static Field<string> Concrete { get; } =
        new("concrete", "The kind of aggregate; normal by default.", new ChoiceKind("normal", "sand-lightweight", "all-lightweight"));

    public static Field<string> Exposure { get; } =
        new(
            "exposure",
            "For the least cover: indoors, exposed to weather or ground, or cast against the earth.",
            new ChoiceKind(Interior, Exposed, Earth)
        );

    public static Field<double> Aggregate { get; } =
        new("aggregate", "Size of the coarse aggregate; 3/4 in or 19 mm by default.", new QuantityKind(Measure.Length, 4, 160));

    public static Field<string> YieldStrain { get; } =
        new(
            "yieldStrain",
            "fy/Es (exact, the default), or the rounded value that the code permits for Grade 60 or 420.",
            new ChoiceKind("exact", "rounded")
        );

    public static Field<string> Vc { get; } =
        new(
            "vc",
            "The form of Vc: simplified (the default), or detailed, which counts the tension steel.",
            new ChoiceKind("simplified", "detailed")
        );

    public static IReadOnlyList<Field> All { get; } =
    [
        Fc,
        Fy,
        Fyt,
        Cover,
        D,
        Density,
        Concrete,
        Exposure,
        Aggregate,
        YieldStrain,
        Vc,
        EarthquakeFields.Category,
        EarthquakeFields.SeismicSystem,
    ];

    public static bool IsLightweight(FieldSet fields) => fields.Get(Concrete, "normal") != "normal";

    /// <summary>The unit weight that self-weight is worked from.</summary>
    public static double DensityOf(FieldSet fields, UnitSystem units) =>
        fields.Get(Density, units == UnitSystem.Us ? 150 * Unit.Pcf : 24 * Unit.KilonewtonPerCubicMetre);
}
