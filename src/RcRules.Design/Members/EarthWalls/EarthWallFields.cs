using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The fields that a <c>basement-wall</c> and the stem of a <c>retaining-wall</c> share.</summary>
internal static class EarthWallFields
{
    public static Field<double> Height { get; } =
        new(
            "height",
            "From the top of the base to the prop, or to the top of a cantilever.",
            new QuantityKind(Measure.Span, 300, 30_000),
            Need.Required
        );

    public static Field<double> H { get; } = new("h", "Thickness of the wall, at its foot.", Kinds.SectionSize, Need.Sizable);

    public static Field<Steel> EarthFace { get; } = StripBars.Field("earthFace", "Vertical bars at the face against the backfill.");

    public static Field<Steel> OpenFace { get; } = StripBars.Field("openFace", "Vertical bars at the face away from the backfill.");

    public static Field<SpacedBars> Horizontal { get; } =
        new("horizontal", "Horizontal bars of one curtain, inside the vertical ones.", Kinds.SpacedBars, Need.Sizable);

    public static Field<int> Curtains { get; } =
        new("curtains", "Curtains of horizontal bars; by default, one for each face that has vertical bars.", new CountKind(1, 2));

    public static IReadOnlyList<Field> All { get; } = [Height, H, EarthFace, OpenFace, Horizontal, Curtains, Backfill.Field];

    public static int CurtainsOf(FieldSet fields) => fields.Get(Curtains, fields.Has(EarthFace) && fields.Has(OpenFace) ? 2 : 1);
}
