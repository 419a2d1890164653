using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Model;
using static RcRules.Design.Members.SlabColumns.SlabColumnFields;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Members.SlabColumns;

internal sealed class SlabColumnType : IMemberType
{
    public string Name => TypeNames.SlabColumn;

    public string Title => "Slab at one column: punching and moment transfer";

    public IReadOnlyList<Field> Fields => All;

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units)
    {
        var (fields, support) = (member.Fields, SupportOf(member.Fields));
        if (fields.Find(MaterialFields.D) >= fields.Find(H))
        {
            yield return MaterialFields.D.Fault("d must be less than h.");
        }

        var layers = LocalAxes.Both.Sum(axis => (fields.Find(TopAlong(fields, axis)) as SpacedBars)?.Size.Diameter ?? 0);
        if ((2 * fields.Get(MaterialFields.Cover, 0)) + layers >= fields.Find(H))
        {
            yield return H.Fault("the cover and the bars do not fit in this depth.");
        }

        if (!support.HasEdgeX && support.Overhang > 0)
        {
            yield return Overhang.Fault("an interior column has no edge to overhang; give its 'position' as edge or corner.");
        }

        if (fields.Has(Studs) && fields.Has(SlabColumnFields.Stirrups))
        {
            yield return Studs.Fault("give 'studs' or 'stirrups', not both.");
        }
        else if (ShearSteelOf(fields) is { } steel && steel.Fault(support.Column) is { } crowded)
        {
            yield return (steel.IsStuds ? Studs : SlabColumnFields.Stirrups).Fault(crowded);
        }

        foreach (var (i, opening) in support.Openings.Index())
        {
            var fault =
                opening.Area.Within(support.Footprint).Area > 1
                    ? "it overlaps the column; 'x' and 'y' are to its centre, from the column's."
                : opening.Area.Within(support.Slab).Area == 0 ? "it lies outside the slab, whose edges are on the negative sides."
                : null;
            if (fault is not null)
            {
                yield return new(fault, fields.Get(Openings)[i].Place, Field: $"openings[{i + 1}]");
            }
        }
    }

    public void Check(Member member, Calculation calculation)
    {
        if (!calculation.Lacks(member, H, Top))
        {
            new SlabColumnCheck(member, calculation).Run();
        }
    }

    public void Size(Member member, Search search) => new SlabColumnSizer(member, search).Size();

    public IEnumerable<string> Allowances(Member member, UnitSystem units) =>
        [
            $"quantities are those of a square of slab {Measured(units).Text(Model.Measure.Span, units)} on a side, with its top bars and shear steel.",
        ];

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var (fields, side) = (member.Fields, Measured(units));
        if (fields.Find(H) is not { } thickness)
        {
            return null;
        }

        var bars =
            LocalAxes.Both.Sum(axis => fields.Find(TopAlong(fields, axis))?.AreaIn(side) ?? 0) + (fields.Find(Bottom)?.AreaIn(side) ?? 0);
        var steel = (bars * side) + (ShearSteelOf(fields)?.Volume(SupportOf(fields), thickness) ?? 0);
        return new(side * side * thickness, steel * Catalogue.SteelDensity, side * side);
    }

    private static double Measured(UnitSystem units) => units.Length(120, 3_000);
}
