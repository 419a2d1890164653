using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>The fields that footings and mats share.</summary>
internal static class FootingFields
{
    public const string Hooked = "hooked";

    private static readonly SteelKind AnyBars = new(SteelForms.Counted | SteelForms.Spaced | SteelForms.Area);

    public static QuantityKind PlanSize { get; } = new(Measure.Span, 200, 200_000);

    public static Field<double> Width { get; } = new("width", "The side in plan across the length.", PlanSize, Need.Sizable);

    public static Field<double> Length { get; } = new("length", "The other side in plan.", PlanSize, Need.Sizable);

    public static Field<double> H { get; } = new("h", "Thickness.", new QuantityKind(Measure.Length, 100, 10_000), Need.Sizable);

    public static Field<FieldSet> Soil { get; } = SoilFields.Group(SoilFields.Friction);

    public static Field<Steel> Bottom { get; } =
        new("bottom", "Bottom bars each way: by count, by spacing, or an area with d.", AnyBars, Need.Sizable);

    public static Field<bool> Blinding { get; } =
        new("blinding", "Whether the base is cast on a layer of concrete, and not against the earth; false by default.", Kinds.Flag);

    public static Field<Steel> BottomAlongLength { get; } =
        new("bottomAlongLength", "In place of 'bottom': the bars along the length.", AnyBars, Need.Sizable);

    public static Field<Steel> BottomAlongWidth { get; } =
        new("bottomAlongWidth", "In place of 'bottom': the bars along the width.", AnyBars, Need.Sizable);

    public static Field<Steel> Top { get; } = new("top", "Top bars each way. Without them, the top face is plain concrete.", AnyBars);

    public static Field<Steel> TopAlongLength { get; } = new("topAlongLength", "In place of 'top': the bars along the length.", AnyBars);

    public static Field<Steel> TopAlongWidth { get; } = new("topAlongWidth", "In place of 'top': the bars along the width.", AnyBars);

    public static Field<string> BarEnds { get; } =
        new("barEnds", "Whether the bars end straight (the default) or in standard hooks.", new ChoiceKind("straight", Hooked));

    public static Field<Steel> Dowels { get; } =
        new("dowels", "The bars that tie a column to the base.", new SteelKind(SteelForms.Counted), Need.Sizable);

    public static Field<double> ColumnFc { get; } =
        new("columnFc", "Strength of the concrete that stands on the base; fc by default.", Kinds.ConcreteStrength);

    public static Field<bool> Tied { get; } =
        new("tied", "Whether beams or a slab keep the base from sliding; false by default.", Kinds.Flag);

    public static Field<double> M { get; } = new("M", "Moment that presses the + end of the length down.", Kinds.Moment);

    public static Field<double> My { get; } = new("My", "Moment that presses the + side of the width down.", Kinds.Moment);

    public static Field<double> V { get; } =
        new("V", "Horizontal load at the top of the base, towards the + end of the length.", Kinds.Force);

    public static Field<double> Vy { get; } =
        new("Vy", "Horizontal load at the top of the base, towards the + side of the width.", Kinds.Force);

    public static Field<string> Case { get; } =
        new(
            ForceFields.Case.Name,
            "Wind or seismic loads of different cases, such as EQX and EQY, are alternatives and are never summed.",
            Kinds.Words
        );

    /// <summary>The actions of a service load.</summary>
    public static IReadOnlyList<Field> Actions { get; } = [LoadFields.P, M, My, V, Vy];

    /// <summary>The bars of a base that has them both ways.</summary>
    public static IReadOnlyList<Field> BarsBothWays { get; } =
    [Bottom, BottomAlongLength, BottomAlongWidth, Top, TopAlongLength, TopAlongWidth];

    /// <summary>The fields that come last in every type.</summary>
    public static IReadOnlyList<Field> Options { get; } =
    [BarEnds, Blinding, ColumnFc, Tied, LoadFields.SelfWeight, DevelopmentFields.Options, .. MaterialFields.All];

    /// <summary>The field of the bars at one face in one direction.</summary>
    public static Field<Steel> BarsField(LocalAxis axis, bool bottom) =>
        bottom
            ? (axis == LocalAxis.Length ? BottomAlongLength : BottomAlongWidth)
            : (axis == LocalAxis.Length ? TopAlongLength : TopAlongWidth);

    public static ColumnLoad ColumnLoadOf(FieldSet load) =>
        new(
            load.Get(LoadFields.P, 0),
            new(load.Get(M, 0), load.Get(My, 0)),
            new(load.Get(V, 0), load.Get(Vy, 0)),
            load.Get(LoadFields.W, 0)
        );
}
