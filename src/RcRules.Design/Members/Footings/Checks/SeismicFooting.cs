using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Development;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>What earthquake asks of the footing under one column or wall: all of its bars anchored, and top bars against uplift.</summary>
internal static class SeismicFooting
{
    public static void Check(ConcreteChecks checks)
    {
        var (footing, calculation) = (checks.Footing, checks.Calculation);
        var (support, size) = (footing.Supports[0], footing.Supports[0].Footprint.Size);
        var wallAxes = LocalAxes.Both.Where(axis => Support.ActsAsWall(size, axis)).ToList();

        // Outside its kern, an end of a wall pulls.
        var isLifted = footing
            .Loading.Strength.Select(each => each.ColumnLoads[0])
            .Any(load => load.P < wallAxes.Sum(axis => 6 * Math.Abs(load.Moment[axis]) / size[axis]));
        foreach (var strip in LocalAxes.Both.Select(axis => Strip.Whole(axis, footing.Plan)))
        {
            var section = checks.Bars.SectionOf(strip);
            var facts = calculation
                .Rules.NewFacts()
                .Set("isLifted", isLifted)
                .Set("As", section.Top.Area)
                .Set("Ag", section.Width * section.Height);
            calculation.Check("seismic-footing-top", facts, checks.At(strip, bottom: false));
        }

        if (checks.Fields.Find(IsolatedFields.ColumnBars) is not CountedBars bars)
        {
            calculation.AskFor("In this seismic category every bar of the column is anchored in the footing: give 'columnBars'.", default);
            return;
        }

        var dowels = calculation
            .Rules.NewFacts()
            .Set("AsDowels", checks.Fields.Find(FootingFields.Dowels)?.AreaIn(0) ?? 0)
            .Set("Ast", bars.AreaIn(0));
        var sheet = calculation.Check("seismic-dowels", dowels.Set("isWall", wallAxes.Count > 0), new() { Bars = new DowelBars(support) });
        var spacing = wallAxes.Count > 0 ? Math.Min(size.X, size.Y) / 2 : 2 * (size.X + size.Y) / Math.Max(4, bars.Count);
        var place = new BarPlace(BarGrid.SizeOf(bars)!, checks.Material.Cover, spacing)
        {
            SideCover = checks.Material.Cover + LocalAxes.Both.Min(axis => Math.Max(0, support.Footprint.MarginIn(footing.Plan, axis))),
        };
        checks.Anchorage.CheckHook(calculation, place, checks.Bars.DepthAboveBars / sheet["anchorageFactor"], new("the bars above"));
    }
}
