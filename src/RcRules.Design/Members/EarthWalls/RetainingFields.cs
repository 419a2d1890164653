using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The fields that a <c>retaining-wall</c> has beside those of its stem.</summary>
internal static class RetainingFields
{
    public static Field<double> HTop { get; } =
        new("hTop", "Thickness at the top of a stem whose open face slopes; h by default.", Kinds.SectionSize);

    public static Field<double> Toe { get; } = new("toe", "Length of base in front of the stem.", Kinds.Distance, Need.Sizable);

    public static Field<double> Heel { get; } =
        new("heel", "Length of base behind the stem, under the backfill.", Kinds.Distance, Need.Sizable);

    public static Field<double> BaseH { get; } = new("baseH", "Thickness of the base.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> BaseCover { get; } =
        new(
            "baseCover",
            "Clear cover at the underside and the edges of the base; by default the code's least against earth.",
            new QuantityKind(Measure.Length, 0, 300)
        );

    public static Field<Steel> BaseBottom { get; } = StripBars.Field("baseBottom", "Bottom bars across the base, for the toe.");

    public static Field<Steel> BaseTop { get; } = StripBars.Field("baseTop", "Top bars across the base, for the heel.");

    public static Field<Steel> BaseShrinkage { get; } = StripBars.Field("baseShrinkage", "Bars along the base, both faces together.");

    public static Field<bool> Hooks { get; } = new("hooks", "Whether the bars across the base end in hooks; false by default.", Kinds.Flag);

    public static Field<double> Friction { get; } =
        new(SoilFields.Friction.Name, SoilFields.Friction.Description, (QuantityKind)SoilFields.Friction.Kind, Need.Required);

    public static Field<FieldSet> Soil { get; } =
        new(
            "soil",
            "The ground under the base and over the toe.",
            new GroupKind(SoilFields.Allowable, Friction, SoilFields.Density, SoilFields.Depth),
            Need.Required
        );

    public static IReadOnlyList<Field> All { get; } = [HTop, Toe, Heel, BaseH, BaseCover, BaseBottom, BaseTop, BaseShrinkage, Hooks, Soil];
}
