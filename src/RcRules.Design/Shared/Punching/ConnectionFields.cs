using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Shared.Punching;

/// <summary>The fields of a slab where it meets a column, which a single connection and a whole frame share.</summary>
internal static class ConnectionFields
{
    public const string Principal = "principal";

    private static readonly QuantityKind Gap = new(Measure.Length, 10, 2_000);
    private static readonly CountKind OnAFace = new(2, 40);

    public static Field<double> H { get; } = new("h", "Thickness of the slab.", Kinds.SectionSize, Need.Sizable);

    public static Field<double> ColumnH { get; } =
        new("columnH", "Side of the column along the span; at an edge, across the edge.", Kinds.SectionSize, Need.Required);

    public static Field<double> ColumnB { get; } = new("columnB", "The other side of the column.", Kinds.SectionSize, Need.Required);

    public static Field<int> CoreBars { get; } =
        new("coreBars", "How many bottom bars pass between the column's bars, each way.", new CountKind(0, 40), Need.Sizable);

    public static Field<double> Drift { get; } =
        new("drift", "Design drift under earthquake over the storey's height, the greater of those above and below.", Kinds.Number(0, 0.1));

    public static Field<string> Axes { get; } =
        new(
            "axes",
            "The axes on which an unsymmetric critical section takes its moments: along the faces (the default), or principal.",
            new ChoiceKind("faces", Principal)
        );

    public static Field<double> First { get; } = new("first", "From the face of the column to the first ring.", Gap, Need.Required);

    public static Field<double> Spacing { get; } = new("spacing", "Spacing of the rings.", Gap, Need.Required);

    public static Field<int> Rings { get; } = new("rings", "The number of rings.", new CountKind(1, 100), Need.Required);

    public static Field<double> Diameter { get; } =
        new("diameter", "Diameter of a stud's shank.", new QuantityKind(Measure.Length, 6, 32), Need.Required);

    public static Field<int> RailsH { get; } = new("railsH", "Rails on each face that is columnH long.", OnAFace, Need.Required);

    public static Field<int> RailsB { get; } = new("railsB", "Rails on each face that is columnB long.", OnAFace, Need.Required);

    public static Field<double> StudFy { get; } =
        new("fy", "Yield strength of the studs; by default fyt, or that of the least grade of stud if lower.", Kinds.SteelStrength);

    public static Field<BarSize> Size { get; } = new("size", "Size of the stirrups.", new BarSizeKind { IsLink = true }, Need.Required);

    public static Field<int> LegsH { get; } = new("legsH", "Legs of one ring at each face that is columnH long.", OnAFace, Need.Required);

    public static Field<int> LegsB { get; } = new("legsB", "Legs of one ring at each face that is columnB long.", OnAFace, Need.Required);

    public static IReadOnlyList<Field> OfStuds { get; } = [Diameter, First, Spacing, Rings, RailsH, RailsB, StudFy];

    public static IReadOnlyList<Field> OfStirrups { get; } = [Size, First, Spacing, Rings, LegsH, LegsB];
}
