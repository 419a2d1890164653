using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Model;
using static RcRules.Design.Members.Corbels.CorbelFields;

namespace RcRules.Design.Members.Corbels;

internal sealed class CorbelType : IMemberType
{
    public string Name => TypeNames.Corbel;

    public string Title => "Corbel or bracket, by shear friction";

    public IReadOnlyList<Field> Fields => All;

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units)
    {
        var (fields, cover) = (member.Fields, member.Fields.Get(MaterialFields.Cover, 0));
        (bool Is, Field Field, string Message)[] faults =
        [
            (fields.Find(MaterialFields.D) >= fields.Find(H), MaterialFields.D, "d must be less than h."),
            ((2 * cover) + fields.LayerOf(Top)?.Largest.Diameter >= fields.Find(H), H, "the cover and the bars do not fit in this depth."),
            (2 * cover >= fields.Get(B), B, "the cover leaves no room for a bar in this width."),
            (fields.Find(HEdge) > fields.Find(H), HEdge, "the front cannot be deeper than 'h'."),
            (fields.Find(BearingWidth) > fields.Get(B), BearingWidth, "the bearing is wider than the corbel."),
            (
                fields.Find(BearingLength) / 2 > fields.Get(Av),
                BearingLength,
                "centred on the load, the bearing would reach into the support."
            ),
            (
                fields.Get(Av) + (fields.Get(BearingLength, 0) / 2) > fields.Find(Projection),
                Projection,
                "the load or its bearing lies beyond the front."
            ),
        ];
        return faults.Where(fault => fault.Is).Select(fault => fault.Field.Fault(fault.Message));
    }

    public void Check(Member member, Calculation calculation)
    {
        if (!calculation.Lacks(member, H, Top))
        {
            new CorbelCheck(member, calculation).Run();
        }
    }

    public void Size(Member member, Search search) => new CorbelSizer(member, search).Size();

    public IEnumerable<string> Allowances(Member member, UnitSystem units) =>
        ["quantities take the bars through a support as deep as 'columnH', or as the corbel is wide, with no hooks."];

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var fields = member.Fields;
        if (fields.Find(H) is not { } depth)
        {
            return null;
        }

        var (width, projection, front) = (fields.Get(B), fields.Get(Projection, fields.Get(Av)), fields.Get(HEdge, depth));
        var (side, length) = (projection * (depth + front) / 2, projection + fields.Get(ColumnH, width));
        var steel =
            ((fields.LayerOf(Top)?.Area ?? 0) * length) + ((fields.LayerOf(CorbelFields.Stirrups)?.Area ?? 0) * 2 * (length + width));
        return new(side * width, steel * Catalogue.SteelDensity, (2 * side) + (width * (front + double.Hypot(projection, depth - front))));
    }
}
