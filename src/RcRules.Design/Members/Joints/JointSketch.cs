using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Earthquake;
using RcRules.Model;

namespace RcRules.Design.Members.Joints;

/// <summary>Draws a joint in elevation, in each plane that has beams.</summary>
internal static class JointSketch
{
    public static IEnumerable<Sketch> Of(FrameJoint joint, SpacedBars? hoops, UnitSystem units) =>
        Enum.GetValues<BendingAxis>()
            .Where(axis => joint[axis].Count > 0)
            .Select(axis => Elevation(joint, axis, joint[axis].MaxBy(beams => beams.Ends.Count)!, hoops, units));

    private static Sketch Elevation(FrameJoint joint, BendingAxis axis, JointBeams beams, SpacedBars? hoops, UnitSystem units)
    {
        var core = joint.Below!.Core;
        var (half, depth) = (core.Profile.Depth(axis) / 2, beams.Ends.Max(end => end.Section.Height));
        var (inner, stub, above) = (half - core.Material.Cover, 1.5 * depth, (joint.Above?.Core.Profile.Depth(axis) ?? 0) / 2);
        List<Shape> shapes =
        [
            Outline.Rectangle(Pen.Support, -half, -depth - (stub / 2), 2 * half, stub / 2),
            Outline.Rectangle(Pen.Concrete, -half, -depth, 2 * half, depth),
            new Label(new(0, -depth - (stub / 4)), joint.Below.Member.Id),
            new Dimension(new(-half, -depth - (stub / 2)), new(half, -depth - (stub / 2)), Placement.Below),
        ];
        if (joint.Above is { } upper)
        {
            shapes.Add(Outline.Rectangle(Pen.Support, -above, 0, 2 * above, stub / 2));
            shapes.Add(new Label(new(0, stub / 4), upper.Member.Id));
        }

        var sides = new[] { (End: beams.Left, Sign: -1), (End: beams.Right, Sign: 1) }.Where(side => side.End is not null).ToList();
        shapes.AddRange(
            sides.Select(side =>
                Outline.Rectangle(
                    Pen.Support,
                    side.Sign < 0 ? -half - stub : half,
                    -side.End!.Section.Height,
                    stub,
                    side.End.Section.Height
                )
            )
        );
        var count = hoops is null ? 0 : (int)Math.Ceiling(depth / hoops.Spacing);
        shapes.AddRange(
            Enumerable
                .Range(0, count)
                .Select(i => -depth * (i + 0.5) / count)
                .Select(y => Outline.Line(Pen.Tie, new(-inner, y), new(inner, y)))
        );
        foreach (var (end, sign) in sides)
        {
            var (section, middle) = (end!.Section, sign * (half + (stub / 2)));
            shapes.Add(new Label(new(middle, -section.Height / 2), end.Member.Id));
            foreach (
                var (face, y, turn) in new[]
                {
                    (section.Top, -section.Top.Centroid, -1),
                    (section.Bottom, section.Bottom.Centroid - section.Height, 1),
                }
            )
            {
                if (face.Steel is { } steel)
                {
                    Point[] tail =
                        sides.Count > 1
                            ? [new(0, y)]
                            : [new(-sign * 0.9 * inner, y), new(-sign * 0.9 * inner, y + (turn * 0.35 * section.Height))];
                    shapes.Add(Outline.Line(Pen.Bar, [new(sign * (half + stub), y), .. tail]));
                    shapes.Add(
                        new Label(
                            new(middle, turn < 0 ? 0 : -section.Height),
                            steel.Text(units),
                            turn < 0 ? Placement.Above : Placement.Below
                        )
                    );
                }
            }
        }

        return new(
            $"Joint along {(axis == BendingAxis.X ? "h" : "b")}" + (hoops is null ? "" : $", with hoops {hoops.Text(units)}"),
            shapes
        );
    }
}
