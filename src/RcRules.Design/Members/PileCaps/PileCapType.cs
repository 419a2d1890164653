using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Punching;
using RcRules.Model;
using static RcRules.Design.Members.PileCaps.PileCapFields;

namespace RcRules.Design.Members.PileCaps;

internal sealed class PileCapType : IMemberType
{
    public string Name => TypeNames.PileCap;

    public string Title => "Pile cap under one column";

    public IReadOnlyList<Field> Fields => All;

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units)
    {
        var (fields, group) = (member.Fields, GroupOf(member.Fields));
        var height = fields.Find(H) - EmbedmentOf(fields, units);
        var bars = LocalAxes.Both.Sum(axis => SpreadBars.Of(fields.Find(BarsAlong(axis)), 1)?.Size.Diameter ?? 0);
        var isListed = fields.Find(Piles) is [_, ..];
        List<(bool Is, Field Field, string Message)> faults =
        [
            (isListed == fields.Has(PileSpacing), Piles, "give either 'piles', or the 'pileSpacing' of a grid."),
            (
                isListed && (fields.Has(PilesAlongLength) || fields.Has(PilesAlongWidth)),
                Piles,
                "give either 'piles' or the counts of a grid, not both."
            ),
            (group?.Piles.Count < 2, isListed ? Piles : PilesAlongLength, "a cap needs two piles or more."),
            (
                (group?.LeastSpacing ?? fields.Find(PileSpacing)) <= fields.Get(PileDiameter),
                isListed ? Piles : PileSpacing,
                "the piles would touch."
            ),
            (
                fields.Has(Loads) && (fields.Has(Forces) || fields.Has(ServiceForces)),
                Loads,
                "give 'loads', or 'forces' with 'serviceForces', not both."
            ),
            (fields.Get(MaterialFields.Cover, 0) + bars >= height, H, "the piles, the cover and the bars do not fit in this depth."),
            (fields.Find(MaterialFields.D) >= height, MaterialFields.D, "d must be less than the depth above the piles."),
        ];
        foreach (var axis in group is null ? [] : LocalAxes.Both)
        {
            var column = (2 * Math.Abs(group!.Bounds.Centre[axis])) + fields.Get(axis == LocalAxis.Length ? ColumnH : ColumnB);
            var side = fields.Find(SideAlong(axis));
            faults.Add(
                (
                    side < Math.Max(column, group.Bounds.Size[axis] + group.Diameter),
                    SideAlong(axis),
                    "the cap does not hold its piles and its column."
                )
            );
        }

        static bool IsEmpty(FieldSet load) => !load.Has(LoadFields.P) && !load.Has(M) && !load.Has(My);
        return faults
            .Where(fault => fault.Is)
            .Select(fault => fault.Field.Fault(fault.Message))
            .Concat(LoadFields.Faults(fields.Find(Loads), load => IsEmpty(load) ? "give 'P', 'M' or 'My'." : null));
    }

    public void Check(Member member, Calculation calculation)
    {
        if (member.Fields.Find(Loads) is not [_, ..])
        {
            GivenForces.Rows(member.Fields.Find(Forces), calculation);
        }

        if (GroupOf(member.Fields) is not { } group)
        {
            calculation.Lacks(member, PilesAlongLength, PilesAlongWidth);
        }
        else if (!calculation.Lacks(member, Length, Width, H))
        {
            var check = new PileCapCheck(new(member, group, calculation), calculation);
            check.CheckPiles();
            if (!calculation.Lacks(member, AlongLength, AlongWidth))
            {
                check.CheckConcrete();
            }
        }
    }

    public void Size(Member member, Search search) => new PileCapSizer(member, search).Size();

    public IEnumerable<string> Allowances(Member member, UnitSystem units) =>
        ["quantities leave out the piles. The bars are as long as the cap, and a hook adds a quarter of its thickness."];

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var fields = member.Fields;
        if ((fields.Find(Length), fields.Find(Width), fields.Find(H)) is not ({ } length, { } width, { } thickness))
        {
            return null;
        }

        var (plan, hooks) = (new Xy(length, width), fields.Find(BarEnds) == Hooked ? thickness / 2 : 0);
        var steel = LocalAxes.Both.Sum(axis => (fields.Find(BarsAlong(axis))?.AreaIn(plan[axis.Across()]) ?? 0) * (plan[axis] + hooks));
        return new(plan.Product * thickness, steel * Catalogue.SteelDensity, 2 * (length + width) * thickness);
    }
}
