using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.OneWaySlabs;

internal static class SlabFields
{
    private static readonly ByPlaceKind<Steel> MainBars = new(Kinds.StripSteel);

    private static readonly Field<double> LineLoad = new(
        LoadFields.P.Name,
        "A load across the slab, such as a wall, on a strip 1 ft or 1 m wide.",
        Kinds.Force with
        {
            PerStrip = true,
        }
    );

    public static Field<double> H { get; } = new("h", "Thickness.", Kinds.SectionSize, Need.Sizable);

    public static Field<ByPlace<Steel>> Bottom { get; } = new("bottom", "Bottom bars along the span.", MainBars, Need.Sizable);

    public static Field<ByPlace<Steel>> Top { get; } = new("top", "Top bars along the span.", MainBars, Need.Sizable);

    public static Field<Steel> Shrinkage { get; } =
        new("shrinkage", "Shrinkage and temperature bars, across the span.", Kinds.StripSteel, Need.Sizable);

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } =
        ForceFields.List(ForceFields.PerStrip(ForceFields.Mu), ForceFields.PerStrip(ForceFields.Vu));

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } =
        LoadFields.List([.. LoadFields.PerArea, LoadFields.W, LineLoad, SpanFields.Span, SpanFields.At, SpanFields.From, SpanFields.To]);

    public static IReadOnlyList<Field> All { get; } =
    [
        H,
        Bottom,
        Top,
        Shrinkage,
        CutoffFields.StripList,
        BarAnchorage.Lengths,
        DevelopmentFields.Options,
        .. MaterialFields.All,
        Forces,
        .. SpanFields.Layout,
        Loads,
    ];
}
