using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Members.Footings.FootingFields;
using static RcRules.Design.Members.Footings.SharedBaseFields;

namespace RcRules.Design.Members.Footings;

/// <summary>A rigid base that is one beam along its length, with a transverse strip under each column.</summary>
internal sealed class CombinedFooting : SharedBase
{
    // A torque this small, in N·mm, is rounding.
    private const double Noise = 1_000;

    public override string Name => TypeNames.CombinedFooting;

    public override string Title => "Combined footing";

    public override IReadOnlyList<Field> Fields { get; } =
    [
        Width,
        Length,
        H,
        ColumnList,
        WallList,
        .. BarsBothWays,
        BottomUnderColumns,
        Dowels,
        WallDowels,
        Soil,
        SharedBaseFields.Loads,
        .. Options,
    ];

    /// <summary>
    /// The breadth of the strip that spreads a column's load across the base: the column, and half the thickness each side.
    /// </summary>
    public static double StripBreadth(Support column, double thickness) => column.Footprint.Size.X + thickness;

    public override IReadOnlyList<Strip> Strips(Footing footing, LocalAxis axis)
    {
        if (axis == LocalAxis.Length)
        {
            return [Strip.Whole(axis, footing.Plan)];
        }

        Strip Under(Support column) =>
            new(
                axis,
                Rect.Around(new(column.Footprint.Centre.X, 0), new(StripBreadth(column, footing.Thickness), footing.Plan.Size.Y))
                    .Within(footing.Plan),
                $"{axis.Name()}, under {column.Name}",
                StripUse.Bending | StripUse.UnderColumn
            );

        // The strips under columns carry all the transverse moment, unless walls bring load between them.
        var use = footing.Supports.Any(support => support.WallAlong is not null) ? StripUse.Both : StripUse.Shear;
        return [.. footing.Supports.Where(support => support.WallAlong is null).Select(Under), .. TributaryStrips(footing, axis, use)];
    }

    public override void CheckOwn(ConcreteChecks checks)
    {
        CheckTwist(checks);

        // The bars between the strips need no strength, but keep to the least steel and the greatest spacing.
        var strip = Strip.Whole(LocalAxis.Width, checks.Footing.Plan);
        SlabStrip.CheckBending(checks.Calculation, checks.Material, checks.Bars.SectionOf(strip), 0, checks.At(strip, bottom: true));
    }

    public override bool WantsTopBars(LocalAxis axis) => axis == LocalAxis.Length;

    public override bool CountsBars(LocalAxis axis) => axis == LocalAxis.Length;

    /// <summary>
    /// The shortest base that holds the supports, and those nearest to twice the distance to the heaviest load's resultant.
    /// </summary>
    public override IEnumerable<IEnumerable<Xy>> Plans(Member member, Loading loading, Search search)
    {
        var widths = PlanSizes.Of(member.Fields.Find(Width), search);
        var lengths = PlanSizes
            .Of(member.Fields.Find(Length), search, 3)
            .Where(length => widths.Any(width => Holds(member.Fields, new(length, width))))
            .ToList();

        double Eccentricity(double length)
        {
            var supports = Supports(member.Fields, Rect.Around(default, new(length, widths[0])));
            var heaviest = loading
                .Service.Select(each =>
                    each.ColumnLoads.Select(
                            (columnLoad, i) => new Patch(supports[i].Footprint, columnLoad.ForceOf(supports[i]), columnLoad.Moment).Whole
                        )
                        .Aggregate((sum, next) => sum + next)
                )
                .DefaultIfEmpty()
                .MaxBy(resultant => resultant.Force);
            return Math.Abs(heaviest.Moment.X / Math.Max(1, heaviest.Force));
        }

        var centred = lengths.OrderBy(Eccentricity).Take(2).ToList();

        // Where the width is fixed, a base that is longer than the centred one may be the only way to find the area.
        return member.Fields.Has(Width)
            ? [lengths.Select(length => new Xy(length, widths[0]))]
            : centred.Union(lengths.Take(1)).Select(length => widths.Select(width => new Xy(length, width)));
    }

    // Supports that are not in one line, or whose moments across the base differ, twist the length between them.
    private static void CheckTwist(ConcreteChecks checks)
    {
        var (plan, thickness) = (checks.Footing.Plan, checks.Footing.Thickness);
        List<Rect> cores = [.. checks.Footing.Cores.OrderBy(core => core.Centre.X)];
        var (torque, reaction) = (
            from pair in cores.Zip(cores.Skip(1))
            from x in new[] { pair.First.Max.X, pair.Second.Min.X }
            from each in checks.Footing.Reactions
            let beyond = plan.Between(LocalAxis.Length, x, plan.Max.X)
            select (Math.Abs((each.NetOver(beyond) - each.BaseLoad.AppliedOver(beyond)).Moment.Y), each)
        )
            .DefaultIfEmpty()
            .MaxBy(twist => twist.Item1);
        if (torque > Noise)
        {
            var facts = checks.Material.Facts().Set("Pu", 0).Set("Ag", plan.Size.Y * thickness);
            SlightTorsion.Check(
                checks.Calculation,
                facts,
                torque,
                2 * (plan.Size.Y + thickness),
                checks.At(LocalAxis.Length.Name(), reaction)
            );
        }
    }
}
