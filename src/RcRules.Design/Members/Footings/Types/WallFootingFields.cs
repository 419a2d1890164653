using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>The fields that only a wall footing has, or has in a form of its own.</summary>
internal static class WallFootingFields
{
    public const string Masonry = "masonry";

    public static Field<double> Width { get; } =
        new(FootingFields.Width.Name, "The width across the wall.", FootingFields.PlanSize, Need.Sizable);

    public static Field<double> WallThickness { get; } = new("wallThickness", "Thickness of the wall.", Kinds.SectionSize, Need.Required);

    public static Field<string> Wall { get; } =
        new("wall", "What the wall is made of; concrete by default.", new ChoiceKind("concrete", Masonry));

    public static Field<double> Edge { get; } =
        new(
            "edge",
            "From the − side of the width to the wall's face, as at a boundary; by default the wall is central.",
            Kinds.SmallLength
        );

    public static Field<Steel> Bottom { get; } =
        new(FootingFields.Bottom.Name, "Bottom bars across the wall.", Kinds.StripSteel, Need.Sizable);

    public static Field<Steel> Top { get; } =
        new(FootingFields.Top.Name, "Top bars across the wall. Without them, the top face is plain concrete.", Kinds.StripSteel);

    public static Field<Steel> Shrinkage { get; } =
        new(
            "shrinkage",
            "Bars along the wall: a spacing across the width, or a count.",
            new SteelKind(SteelForms.Spaced | SteelForms.Counted),
            Need.Sizable
        );

    public static Field<Steel> Dowels { get; } =
        new(FootingFields.Dowels.Name, "The bars that tie a concrete wall to the footing.", new SteelKind(SteelForms.Spaced), Need.Sizable);

    public static Field<double> M { get; } =
        ForceFields.PerStrip(new("M", "Moment that presses the + side of the width down.", Kinds.Moment));

    public static Field<double> V { get; } =
        ForceFields.PerStrip(new("V", "Horizontal load at the top of the footing, towards the + side.", Kinds.Force));

    public static IReadOnlyList<Field> Actions { get; } = [LoadFields.W, M, V];

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List([FootingFields.Case, .. Actions]);
}
