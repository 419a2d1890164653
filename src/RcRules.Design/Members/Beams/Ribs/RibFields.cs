using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The fields of a <c>rib</c>. Those that a beam has too keep the beam's names.</summary>
internal static class RibFields
{
    public static Field<double> Topping { get; } = new(BeamFields.Hf.Name, "Thickness of the topping.", Kinds.SectionSize, Need.Required);

    public static Field<double> Spacing { get; } =
        new(BeamFields.WebSpacing.Name, "Spacing of the ribs, centre to centre.", Kinds.Span, Need.Required);

    public static Field<IReadOnlyList<double>> Lengths { get; } =
        new(SpanFields.Lengths.Name, SpanFields.Lengths.Description, (ListKind<double>)SpanFields.Lengths.Kind, Need.Required);

    public static Field<double> FillerDensity { get; } =
        new(
            "fillerDensity",
            "Unit weight of the filler blocks, over their whole volume; without it, the forms are removed.",
            new QuantityKind(Measure.UnitWeight, 0, 3e-5)
        );

    public static Field<bool> StructuralFillers { get; } =
        new(
            "structuralFillers",
            "Whether the fillers are as strong as the concrete, which allows a thinner topping; false by default.",
            Kinds.Flag
        );

    public static Field<Steel> Mesh { get; } = StripBars.Field("mesh", "Bars in the topping, across the ribs.");

    public static IReadOnlyList<Field> All { get; } =
    [
        SectionFields.B,
        SectionFields.H,
        Topping,
        Spacing,
        FillerDensity,
        StructuralFillers,
        SectionFields.Bottom,
        SectionFields.Top,
        SectionFields.Stirrups,
        BeamFields.Legs,
        BeamFields.Skin,
        SectionFields.LayerGap,
        Mesh,
        CutoffFields.List,
        BarAnchorage.Lengths,
        DevelopmentFields.Options,
        Lengths,
        .. SpanFields.Layout.Where(field => field != SpanFields.Lengths),
        SpanFields.Loads,
        .. MaterialFields.All,
    ];

    /// <summary>The T-beam that a rib is, with the weights of its topping and fillers among its loads.</summary>
    public static Member AsBeam(Member rib, UnitSystem units)
    {
        var fields = rib.Fields;
        if (!fields.Get(LoadFields.SelfWeight, true) || fields.Find(SpanFields.Loads) is not { Count: > 0 } given)
        {
            return rib;
        }

        static FieldSet Dead(string name) => FieldSet.Empty.With(LoadFields.Kind, LoadKind.Dead.Name()).With(LoadFields.Name, name);
        List<FieldSet> own =
        [
            Dead("topping")
                .With(LoadFields.Thickness, fields.Get(Topping))
                .With(LoadFields.Density, MaterialFields.DensityOf(fields, units)),
        ];
        if (
            fields.Find(FillerDensity)
                * (fields.Get(Spacing) - fields.Find(SectionFields.B))
                * (fields.Find(SectionFields.H) - fields.Get(Topping)) is
            { } weight
        )
        {
            own.Add(Dead("fillers").With(LoadFields.W, weight));
        }

        return rib.With(SpanFields.Loads, [.. own, .. given]);
    }
}
