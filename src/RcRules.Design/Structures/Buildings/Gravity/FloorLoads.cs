using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The width of floor that a stretch of line carries, and the width that it must be designed for.</summary>
internal readonly record struct FloorShare(Stretch On, string Place, double Width, double PatternedWidth, double LeastWidth = 0);

/// <summary>The loads on floors, and how floors share them among their supports.</summary>
internal static class FloorLoads
{
    /// <summary>The loads that the file puts on a floor.</summary>
    public static List<FieldSet> Given(Floor floor, Level level) =>
        [.. level.Fields.Get(StoreyFields.Loads, []), .. floor.Fields.Get(StoreyFields.Loads, [])];

    /// <summary>The load per area, with the floor's own weight.</summary>
    public static ByKind Pressure(Building building, Floor floor, Level level)
    {
        var mark = building.MarkOf(floor, level);
        var pressure = ByKind.Of(
            Given(floor, level).Select(load => new Load(LoadFields.KindOf(load), "", LoadFields.PressureOf(load)!.Value))
        );
        var topping = floor.Fields.Get(PanelGroup.Topping, mark.H);
        var ribs = mark.B / floor.Fields.Get(PanelGroup.RibSpacing, 1);
        pressure[LoadKind.Dead] +=
            (mark.Density * topping) + ((mark.H - topping) * double.Lerp(floor.Fields.Get(RibFields.FillerDensity, 0), mark.Density, ribs));
        return pressure;
    }

    /// <summary>What each support carries. The widths add up to the floor's, between the centres of its supports.</summary>
    public static IEnumerable<FloorShare> Shares(Building building, Floor floor, FieldSet slab)
    {
        if (floor.Type == PanelGroup.TwoWay)
        {
            var panel = new Panel(building.Extent(floor, Direction.X), building.Extent(floor, Direction.Y), floor.Continuous);
            var table = new PanelCoefficients(panel, building.Run.Rules, building.Units);
            return PlanEdges.All.Select(edge => new FloorShare(
                floor.Edge(edge),
                PanelFields.Place(edge),
                table.Share(edge) * panel.Span(PlanEdges.Across(edge)),
                0,
                table.LoadedWidth(edge)
            ));
        }

        var spans = building.SpansOf(floor);
        if (slab.Has(SpanFields.Analysis))
        {
            // Half of each span goes down, and a first inner support is also designed for the rise that the code gives its shear.
            var risen = Approximation.Reactions(building.Run, new(slab), 1);
            double Half(int i) => (spans.ElementAtOrDefault(i - 1) + spans.ElementAtOrDefault(i)) / 2;
            return floor.Supports.Select((on, i) => new FloorShare(on, Place.Support(i).Name, Half(i), 0, risen[i]));
        }

        var strip = new ContinuousBeam(spans, EndSupport.Pinned, EndSupport.Pinned);
        List<BeamResponse> each = [.. spans.Select((length, span) => strip.Solve([new UniformLoad(span, 1, 0, length)]))];
        return floor.Supports.Select(
            (on, i) =>
                new FloorShare(
                    on,
                    Place.Support(i).Name,
                    each.Sum(response => response.Reaction(i)),
                    each.Sum(response => Math.Max(0, response.Reaction(i)))
                )
        );
    }
}
