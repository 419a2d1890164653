using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Development;
using RcRules.Model;

namespace RcRules.Design.Members.CouplingBeams;

internal static class CouplingFields
{
    private static readonly CountKind CrossTies = new(0, 40);

    public static Field<double> B { get; } = new("b", "Width.", Kinds.SectionSize, Need.Required);

    public static Field<double> H { get; } = new("h", "Depth.", Kinds.SectionSize, Need.Required);

    public static Field<double> ClearSpan { get; } = new("clearSpan", "The clear span between the two walls.", Kinds.Span, Need.Required);

    public static Field<Steel> Diagonals { get; } =
        new(
            "diagonals",
            "The bars of one of the two groups; in two layers unless given in more.",
            new SteelKind(SteelForms.Counted | SteelForms.Layered),
            Need.Sizable
        );

    public static Field<double> Inset { get; } =
        new(
            "inset",
            "From the top or the bottom to the centre of a group, at the wall; the least that fits by default.",
            Kinds.SectionSize
        );

    public static Field<SpacedBars> Hoops { get; } =
        new("hoops", "The hoops of the whole section, or of each cage.", Kinds.Ties, Need.Sizable);

    public static Field<int> CrossTiesB { get; } =
        new("crossTiesB", "Upright cross-ties in each set of hoops; none by default.", CrossTies);

    public static Field<int> CrossTiesH { get; } = new("crossTiesH", "Level cross-ties in each set of hoops; none by default.", CrossTies);

    public static Field<double> CageWidth { get; } =
        new(
            "cageWidth",
            "Where hoops enclose each group: their width, out to out. Without it they enclose the whole section.",
            Kinds.SectionSize
        );

    public static Field<double> CageDepth { get; } =
        new("cageDepth", "With cageWidth: their depth, square to the bars.", Kinds.SectionSize);

    public static Field<SpacedBars> Stirrups { get; } =
        new("stirrups", "With cages: two-legged stirrups around the whole section.", Kinds.Ties);

    public static Field<SpacedBars> Skin { get; } = new("skin", "With cages: longitudinal bars on each side face.", Kinds.SpacedBars);

    public static Field<double> Embedment { get; } =
        new("embedment", "Length of the diagonals in each wall, to be checked.", new QuantityKind(Measure.Length, 25, 20_000));

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } = ForceFields.List(ForceFields.Vu, ForceFields.Mu);

    public static IReadOnlyList<Field> All { get; } =
    [
        B,
        H,
        ClearSpan,
        Diagonals,
        Inset,
        Hoops,
        CrossTiesB,
        CrossTiesH,
        CageWidth,
        CageDepth,
        Stirrups,
        Skin,
        Embedment,
        DevelopmentFields.Options,
        .. MaterialFields.All.Where(field =>
            field != MaterialFields.D && field != MaterialFields.Vc && field != MaterialFields.YieldStrain
        ),
        Forces,
    ];
}
