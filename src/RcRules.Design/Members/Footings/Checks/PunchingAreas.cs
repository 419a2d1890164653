using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>An area that may punch through a base, and the names of the supports on it.</summary>
internal readonly record struct PunchingArea(string? Name, Rect Area);

/// <summary>Finds what may punch: each support, and each group of them that one perimeter encloses more shortly than their own.</summary>
internal static class PunchingAreas
{
    public static List<PunchingArea> Of(Footing footing, double distance)
    {
        // A wall whose perimeter reaches both ends of the base acts one way, and is left to the strips.
        bool CrossesBase(Support support) =>
            support.WallAlong is { } axis
            && support.Footprint.Grown(distance).Within(footing.Plan).Size[axis] >= footing.Plan.Size[axis] - 1e-6;
        double Perimeter(Rect area) => area.Size.X + area.Size.Y + (4 * distance);
        bool ActTogether(PunchingArea one, PunchingArea other) =>
            Perimeter(one.Area.Joined(other.Area)) < Perimeter(one.Area) + Perimeter(other.Area);
        static PunchingArea Joined(PunchingArea one, PunchingArea other) => new($"{one.Name} + {other.Name}", one.Area.Joined(other.Area));

        List<PunchingArea> singles =
        [
            .. footing
                .Supports.Where(support => !CrossesBase(support))
                .Select(support => new PunchingArea(support.Name, support.Footprint)),
        ];
        List<PunchingArea> areas =
        [
            .. singles,
            .. singles.SelectMany(
                (one, i) => singles.Skip(i + 1).Where(other => ActTogether(one, other)).Select(other => Joined(one, other))
            ),
        ];
        List<PunchingArea> groups = [];
        foreach (var single in singles)
        {
            var group = single;
            while (groups.FindIndex(other => ActTogether(other, group)) is >= 0 and var met)
            {
                areas.Add(group = Joined(groups[met], group));
                groups.RemoveAt(met);
            }

            groups.Add(group);
        }

        return [.. areas.DistinctBy(each => each.Area)];
    }
}
