using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Punching;
using RcRules.Model;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Members.SlabColumns;

internal static class SlabColumnFields
{
    private const string Interior = "interior";
    private const string Corner = "corner";

    private static readonly SteelKind Spaced = new(SteelForms.Spaced);
    private static readonly SteelKind Counted = new(SteelForms.Counted | SteelForms.Area);
    private static readonly QuantityKind Offset = new(Measure.Length, -20_000, 20_000);

    private static readonly Field<double> OpeningX = new(
        "x",
        "Its centre from the column's, along columnH; an edge is on the negative side.",
        Offset,
        Need.Required
    );
    private static readonly Field<double> OpeningY = new(
        "y",
        "Its centre along columnB; a corner's second edge is on the negative side.",
        Offset,
        Need.Required
    );
    private static readonly Field<double> OpeningLength = new("length", "Its size along columnH.", Kinds.SectionSize, Need.Required);
    private static readonly Field<double> OpeningWidth = new("width", "Its size along columnB.", Kinds.SectionSize, Need.Required);
    private static readonly Field<bool> InColumnStrip = new(
        "inColumnStrip",
        "Whether it is in a column strip; true by default.",
        Kinds.Flag
    );

    public static Field<string> Position { get; } =
        new("position", "Where the column stands in the slab.", new ChoiceKind(Interior, "edge", Corner), Need.Required);

    public static Field<double> Overhang { get; } =
        new("overhang", "From the outer face of an edge or corner column to the slab's edge; 0 by default.", Kinds.SmallLength);

    public static Field<Steel> Top { get; } = new("top", "Top bars over the column, along columnH.", Spaced, Need.Sizable);

    public static Field<Steel> TopY { get; } = new("topY", "Top bars along columnB; those of 'top' by default.", Spaced);

    public static Field<Steel> Bottom { get; } =
        new("bottom", "Bottom bars hooked at an edge, for a moment that sags there.", Spaced, Need.Sizable);

    public static Field<FieldSet> Studs { get; } = new("studs", "Headed studs on rails.", new GroupKind(OfStuds), Need.Sizable);

    public static Field<FieldSet> Stirrups { get; } =
        new("stirrups", "Stirrups in arms from the column.", new GroupKind(OfStirrups), Need.Sizable);

    public static Field<IReadOnlyList<FieldSet>> Openings { get; } =
        new(
            "openings",
            "Openings near the column.",
            new ListKind<FieldSet>(new GroupKind(OpeningX, OpeningY, OpeningLength, OpeningWidth, InColumnStrip), 20)
        );

    public static Field<Steel> StripTop { get; } = new("top", "All its top bars at the column.", Counted, Need.Required);

    public static Field<Steel> TopThrough { get; } = new("topThrough", "Those that run through the span.", Counted, Need.Required);

    public static Field<Steel> BottomThrough { get; } =
        new("bottomThrough", "Its bottom bars that run through the span and the column.", Counted, Need.Required);

    public static Field<FieldSet> ColumnStrip { get; } =
        new(
            "columnStrip",
            "In an intermediate frame: the bars of the column strip, each way.",
            new GroupKind(StripTop, TopThrough, BottomThrough)
        );

    public static Field<double> Vu { get; } =
        new(
            ForceFields.Vu.Name,
            "Factored shear, net of the load inside the critical section; its sign is ignored.",
            Kinds.Force,
            Need.Required
        );

    public static Field<double> Mu { get; } =
        new(
            ForceFields.Mu.Name,
            "Unbalanced moment along columnH, at the column's centre; positive where it hogs at an edge.",
            Kinds.Moment
        );

    public static Field<double> Muy { get; } = new(ForceFields.Muy.Name, "The same along columnB.", Kinds.Moment);

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } = ForceFields.List(Vu, Mu, Muy, ForceFields.Seismic);

    public static IReadOnlyList<Field> All { get; } =
    [
        Position,
        H,
        ColumnH,
        ColumnB,
        Overhang,
        Top,
        TopY,
        Bottom,
        CoreBars,
        Studs,
        Stirrups,
        Openings,
        Axes,
        ColumnStrip,
        Drift,
        DevelopmentFields.Options,
        .. MaterialFields.All,
        Forces,
    ];

    public static SlabSupport SupportOf(FieldSet fields) =>
        new(new Xy(fields.Get(ColumnH), fields.Get(ColumnB)))
        {
            HasEdgeX = fields.Get(Position) != Interior,
            HasEdgeY = fields.Get(Position) == Corner,
            Overhang = fields.Get(Overhang, 0),
            Openings =
            [
                .. fields
                    .Get(Openings, [])
                    .Select(opening => new Opening(
                        Rect.Around(
                            new(opening.Get(OpeningX), opening.Get(OpeningY)),
                            new(opening.Get(OpeningLength), opening.Get(OpeningWidth))
                        ),
                        opening.Get(InColumnStrip, true)
                    )),
            ],
        };

    public static ShearSteel? ShearSteelOf(FieldSet fields) => ShearSteel.Of(fields.Find(Studs) ?? fields.Find(Stirrups));

    /// <summary>The field that gives the top bars in a direction.</summary>
    public static Field<Steel> TopAlong(FieldSet fields, LocalAxis axis) => axis == LocalAxis.Width && fields.Has(TopY) ? TopY : Top;

    public static List<ConnectionLoad> LoadsOf(FieldSet fields) =>
        [
            .. fields
                .Get(Forces, [])
                .Select(
                    (force, i) =>
                        new ConnectionLoad(ForceFields.Row(force, i).Case, Math.Abs(force.Get(Vu, 0)), force.Find(Mu), force.Find(Muy))
                ),
        ];
}
