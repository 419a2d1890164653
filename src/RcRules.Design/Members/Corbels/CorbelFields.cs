using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Development;
using RcRules.Model;

namespace RcRules.Design.Members.Corbels;

internal static class CorbelFields
{
    public const string Roughened = "roughened";
    public const string Smooth = "smooth";

    private static readonly QuantityKind Load = Kinds.Force with { Least = 0 };

    public static Field<double> B { get; } = new("b", "Width.", Kinds.SectionSize, Need.Required);

    public static Field<double> H { get; } = new("h", "Overall depth at the face of the support.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> HEdge { get; } = new("hEdge", "Overall depth at the front; h by default.", Kinds.SectionSize);

    public static Field<double> Av { get; } =
        new("av", "From the face of the support to the load, with its tolerance.", Kinds.SectionSize, Need.Required);

    public static Field<double> Projection { get; } =
        new("projection", "From the face of the support to the front.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> BearingLength { get; } =
        new("bearingLength", "Size of the bearing along the projection.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> BearingWidth { get; } =
        new("bearingWidth", "Its size across; the width inside the cover by default.", Kinds.SectionSize);

    public static Field<bool> Slides { get; } =
        new("slides", "Whether the bearing is detailed to take no tension; false by default.", Kinds.Flag);

    public static Field<string> Joint { get; } =
        new(
            "joint",
            "How it meets its support: cast with it (monolithic, the default), or against it.",
            new ChoiceKind("monolithic", Roughened, Smooth)
        );

    public static Field<double> ColumnH { get; } =
        new("columnH", "Depth of the support, in which the main bars are hooked.", Kinds.SectionSize);

    public static Field<Steel> Top { get; } = new("top", "The main bars, in one layer.", new SteelKind(SteelForms.Counted), Need.Sizable);

    public static Field<Steel> Stirrups { get; } =
        new(
            "stirrups",
            "Closed stirrups of two legs, spread over 2/3 of d below the main bars: \"3-#3\".",
            new SteelKind(SteelForms.Counted),
            Need.Sizable
        );

    public static Field<double> Vu { get; } = new(ForceFields.Vu.Name, "Factored load on the bearing, downward.", Load, Need.Required);

    public static Field<double> Nuc { get; } = new("Nuc", "Factored horizontal force at the bearing, outward.", Load);

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } = ForceFields.List(Vu, Nuc);

    public static IReadOnlyList<Field> All { get; } =
    [
        B,
        H,
        HEdge,
        Av,
        Projection,
        BearingLength,
        BearingWidth,
        Slides,
        Joint,
        ColumnH,
        Top,
        Stirrups,
        DevelopmentFields.Options,
        .. MaterialFields.All,
        Forces,
    ];

    /// <summary>The one layer of a field of bars; null where it is not given.</summary>
    public static BarLayer? LayerOf(this FieldSet fields, Field<Steel> field) => (fields.Find(field) as CountedBars)?.Layers[0];
}
