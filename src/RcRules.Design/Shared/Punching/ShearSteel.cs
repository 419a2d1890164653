using RcRules.Design.Core.Geometry;
using RcRules.Model;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Shared.Punching;

/// <summary>Headed studs or stirrup legs, in lines that run out square from the faces of a column. The outer lines are at its corners.</summary>
internal sealed record ShearSteel(FieldSet Fields)
{
    // A stud's head has ten times the area of its shank.
    private static readonly double HeadOverShank = Math.Sqrt(10);

    public bool IsStuds => Fields.Has(ConnectionFields.Diameter);

    public double Diameter => Fields.Find(ConnectionFields.Diameter) ?? Fields.Get(Size).Diameter;

    /// <summary>The area of one stud or leg.</summary>
    public double Area => IsStuds ? Math.PI * Diameter * Diameter / 4 : Fields.Get(Size).Area;

    /// <summary>From the face of the column to each ring.</summary>
    public IEnumerable<double> Distances =>
        Enumerable.Range(0, Fields.Get(Rings)).Select(i => Fields.Get(First) + (i * Fields.Get(Spacing)));

    public double Reach => Fields.Get(First) + ((Fields.Get(Rings) - 1) * Fields.Get(Spacing));

    public static ShearSteel? Of(FieldSet? fields) => fields is null ? null : new(fields);

    /// <summary>The spacing of the lines along each side of the column.</summary>
    public Xy LineSpacing(Xy column) => new(column.X / (OnFace(LocalAxis.Length) - 1), column.Y / (OnFace(LocalAxis.Width) - 1));

    /// <summary>Where each line meets the column, and the way in which it runs. A face towards an edge of the slab has none.</summary>
    public IEnumerable<(Xy Start, Xy Outward)> Lines(SlabSupport support) =>
        LocalAxes.Both.SelectMany(axis =>
            (support.HasEdge(axis) ? [1] : new[] { 1, -1 }).SelectMany(sign =>
                Enumerable
                    .Range(0, OnFace(axis.Across()))
                    .Select(i => (i * LineSpacing(support.Column)[axis.Across()]) - (support.Column[axis.Across()] / 2))
                    .Select(across => (Xy.Of(axis, sign * support.Column[axis] / 2, across), Xy.Of(axis, sign, 0)))
            )
        );

    public double Volume(SlabSupport support, double thickness) => Lines(support).Count() * Fields.Get(Rings) * Area * thickness;

    /// <summary>Why it cannot be built around a column; null where it can.</summary>
    public string? Fault(Xy column)
    {
        var (room, apart) = (Diameter * (IsStuds ? HeadOverShank : 2), LineSpacing(column));
        return Math.Min(Fields.Get(Spacing), Math.Min(apart.X, apart.Y)) >= room ? null
            : IsStuds ? "the heads of the studs would overlap: use fewer rails, or a wider spacing."
            : "the legs leave no room between them: use fewer, or a wider spacing.";
    }

    public string Text(UnitSystem units)
    {
        string Length(double value) => new Quantity(value, Measure.Length).Text(units);
        var what = IsStuds ? $"{Length(Diameter)} studs" : $"{Fields.Get(Size)} stirrups";
        return $"{Fields.Get(Rings)} rings of {what} at {Length(Fields.Get(Spacing))}, the first at {Length(Fields.Get(First))}";
    }

    private int OnFace(LocalAxis along) => Fields.Get(along == LocalAxis.Length ? (IsStuds ? RailsH : LegsH) : (IsStuds ? RailsB : LegsB));
}
