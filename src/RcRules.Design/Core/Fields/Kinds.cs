using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>
/// The plausible range of each sort of value. The ranges catch a slip of units, such as "4 psi" or "12 m" for a width;
/// they are wider than any code allows, so that a bad design fails its checks instead of being refused.
/// </summary>
internal static class Kinds
{
    private const double Huge = 1e13;

    public static QuantityKind SectionSize { get; } = new(Measure.Length, 25, 10_000);

    /// <summary>A cover, a gap, a finish or a support's width, which may be nothing.</summary>
    public static QuantityKind SmallLength { get; } = new(Measure.Length, 0, 5_000);

    public static QuantityKind Span { get; } = new(Measure.Span, 100, 200_000);

    /// <summary>A position or a depth, which may be nothing.</summary>
    public static QuantityKind Distance { get; } = new(Measure.Span, 0, 200_000);

    public static QuantityKind Force { get; } = new(Measure.Force, -1e10, 1e10);

    public static QuantityKind Moment { get; } = new(Measure.Moment, -Huge, Huge);

    public static QuantityKind LineLoad { get; } = new(Measure.LineLoad, -1e5, 1e5);

    public static QuantityKind Pressure { get; } = new(Measure.Pressure, -2, 2);

    public static QuantityKind ConcreteStrength { get; } = new(Measure.Stress, 5, 200);

    public static QuantityKind SteelStrength { get; } = new(Measure.Stress, 150, 1_000);

    public static QuantityKind UnitWeight { get; } = new(Measure.UnitWeight, 1e-8, 1e-4);

    public static FlagKind Flag { get; } = new();

    public static TextKind Words { get; } = new();

    public static SpacedBarsKind SpacedBars { get; } = new();

    public static SpacedBarsKind Ties { get; } = new() { IsLink = true };

    /// <summary>The steel of a design strip: bars at a spacing, or an area.</summary>
    public static SteelKind StripSteel { get; } = new(SteelForms.Spaced | SteelForms.Area) { PerStrip = true };

    public static QuantityKind Number(double least, double greatest) => new(Measure.Number, least, greatest);

    /// <summary>A fault in a field, for a member type's validation.</summary>
    public static InputProblem Fault(this Field field, string message) => new(message, Field: field.Name);

    /// <summary>A round length in each system's own units, for sizing's defaults and for drawings.</summary>
    public static double Length(this UnitSystem units, double inches, double millimetres) =>
        units == UnitSystem.Us ? inches * Unit.Inch : millimetres;

    /// <summary>A value as the report shows it.</summary>
    public static string Text(this double value, Measure measure, UnitSystem units) => new Quantity(value, measure).Text(units);
}
