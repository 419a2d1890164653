using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Members.FlatPlates;

internal static class FlatPlateFields
{
    public const string Direct = "direct";
    public const string Edge = "edge";

    private const int MostSpans = 30;

    private static readonly ByPlaceKind<Steel> StripBars = new(new SteelKind(SteelForms.Counted | SteelForms.Spaced));
    private static readonly ListKind<double> EachSupport = new(Kinds.Distance, MostSpans + 1);

    public static Field<IReadOnlyList<double>> Spans { get; } =
        new("spans", "The spans, between the centres of the columns.", new ListKind<double>(Kinds.Span, MostSpans), Need.Required);

    public static Field<double> Width { get; } = new("width", "The span across the frame, between centres: l2.", Kinds.Span, Need.Required);

    public static Field<string> Frame { get; } =
        new("frame", "Whether it has slab on both sides (interior, the default), or runs along an edge.", new ChoiceKind("interior", Edge));

    public static Field<double> ColumnFc { get; } =
        new("columnFc", "Strength of the columns' concrete; fc by default.", Kinds.ConcreteStrength);

    public static Field<double> StoreyHeight { get; } =
        new("storeyHeight", "From floor to floor, for the stiffness of the columns.", new QuantityKind(Measure.Span, 1_000, 30_000));

    public static Field<bool> ColumnsAbove { get; } =
        new("columnsAbove", "Whether the columns go on above the slab; true by default.", Kinds.Flag);

    public static Field<string> Analysis { get; } =
        new("analysis", "The equivalent frame (the default), or the direct design method.", new ChoiceKind("equivalent-frame", Direct));

    public static Field<double> DropDepth { get; } = new("depth", "How far it projects below the slab.", Kinds.SectionSize, Need.Required);

    public static Field<double> DropLength { get; } =
        new("length", "Its size along the frame, at an inner column.", Kinds.Span, Need.Required);

    public static Field<double> DropWidth { get; } =
        new("width", "Its size across the frame, at an inner column.", Kinds.Span, Need.Required);

    public static Field<FieldSet> Drop { get; } =
        new("drop", "A drop panel centred on each column.", new GroupKind(DropDepth, DropLength, DropWidth));

    public static Field<double> BeamB { get; } = new("b", "Its width.", Kinds.SectionSize, Need.Required);

    public static Field<double> BeamH { get; } = new("h", "Its overall depth, with the slab.", Kinds.SectionSize, Need.Required);

    public static Field<FieldSet> EdgeBeam { get; } = new("edgeBeam", "A beam across each end of the frame.", new GroupKind(BeamB, BeamH));

    public static Field<ByPlace<Steel>> ColumnTop { get; } =
        new("columnTop", "Top bars of the column strip, by support.", StripBars, Need.Sizable);

    public static Field<ByPlace<Steel>> AddedTop { get; } =
        new(
            "addedTop",
            "More top bars, within the band over the column, by support.",
            new ByPlaceKind<Steel>(new SteelKind(SteelForms.Counted)),
            Need.Sizable
        );

    public static Field<ByPlace<Steel>> ColumnBottom { get; } =
        new("columnBottom", "Bottom bars of the column strip, by span.", StripBars, Need.Sizable);

    public static Field<ByPlace<Steel>> MiddleTop { get; } =
        new("middleTop", "Top bars of the frame's half middle strips together, by support.", StripBars, Need.Sizable);

    public static Field<ByPlace<Steel>> MiddleBottom { get; } = new("middleBottom", "Their bottom bars, by span.", StripBars, Need.Sizable);

    public static Field<IReadOnlyList<double>> LongReach { get; } =
        new("long", "Of half of the column strip's bars.", EachSupport, Need.Required);

    public static Field<IReadOnlyList<double>> ShortReach { get; } = new("short", "Of the rest of them.", EachSupport, Need.Required);

    public static Field<IReadOnlyList<double>> MiddleReach { get; } =
        new("middle", "Of the middle strip's bars.", EachSupport, Need.Required);

    public static Field<FieldSet> TopReach { get; } =
        new(
            "topReach",
            "How far the top bars reach from the faces of the columns: one length for all, or one for each support.",
            new GroupKind(LongReach, ShortReach, MiddleReach),
            Need.Sizable
        );

    public static Field<int> Support { get; } =
        new("support", "The support that has them, from 1; by default each that no other entry names.", new CountKind(1, MostSpans + 1));

    public static Field<IReadOnlyList<FieldSet>> Studs { get; } =
        new("studs", "Headed studs on rails.", new ListKind<FieldSet>(new GroupKind([Support, .. OfStuds]), MostSpans + 1), Need.Sizable);

    public static Field<IReadOnlyList<FieldSet>> Stirrups { get; } =
        new(
            "stirrups",
            "Stirrups in arms from the columns.",
            new ListKind<FieldSet>(new GroupKind([Support, .. OfStirrups]), MostSpans + 1),
            Need.Sizable
        );

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List(LoadFields.PerArea);

    public static IReadOnlyList<Field> All { get; } =
    [
        Spans,
        Width,
        Frame,
        H,
        ColumnH,
        ColumnB,
        ColumnFc,
        StoreyHeight,
        ColumnsAbove,
        Drop,
        EdgeBeam,
        Analysis,
        ColumnTop,
        AddedTop,
        ColumnBottom,
        MiddleTop,
        MiddleBottom,
        TopReach,
        CoreBars,
        Studs,
        Stirrups,
        SpanFields.DeflectionLimit,
        SpanFields.SustainedLive,
        Drift,
        DevelopmentFields.Options,
        .. MaterialFields.All,
        Loads,
    ];

    public static IEnumerable<FieldSet> ShearSteelEntries(FieldSet fields) => fields.Get(Studs, []).Concat(fields.Get(Stirrups, []));

    public static ShearSteel? ShearSteelAt(FieldSet fields, int support) =>
        ShearSteel.Of(
            ShearSteelEntries(fields).FirstOrDefault(entry => entry.Find(Support) == support + 1)
                ?? ShearSteelEntries(fields).FirstOrDefault(entry => !entry.Has(Support))
        );

    public static bool IsTop(Field field) => field != ColumnBottom && field != MiddleBottom;
}
