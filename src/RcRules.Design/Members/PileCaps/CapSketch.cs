using RcRules.Design.Core.Geometry;
using RcRules.Model;
using static RcRules.Design.Members.PileCaps.PileCapFields;

namespace RcRules.Design.Members.PileCaps;

/// <summary>The plan of a cap with its numbered piles, and a section along its length.</summary>
internal static class CapSketch
{
    public static IEnumerable<Figure> Of(Cap cap, UnitSystem units) => [Plan(cap), Section(cap, units)];

    private static Outline Box(Pen pen, Rect area) => Outline.Rectangle(pen, area.Min.X, area.Min.Y, area.Size.X, area.Size.Y);

    private static Sketch Plan(Cap cap)
    {
        var (from, to) = (cap.Plan.Min, cap.Plan.Max);
        return new(
            "Plan",
            [
                Box(Pen.Concrete, cap.Plan),
                .. cap.Group.Piles.Select(pile => new Circle(Pen.Support, new(pile.X, pile.Y), cap.Group.Diameter)),
                Box(Pen.Support, cap.Column),
                .. cap.Group.Piles.Select((pile, i) => new Label(new(pile.X, pile.Y), NumberText.Exact(i + 1))),
                new Dimension(new(from.X, from.Y), new(to.X, from.Y), Placement.Below, Measure.Span),
                new Dimension(new(to.X, from.Y), new(to.X, to.Y), Placement.Right, Measure.Span),
            ]
        );
    }

    // The origin is under the column's centre, at the underside of the cap.
    private static Sketch Section(Cap cap, UnitSystem units)
    {
        var (from, to, top, diameter) = (cap.Plan.Min.X, cap.Plan.Max.X, cap.Thickness, cap.Group.Diameter);
        var (left, right, cross) = (from + cap.Material.Cover, to - cap.Material.Cover, cap.Bars(LocalAxis.Width));
        var level = top - cap.SectionAcross(LocalAxis.Length).Depth(sagging: true);
        var (hook, count) = (
            cap.IsHooked ? Math.Min(16 * cap.Bars(LocalAxis.Length).Size.Diameter, top - level - cap.Material.Cover) : 0,
            Math.Clamp((int)cross.Count, 2, 100)
        );
        string Bars(LocalAxis axis) => $"{cap.Fields.Get(BarsAlong(axis)).Text(units)} along the {axis.Name()}";
        return new(
            $"Section: {Bars(LocalAxis.Length)}, {Bars(LocalAxis.Width)}",
            [
                Outline.Rectangle(Pen.Concrete, from, 0, to - from, top),
                .. cap
                    .Group.Piles.Select(pile => pile.X)
                    .Distinct()
                    .Select(x => Outline.Rectangle(Pen.Support, x - (diameter / 2), -diameter, diameter, diameter + top - cap.Height)),
                Outline.Rectangle(Pen.Support, cap.Column.Min.X, top, cap.Column.Size.X, diameter),
                Outline.Line(Pen.Bar, new(left, level + hook), new(left, level), new(right, level), new(right, level + hook)),
                .. Enumerable
                    .Range(0, count)
                    .Select(i => new Circle(
                        Pen.Bar,
                        new(
                            double.Lerp(left + cross.Size.Diameter, right - cross.Size.Diameter, i / (count - 1.0)),
                            level + cross.Size.Diameter
                        ),
                        cross.Size.Diameter
                    )),
                new Dimension(new(to, 0), new(to, top), Placement.Right),
            ]
        );
    }
}
