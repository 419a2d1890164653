using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.TwoWaySlabs.PanelFields;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>
/// The steel where two discontinuous edges meet: at each face and each way, the panel's own bars with any that are added there.
/// Every such corner of a panel has the same bars, so one stands for all.
/// </summary>
internal sealed class PanelCorners(Calculation calculation, Material material, FieldSet fields)
{
    public const string Topic = "slab-corners";

    /// <summary>For quantities only: added bars cover a square of this part of the longer span.</summary>
    public const double MeasuredShare = 0.25;

    private readonly Panel _panel = PanelOf(fields);

    private UnitSystem Units => calculation.Units;

    public static double MeasuredSide(Panel panel) => MeasuredShare * panel.Span(panel.Long);

    /// <summary>Checks the four layers against the panel's greatest positive moment, and gives how far they must reach.</summary>
    public double? Check(double moment, string combination)
    {
        Worksheet? sheet = null;
        foreach (var (bottom, direction) in Directions.Both.SelectMany(way => new[] { (false, way), (true, way) }))
        {
            var (own, added) = (OwnBars(direction, bottom), fields.Find(Corner(bottom)));
            var spacing =
                own is SpacedBars spaced && added is SpacedBars more ? 1 / ((1 / spaced.Spacing) + (1 / more.Spacing)) : (double?)null;
            var bar = Largest(direction, bottom)?.Diameter;
            sheet = calculation.Check(
                Topic,
                material
                    .Facts()
                    .Set("MuPositive", moment)
                    .Set("phiMnCorner", Flexure.Capacity(calculation, material, SectionOf(direction, bottom), bottom))
                    .Set("lb", _panel.Span(_panel.Long))
                    .Set("hasStiffEdges", !fields.Has(AlphaF))
                    .Set("alphaEdge", StiffestOuterEdge())
                    .Set("hasAddedBars", own is not null && added is not null)
                    .Set("db", bar)
                    .Set("sClear", spacing - bar),
                new($"corner, {(bottom ? "bottom" : "top")} {(direction == Direction.X ? "x" : "y")}", combination, PerStrip: true)
                {
                    Bars = new FieldBars(Corner(bottom)),
                }
            );
        }

        return sheet?.Find("cornerReach");
    }

    private double? StiffestOuterEdge() =>
        fields.Find(AlphaF) is { } given
            ? PlanEdges.All.Select((edge, i) => _panel.IsContinuous(edge) ? 0 : given[i % given.Count]).Max()
            : null;

    private Steel? OwnBars(Direction direction, bool bottom) =>
        bottom ? fields.Find(Bottom(direction)) : fields.Find(EdgeTop(direction)) ?? fields.Find(Top(direction));

    private BarSize? Largest(Direction direction, bool bottom) =>
        new[] { OwnBars(direction, bottom).Size(), fields.Find(Corner(bottom)).Size() }.MaxBy(size => size?.Diameter);

    // The bars cross here at both faces, and lie as the bottom ones do in the span. Mixed sizes take the larger one's depth.
    private Section SectionOf(Direction direction, bool bottom)
    {
        var strip = Units.Strip();
        var area = (OwnBars(direction, bottom)?.AreaIn(strip) ?? 0) + (fields.Find(Corner(bottom))?.AreaIn(strip) ?? 0);
        Steel? steel =
            Largest(direction, bottom) is { } bar ? new SpacedBars(bar, bar.Area * strip / area)
            : area > 0 ? new SteelArea(area)
            : null;
        return PanelLayers.Section(fields, direction, steel, Largest(Across(direction), bottom), bottom, material.Cover, Units);
    }
}
