using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The width of floor that a stretch of line carries, and the width that it must be designed for.</summary>
internal readonly record struct FloorShare(Stretch On, string Place, double Width, double PatternedWidth, double LeastWidth = 0)
{
    /// <summary>The greatest width that it carries if the floor beyond the slab's edges holds them fast.</summary>
    public double HeldWidth { get; init; } = Width;

    /// <summary>The width, not above zero, that it carries under the pattern that lifts it most.</summary>
    public double LiftingWidth { get; init; }
}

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
    public static IEnumerable<FloorShare> Shares(Building building, Floor floor, Level level, FieldSet slab)
    {
        if (floor.Type == PanelGroup.TwoWay)
        {
            var panel = new Panel(building.Extent(floor, Direction.X), building.Extent(floor, Direction.Y), Edges.None);
            List<PanelCoefficients> tables =
            [
                .. building
                    .Continuities(floor, level)
                    .Select(edges => new PanelCoefficients(panel with { Continuous = edges }, building.Run.Rules, building.Units)),
            ];
            double Width(PanelCoefficients table, Edges edge) => table.Share(edge) * panel.Span(PlanEdges.Across(edge));
            return PlanEdges.All.Select(edge => new FloorShare(
                floor.Edge(edge),
                PanelFields.Place(edge),
                Width(tables[0], edge),
                0,
                tables[0].LoadedWidth(edge)
            )
            {
                HeldWidth = tables.Max(table => Width(table, edge)),
            });
        }

        var spans = building.SpansOf(floor);
        if (slab.Has(SpanFields.Analysis))
        {
            // Half of each span goes down, and a first inner support is also designed for the rise that the code gives its shear.
            var risen = Approximation.Reactions(building.Run, new(slab), 1);
            double Half(int i) => (spans.ElementAtOrDefault(i - 1) + spans.ElementAtOrDefault(i)) / 2;
            return floor.Supports.Select((on, i) => new FloorShare(on, Place.Support(i).Name, Half(i), 0, risen[i]));
        }

        // Its loads reach every support of the strips that it is continuous with.
        var strip = new ContinuousStrip(building, floor, level);
        static EndSupport Held(End end) => end == End.Fixed ? EndSupport.Fixed : EndSupport.Pinned;
        List<BeamResponse> BySpan(SpanLayout whole)
        {
            var beam = new ContinuousBeam(whole.Lengths, Held(whole.Left), Held(whole.Right), whole.Stiffnesses);
            return [.. strip.OwnSpans.Select(span => beam.Solve([new UniformLoad(span, 1, 0, whole.Lengths[span])]))];
        }

        List<List<BeamResponse>> ways = [.. strip.Ways().Select(way => BySpan(way.Whole))];
        FloorShare Share(Stretch on, int i)
        {
            var reactions = ways.ConvertAll(way => way.ConvertAll(response => response.Reaction(i)));
            var place = floor.Supports.Contains(on) ? Place.Support(i - strip.First).Name : "by its continuity";
            return new(on, place, reactions[0].Sum(), reactions.Max(way => way.Sum(width => Math.Max(0, width))))
            {
                HeldWidth = reactions.Max(way => way.Sum()),
                LiftingWidth = reactions.Min(way => way.Sum(width => Math.Min(0, width))),
            };
        }

        return strip.Supports.Select(Share);
    }
}
