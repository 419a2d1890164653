using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The width of floor that a support carries with every span loaded, and under the pattern that loads it most.</summary>
internal readonly record struct CarriedWidth(double Whole, double Patterned);

/// <summary>The width of floor that a stretch of line carries, and the widths that it must be designed for.</summary>
internal readonly record struct FloorShare(Stretch On, string Place, double Width, double LeastWidth = 0)
{
    /// <summary>What it carries for each way in which the floor's ends or edges may be held.</summary>
    public IReadOnlyList<CarriedWidth> Ways { get; init; } = [new(Width, Width)];

    /// <summary>The first support of a continuous strip. Its entries are all held in one way at a time.</summary>
    public Stretch? StripStart { get; init; }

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
            IEnumerable<double> Held(PanelCoefficients table, Edges edge) =>
                building.IsMonolithic ? [Width(table, edge), table.EndSpanWidth(edge)] : [Width(table, edge)];
            return PlanEdges.All.Select(edge => new FloorShare(
                floor.Edge(edge),
                PanelFields.Place(edge),
                Width(tables[0], edge),
                tables[0].LoadedWidth(edge)
            )
            {
                Ways = [.. tables.SelectMany(table => Held(table, edge)).Select(width => new CarriedWidth(width, width))],
            });
        }

        var spans = building.SpansOf(floor);
        if (slab.Has(SpanFields.Analysis))
        {
            // Half of each span goes down, and a first inner support is also designed for the rise that the code gives its shear.
            var risen = Approximation.Reactions(building.Run, new(slab), 1);
            double Half(int i) => (spans.ElementAtOrDefault(i - 1) + spans.ElementAtOrDefault(i)) / 2;
            return floor.Supports.Select((on, i) => new FloorShare(on, Place.Support(i).Name, Half(i), risen[i]));
        }

        return OfStrip(building, floor, level);
    }

    // Its loads reach every support of the strips that it is continuous with.
    private static IEnumerable<FloorShare> OfStrip(Building building, Floor floor, Level level)
    {
        var strip = new ContinuousStrip(building, floor, level);
        List<BeamResponse> BySpan(SpanLayout whole, EndSupport castIn)
        {
            EndSupport Held(End end) =>
                end switch
                {
                    End.Fixed => EndSupport.Fixed,
                    End.Spandrel => castIn,
                    _ => EndSupport.Pinned,
                };
            var beam = new ContinuousBeam(whole.Lengths, Held(whole.Left), Held(whole.Right), whole.Stiffnesses);
            return [.. strip.OwnSpans.Select(span => beam.Solve([new UniformLoad(span, 1, 0, whole.Lengths[span])]))];
        }

        var ways = strip
            .Ways()
            .Select(way => BySpan(way.Whole, EndSupport.Pinned).Zip(BySpan(way.Whole, EndSupport.Fixed)).ToList())
            .ToList();

        // A lone span already hands each end half of its load, which is all that the coefficients give an end on a spandrel.
        double[] fixities = building.SideFixity is { } inPart && strip.Supports.Count > 2 ? [0, inPart] : [0];
        FloorShare Share(Stretch on, int i)
        {
            List<List<double>> reactions =
            [
                .. fixities.SelectMany(fixity =>
                    ways.Select(way => way.ConvertAll(span => double.Lerp(span.First.Reaction(i), span.Second.Reaction(i), fixity)))
                ),
            ];
            var place = floor.Supports.Contains(on) ? Place.Support(i - strip.First).Name : "by its continuity";
            return new(on, place, reactions[0].Sum())
            {
                Ways = reactions.ConvertAll(way => new CarriedWidth(way.Sum(), way.Sum(width => Math.Max(0, width)))),
                StripStart = strip.Supports[0],
                LiftingWidth = reactions.Min(way => way.Sum(width => Math.Min(0, width))),
            };
        }

        return strip.Supports.Select(Share);
    }
}
