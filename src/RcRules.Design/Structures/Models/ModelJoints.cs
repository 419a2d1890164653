using RcRules.Design.Core.Fields;
using RcRules.Design.Members.Joints;
using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>Finds the members that meet at the top of each column that is detailed for earthquake, and makes a <c>joint</c> of them.</summary>
internal sealed class ModelJoints(Surroundings surroundings, List<(Member Member, Pieces Pieces)> members)
{
    // Within 15°.
    private const double Square = 0.966;

    private readonly Dictionary<ModelFrame, (Member Member, Pieces Pieces)> _members = members
        .SelectMany(each => each.Pieces.Elements.Select(element => element.Frame).OfType<ModelFrame>(), (each, frame) => (frame, each))
        .ToDictionary(found => found.frame, found => found.each);

    /// <summary>The joints, but for those that a schedule has for itself.</summary>
    public IEnumerable<Member> Beside(IEnumerable<Member> scheduled)
    {
        var given = scheduled
            .Where(member => member.Type == TypeNames.Joint)
            .Select(joint => joint.Fields.Find(JointFields.Column))
            .ToHashSet();
        return members
            .Where(each =>
                each.Member.Type == TypeNames.Column && EarthquakeFields.AreGiven(each.Member.Fields) && !given.Contains(each.Member.Id)
            )
            .Select(each => surroundings.LineOf(each.Pieces.First.Frame) is { IsVertical: true } line ? Joint(each.Member, line) : null)
            .OfType<Member>();
    }

    private Member? Joint(Member column, Line line)
    {
        var met = surroundings.LinesAt(line.Top).Where(other => other != line && _members.ContainsKey(other.Frame)).ToList();
        var beams = met.FindAll(other => _members[other.Frame].Member.Type == TypeNames.Beam);
        if (beams.Count == 0)
        {
            return null;
        }

        Member joint = new(
            $"{column.Id} top",
            TypeNames.Joint,
            new FieldSet([], column.Fields.Place).With(JointFields.Column, column.Id).With(JointFields.Beams, [])
        );
        if (
            met.Find(other => other.IsVertical && other.Top.Z > line.Top.Z + Surroundings.Near) is { } above
            && _members[above.Frame].Member is { Type: TypeNames.Column } upper
        )
        {
            joint = joint.With(JointFields.ColumnAbove, upper.Id);
            joint =
                Math.Abs(ColumnLengths.Axes(above.Frame).Depth.Dot(ColumnLengths.Axes(line.Frame).Depth)) >= Square
                    ? joint
                    : joint.WithGap("The column above is turned another way than the one below, and is taken as if it were not.");
        }

        var (depth, width) = ColumnLengths.Axes(line.Frame);
        var planes = beams.ToLookup(beam => Math.Abs(beam.Direction.Dot(depth)) >= Math.Abs(beam.Direction.Dot(width)));
        joint = WithPlane(joint, [.. planes[true]], line.Top, JointFields.Beams, JointFields.Support);
        joint = WithPlane(joint, [.. planes[false]], line.Top, JointFields.CrossBeams, JointFields.CrossSupport);
        return beams.TrueForAll(beam => Math.Max(Math.Abs(beam.Direction.Dot(depth)), Math.Abs(beam.Direction.Dot(width))) >= Square)
            ? joint
            : joint.WithGap("A beam meets it at an angle, and is taken as if it were square to the column.");
    }

    // A joint's first beam has its right end there, and its second its left.
    private Member WithPlane(Member joint, List<Line> beams, ModelPoint point, Field<IReadOnlyList<string>> ids, Field<int> support)
    {
        var ends = beams
            .Select(beam =>
                (
                    _members[beam.Frame].Member.Id,
                    IsLeft: Surroundings.Meet(beam.Start, point) != _members[beam.Frame].Pieces.IsReversed(beam.Frame)
                )
            )
            .OrderBy(end => end.IsLeft)
            .ToList();
        joint = ends.Count == 0 ? joint : joint.With(ids, [.. ends.Select(end => end.Id).Distinct().Take(2)]);
        return !beams.TrueForAll(beam => beam.EndsAt(point))
                ? joint.WithGap("A beam runs through it as one element. Divide the beam there.")
            : ends is [var only] ? joint.With(support, only.IsLeft ? 1 : 2)
            : ends is [] or [{ IsLeft: false }, { IsLeft: true }] ? joint
            : joint.WithGap(
                "Its beams of one plane are not two that run the same way, so their ends may be mistaken. Name one as 'reversed'."
            );
    }
}
