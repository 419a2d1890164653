using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>The fields that only an isolated footing has.</summary>
internal static class IsolatedFields
{
    private static readonly QuantityKind Offset = new(Measure.Length, -100_000, 100_000);

    public static Field<double> ColumnB { get; } = new("columnB", "The column's side along the width.", Kinds.SectionSize, Need.Required);

    public static Field<double> ColumnH { get; } = new("columnH", "The column's side along the length.", Kinds.SectionSize, Need.Required);

    public static Field<Steel> ColumnBars { get; } =
        new(
            "columnBars",
            "Under earthquake: the column's longitudinal bars, or the largest at the end of a wall.",
            new SteelKind(SteelForms.Counted)
        );

    public static Field<double> OffsetAlongLength { get; } =
        new("offsetAlongLength", "From the footing's centre to the column's, towards the + end.", Offset);

    public static Field<double> OffsetAlongWidth { get; } =
        new("offsetAlongWidth", "From the footing's centre to the column's, towards the + side.", Offset);

    public static Field<double> EdgeAlongLength { get; } =
        new(
            "edgeAlongLength",
            "In place of an offset: from the − end of the length to the column's face, as at a boundary.",
            Kinds.SmallLength
        );

    public static Field<double> EdgeAlongWidth { get; } =
        new("edgeAlongWidth", "In place of an offset: from the − side of the width to the column's face.", Kinds.SmallLength);

    public static Field<int> BandBars { get; } =
        new(
            "bandBars",
            "How many of the bars along the short side lie in the central band; by default they are evenly spread.",
            new CountKind(1, 1000)
        );

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List([FootingFields.Case, .. FootingFields.Actions]);

    public static Field<IReadOnlyList<FieldSet>> Forces { get; } =
        ForceFields.List(
            ForceFields.Pu,
            new Field<double>(ForceFields.Mu.Name, "Factored moment that presses the + end of the length down.", Kinds.Moment),
            new Field<double>(ForceFields.Muy.Name, "Factored moment that presses the + side of the width down.", Kinds.Moment),
            new Field<double>(ForceFields.Vu.Name, "Factored horizontal load at the top, towards the + end of the length.", Kinds.Force),
            new Field<double>(ForceFields.Vuy.Name, "Factored horizontal load at the top, towards the + side of the width.", Kinds.Force)
        );

    public static Field<double> ServiceLoad { get; } =
        new("serviceLoad", "With 'forces': the column's service load, for the soil.", Kinds.Force);

    public static Field<IReadOnlyList<FieldSet>> ServiceForces { get; } =
        new(
            "serviceForces",
            "With 'forces': the column's actions in each service combination, for the soil.",
            new ListKind<FieldSet>(new GroupKind([ForceFields.Case, .. FootingFields.Actions]), 100_000)
        );
}
