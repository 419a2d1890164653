using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Model;

namespace RcRules.Design.Members.PileCaps;

internal static class PileCapFields
{
    public const string Sections = "sections";
    public const string Struts = "struts";
    public const string Hooked = "hooked";

    private static readonly QuantityKind Offset = new(Measure.Length, -20_000, 20_000);
    private static readonly QuantityKind PlanSize = new(Measure.Span, 200, 50_000);
    private static readonly CountKind InARow = new(1, 12);
    private static readonly SteelKind Bars = new(SteelForms.Counted | SteelForms.Spaced);

    private static readonly Field<double> PileX = new("x", "From the column's centre, along the length.", Offset, Need.Required);
    private static readonly Field<double> PileY = new("y", "From the column's centre, along the width.", Offset, Need.Required);

    public static Field<double> ColumnH { get; } = new("columnH", "The column's side along the length.", Kinds.SectionSize, Need.Required);

    public static Field<double> ColumnB { get; } = new("columnB", "The column's side along the width.", Kinds.SectionSize, Need.Required);

    public static Field<double> PileDiameter { get; } =
        new("pileDiameter", "Diameter of a pile.", new QuantityKind(Measure.Length, 100, 3_000), Need.Required);

    public static Field<double> PileCapacity { get; } =
        new("pileCapacity", "Allowable service load of a pile.", Kinds.Force with { Least = 1_000 }, Need.Required);

    public static Field<double> PileSpacing { get; } =
        new("pileSpacing", "Spacing of a grid of piles, centred on the column.", Kinds.SectionSize);

    public static Field<int> PilesAlongLength { get; } = new("pilesAlongLength", "Piles in each row of that grid.", InARow, Need.Sizable);

    public static Field<int> PilesAlongWidth { get; } = new("pilesAlongWidth", "The number of its rows.", InARow, Need.Sizable);

    public static Field<IReadOnlyList<FieldSet>> Piles { get; } =
        new("piles", "In place of a grid: the centre of each pile.", new ListKind<FieldSet>(new GroupKind(PileX, PileY), 144));

    public static Field<double> Embedment { get; } =
        new("embedment", "How far the piles reach into the cap; 6 in or 150 mm by default. The cover is above them.", Kinds.SmallLength);

    public static Field<double> Length { get; } =
        new("length", "One side of the cap, which is centred on its outer piles.", PlanSize, Need.Sizable);

    public static Field<double> Width { get; } = new("width", "The other side.", PlanSize, Need.Sizable);

    public static Field<double> H { get; } = new("h", "Thickness.", new QuantityKind(Measure.Length, 100, 10_000), Need.Sizable);

    public static Field<Steel> AlongLength { get; } =
        new("bottomAlongLength", "Bottom bars along the length, evenly spread.", Bars, Need.Sizable);

    public static Field<Steel> AlongWidth { get; } = new("bottomAlongWidth", "Bottom bars along the width.", Bars, Need.Sizable);

    public static Field<string> BarEnds { get; } =
        new("barEnds", "Whether the bars end straight (the default) or hooked.", new ChoiceKind("straight", Hooked), Need.Sizable);

    public static Field<string> Method { get; } =
        new(
            "method",
            "By sections, or by struts and ties. By default, a deep cap that fails by sections is tried as a truss.",
            new ChoiceKind(Sections, Struts)
        );

    public static Field<double> M { get; } =
        new("M", "Moment at the tops of the piles that presses the + end of the length down.", Kinds.Moment);

    public static Field<double> My { get; } = new("My", "The same, for the + side of the width.", Kinds.Moment);

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List(LoadFields.P, M, My);

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } =
        ForceFields.List(
            new Field<double>(ForceFields.Pu.Name, ForceFields.Pu.Description, Kinds.Force, Need.Required),
            new Field<double>(
                ForceFields.Mu.Name,
                "Factored moment at the tops of the piles that presses the + end of the length down.",
                Kinds.Moment
            ),
            new Field<double>(ForceFields.Muy.Name, "The same, for the + side of the width.", Kinds.Moment)
        );

    public static Field<IReadOnlyList<FieldSet>> ServiceForces { get; } =
        new(
            "serviceForces",
            "With 'forces': the column's actions in each service combination, for the piles.",
            new ListKind<FieldSet>(
                new GroupKind(
                    ForceFields.Case,
                    new Field<double>(LoadFields.P.Name, LoadFields.P.Description, Kinds.Force, Need.Required),
                    M,
                    My
                ),
                10_000
            )
        );

    public static IReadOnlyList<Field> All { get; } =
    [
        ColumnH,
        ColumnB,
        PileDiameter,
        PileCapacity,
        PileSpacing,
        PilesAlongLength,
        PilesAlongWidth,
        Piles,
        Embedment,
        Length,
        Width,
        H,
        AlongLength,
        AlongWidth,
        BarEnds,
        Method,
        DevelopmentFields.Options,
        .. MaterialFields.All,
        LoadFields.SelfWeight,
        Loads,
        Forces,
        ServiceForces,
    ];

    public static Field<Steel> BarsAlong(LocalAxis axis) => axis == LocalAxis.Length ? AlongLength : AlongWidth;

    public static Field<double> SideAlong(LocalAxis axis) => axis == LocalAxis.Length ? Length : Width;

    public static double EmbedmentOf(FieldSet fields, UnitSystem units) => fields.Get(Embedment, units.Length(6, 150));

    /// <summary>The piles, from the column's centre; null where their number is left to sizing.</summary>
    public static PileGroup? GroupOf(FieldSet fields)
    {
        if (fields.Find(Piles) is [_, ..] listed)
        {
            return new([.. listed.Select(pile => new Xy(pile.Get(PileX), pile.Get(PileY)))], fields.Get(PileDiameter));
        }

        if (
            (fields.Find(PileSpacing), fields.Find(PilesAlongLength), fields.Find(PilesAlongWidth))
            is not
            ({ } spacing, { } along, { } across)
        )
        {
            return null;
        }

        IEnumerable<double> Row(int count) => Enumerable.Range(0, count).Select(i => spacing * (i - ((count - 1) / 2.0)));
        return new([.. Row(across).SelectMany(y => Row(along).Select(x => new Xy(x, y)))], fields.Get(PileDiameter));
    }
}
