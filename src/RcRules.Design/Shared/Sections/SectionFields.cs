using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>The size and the steel of a section in bending. A slab has fields of the same names, so these read its values too.</summary>
internal static class SectionFields
{
    private static readonly ByPlaceKind<Steel> MainBars = new(new SteelKind(SteelForms.Counted | SteelForms.Layered | SteelForms.Area));

    public static Field<double> B { get; } = new("b", "Width of the web.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> H { get; } = new("h", "Overall depth.", Kinds.SectionSize, Need.Sizable);

    public static Field<ByPlace<Steel>> Bottom { get; } =
        new("bottom", "Bottom bars; a list is layers, from the face inward.", MainBars, Need.Sizable);

    public static Field<ByPlace<Steel>> Top { get; } =
        new("top", "Top bars; a list is layers, from the face inward.", MainBars, Need.Sizable);

    public static Field<ByPlace<Stirrups>> Stirrups { get; } =
        new(
            "stirrups",
            "Stirrups: one spacing, 'none', or zones from a span's left support.",
            new ByPlaceKind<Stirrups>(new StirrupsKind()),
            Need.Sizable
        );

    public static Field<double> LayerGap { get; } =
        new("layerGap", "Clear distance between layers; the code's least by default.", Kinds.SmallLength);

    /// <summary>Every value of a field that may be given by place.</summary>
    public static IEnumerable<T> Anywhere<T>(this ByPlace<T>? byPlace)
        where T : class =>
        byPlace is null ? []
        : byPlace.Everywhere is { } everywhere ? [everywhere, .. byPlace.Places.Values]
        : byPlace.Places.Values;

    /// <summary>The largest stirrup of a member, which sets where its main bars lie.</summary>
    public static BarSize? StirrupSize(FieldSet fields) =>
        fields
            .Find(Stirrups)
            .Anywhere()
            .SelectMany(stirrups => stirrups.Zones)
            .Select(zone => zone.Bars?.Size)
            .MaxBy(size => size?.Diameter ?? 0);
}
