using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Members.Footings;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>Where a footing lies in plan: its centre, and its sides along X and Y.</summary>
internal sealed record Footprint(Mark Mark, Part Under, Point Centre, double X, double Y)
{
    private bool IsStrip => Mark.Type == TypeNames.WallFooting;

    /// <summary>The footings whose size in plan is known.</summary>
    public static List<Footprint> All(Building building) =>
        [
            .. from mark in building.Marks.Where(mark => mark.IsFooting).OrderBy(mark => mark.Type != TypeNames.WallFooting)
            let fields = mark.Fields
            where fields.Has(FootingFields.Width) && (mark.Type == TypeNames.WallFooting || fields.Has(FootingFields.Length))
            from placed in mark.Places
            select Of(building.Grid, mark, placed.Part, fields),
        ];

    /// <summary>For each mark with a footing that overlaps another, why it cannot pass: each was checked as if it had its soil to itself.</summary>
    public static Dictionary<Mark, string> Overlaps(List<Footprint> footings)
    {
        Dictionary<Mark, string> gaps = [];
        foreach (var one in footings.Where(footing => !gaps.ContainsKey(footing.Mark)))
        {
            if (footings.Find(other => other != one && one.Overlaps(other)) is { } other)
            {
                gaps[one.Mark] =
                    $"The footing at {one.Under.Name} overlaps {other.Mark.Id} at {other.Under.Name}, and the soil that they share is not checked. "
                    + "Fix a narrower side in 'sizes', or design a combined footing or a mat.";
            }
        }

        return gaps;
    }

    /// <summary>The marks of the strips that run into others.</summary>
    public static IEnumerable<Mark> WithMeetingStrips(List<Footprint> footings)
    {
        var strips = footings.FindAll(footing => footing.IsStrip);
        return strips.Where(one => strips.Exists(other => one.Joins(other) && one.CommonArea(other) > 0)).Select(one => one.Mark);
    }

    /// <summary>The share of its plan that the footings joining it also cover. Two strips end on the centre lines, and are not counted.</summary>
    public double ShareInJoints(List<Footprint> footings) =>
        footings.Where(other => Joins(other) && !AreStrips(other)).Sum(CommonArea) / (X * Y);

    private static Footprint Of(Grid grid, Mark mark, Part under, FieldSet fields)
    {
        var width = fields.Get(FootingFields.Width);
        if (under is not Wall { Stretch: var wall })
        {
            return new(mark, under, grid.PointOf(((ColumnLine)under).Crossing), fields.Get(FootingFields.Length), width);
        }

        var length = fields.Get(FootingFields.Length, grid.Length(wall));
        return wall.Along == Direction.X
            ? new(mark, under, grid.Middle(wall), length, width)
            : new(mark, under, grid.Middle(wall), width, length);
    }

    private bool Overlaps(Footprint other) => CommonArea(other) > 0 && !Joins(other);

    private double CommonArea(Footprint other)
    {
        static double Common(double apart, double one, double next) =>
            Math.Min(((one + next) / 2) - Math.Abs(apart), Math.Min(one, next)) is > 1e-6 and var length ? length : 0;
        return Common(Centre.X - other.Centre.X, X, other.X) * Common(Centre.Y - other.Centre.Y, Y, other.Y);
    }

    // The footings of walls that meet run into one another, as they are meant to.
    private bool Joins(Footprint other) =>
        Under is Wall one && other.Under is Wall next && one.Along != next.Along && (AreStrips(other) || Meet(one.Stretch, next.Stretch));

    private bool AreStrips(Footprint other) => IsStrip && other.IsStrip;

    private static bool Meet(Stretch one, Stretch other) => one.Nodes.Select(one.At).Intersect(other.Nodes.Select(other.At)).Any();
}
