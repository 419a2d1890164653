using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.OneWaySlabs;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The slab or the rib that stands for a mark. Its floors have the same loads; it takes the narrowest of their supports.</summary>
internal static class FloorMembers
{
    // The stiffness ratio that stands for a wall.
    private const double Rigid = 1_000;

    public static Member Of(Building building, Mark mark)
    {
        var (floor, level) = ((Floor)mark.Places[0].Part, mark.Places[0].Level);
        var loads = FloorLoads.Given(floor, level);
        if (loads.Count == 0)
        {
            throw new InputException(
                level.Fields.Fault(StoreyFields.Loads, $"neither {level.Name} nor its panel {floor.Name} has any load.")
            );
        }

        return floor.Type switch
        {
            PanelGroup.TwoWay => TwoWay(building, mark).With(PanelFields.Loads, loads),
            PanelGroup.OneWay => Strip(building, mark, floor).With(SlabFields.Loads, loads),
            _ => Ribbed(Strip(building, mark, floor).With(SpanFields.Loads, loads), floor.Fields),
        };
    }

    /// <summary>A two-way panel with the stiffness of its edge beams. It is sized without it, and the beams are then made stiff enough.</summary>
    public static Member WithEdgeStiffness(Building building, Mark mark, Member panel)
    {
        double Ratio(SupportLine supportLine, Stretch bay, Level level) =>
            supportLine is Wall
                ? Rigid
                : Math.Min(Rigid, building.MarkOf(supportLine, level).Rigidity() / SlabRigidity(building, bay, level));
        return mark.Type != TypeNames.TwoWaySlab
            ? panel
            : panel.With(PanelFields.AlphaF, [.. PlanEdges.All.Select(edge => LeastAlong(building, mark, edge, Ratio))]);
    }

    /// <summary>EI of the two-way slab that a bay of beam carries, out to the middle of the panels beside it.</summary>
    public static double SlabRigidity(Building building, Stretch bay, Level level) =>
        building
            .Plan.Beside(bay)
            .Where(floor => floor.Type == PanelGroup.TwoWay)
            .Select(floor => (Slab: building.MarkOf(floor, level), Width: building.Extent(floor, Grid.Across(bay.Along)) / 2))
            .Sum(each => each.Slab.Modulus * each.Width * Math.Pow(each.Slab.H, 3) / 12);

    private static Member Ribbed(Member strip, FieldSet panel)
    {
        var rib = strip.With(RibFields.Topping, panel.Get(PanelGroup.Topping)).With(RibFields.Spacing, panel.Get(PanelGroup.RibSpacing));
        return panel.Find(RibFields.FillerDensity) is { } density ? rib.With(RibFields.FillerDensity, density) : rib;
    }

    private static Member TwoWay(Building building, Mark mark)
    {
        var floor = (Floor)mark.Places[0].Part;
        double Clear(Direction span) =>
            building.Extent(floor, span)
            - PlanEdges
                .Ends(span)
                .Sum(edge => LeastAlong(building, mark, edge, (supportLine, _, level) => building.WidthOf(supportLine, level, span)) / 2);
        return mark
            .Given.With(PanelFields.SpanX, Clear(Direction.X))
            .With(PanelFields.SpanY, Clear(Direction.Y))
            .With(PanelFields.Continuous, [.. PlanEdges.All.Where(edge => floor.Continuous.HasFlag(edge)).Select(PlanEdges.NameOf)]);
    }

    /// <summary>The least of something along an edge of the mark's first panel, and along the matching edge of its mirror images.</summary>
    private static double LeastAlong(Building building, Mark mark, Edges edge, Func<SupportLine, Stretch, Level, double> measure)
    {
        var first = (Floor)mark.Places[0].Part;
        var opposite = PlanEdges.Ends(PlanEdges.Across(edge)).First(other => other != edge);
        return mark.Places.Min(placed =>
        {
            var floor = (Floor)placed.Part;
            return floor
                .Edge(floor.Continuous.HasFlag(edge) == first.Continuous.HasFlag(edge) ? edge : opposite)
                .Bays.Min(bay => measure(building.Plan.SupportLineOf(bay), bay, placed.Level));
        });
    }

    private static Member Strip(Building building, Mark mark, Floor floor)
    {
        IEnumerable<(SupportLine On, Level Level)> Under(Index support) =>
            mark.Places.Select(placed => (building.Plan.SupportLineOf(((Floor)placed.Part).Supports[support]), placed.Level));
        string End(Index end) =>
            floor.Type == PanelGroup.OneWay && Under(end).Any(each => each.On is not Wall { IsConcrete: false }) ? "spandrel" : "simple";
        var strip = mark
            .Given.With(SpanFields.Lengths, building.SpansOf(floor))
            .With(
                SpanFields.Supports,
                [.. floor.Supports.Select((_, i) => Under(i).Min(each => building.WidthOf(each.On, each.Level, floor.Span)))]
            )
            .With(SpanFields.Ends, [End(0), End(^1)]);

        // The conditions are judged without the floor's own weight, which can only help to meet them, so that its size never decides.
        List<AppliedLoad> loads =
        [
            .. FloorLoads
                .Given(floor, mark.Places[0].Level)
                .Select(load => new AppliedLoad(LoadFields.KindOf(load), load, []) { Uniform = LoadFields.PressureOf(load) }),
        ];
        return building.UsesCoefficients && Approximation.IsAllowed(building.Run, new(strip.Fields), loads)
            ? strip.With(SpanFields.Analysis, BuildingFields.Coefficients)
            : strip;
    }
}
