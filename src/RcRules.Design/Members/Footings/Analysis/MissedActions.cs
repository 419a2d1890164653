using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>What statics asks of a base under several supports, and the bending of its strips leaves out.</summary>
internal static class MissedActions
{
    private const int Slices = 16;

    /// <summary>
    /// The mean twisting moment per breadth. By virtual work on the shape w = xy, which twists the base without bending it, twice its
    /// sum over the plan is that of the net load times xy.
    /// </summary>
    public static double Twist(SoilReaction reaction)
    {
        var plan = reaction.BaseLoad.Plan;
        var applied = reaction.BaseLoad.Patches.Sum(patch =>
            (patch.Force * patch.Area.Centre.Product) + (patch.Moment.X * patch.Area.Centre.Y) + (patch.Moment.Y * patch.Area.Centre.X)
        );
        double Side(int i) => double.Lerp(plan.Min.X, plan.Max.X, (double)i / Slices);

        // A plane of pressure under the whole base does no work on that shape.
        var soil = Enumerable
            .Range(0, reaction.Contact < 1 ? Slices : 0)
            .Select(i => plan.Between(LocalAxis.Length, Side(i), Side(i + 1)))
            .Sum(slice => slice.Centre.X * reaction.NetOver(slice).Moment.Y);
        return Math.Abs(applied - soil) / (2 * plan.Area);
    }

    /// <summary>The greatest tension per breadth along an axis, from supports whose shears pull apart. Friction is not counted on.</summary>
    public static double Tension(BaseLoad baseLoad, LocalAxis axis)
    {
        List<double> shears =
        [
            .. baseLoad
                .Patches.Zip(baseLoad.Case.ColumnLoads)
                .GroupBy(support => support.First.Area.Centre[axis], support => support.Second.Shear[axis])
                .OrderBy(row => row.Key)
                .Select(row => row.Sum()),
        ];
        var (total, before, greatest) = (shears.Sum(), 0.0, 0.0);
        foreach (var shear in shears)
        {
            before += shear;
            greatest = Math.Max(greatest, Math.Min(-before, total - before));
        }

        return greatest / baseLoad.Plan.Size[axis.Across()];
    }
}
