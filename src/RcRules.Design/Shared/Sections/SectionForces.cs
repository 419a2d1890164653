using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>A section's nominal strength as the sum of the forces in its concrete and its bars, for a reviewer to add up.</summary>
internal static class SectionForces
{
    // Beyond this many rows, as in a wall or under moments about both axes, neighbours are taken together.
    private const int MostRows = 10;

    public static Table Table(StressBlock block, SectionState state, double moment, IEnumerable<BarState> bars, UnitSystem units)
    {
        var layers = Layers(bars);
        var concrete = state.Axial - layers.Sum(layer => layer.Sum(Force));
        var concreteMoment = moment - layers.Sum(layer => layer.Sum(Moment));
        string Length(double value) => new Quantity(value, Measure.Length).Text(units);
        return new(
            $"Forces on the section, positive in compression, with c = {Length(state.NeutralAxis)} and a = {Length(state.BlockDepth)}",
            ["Part", "Area", "Depth", "Strain", "Stress", "Force", "Lever arm about the centroid", "Moment"],
            [
                Row("concrete in the block, less its bars", concrete / block.Stress, null, null, concrete, concreteMoment),
                .. layers.Select(Row),
                ["sum: Pn and Mn", default, default, default, default, Of(state.Axial, Measure.Force), default, Of(moment, Measure.Moment)],
            ]
        );
    }

    private static double Force(BarState bar) => bar.Area * bar.Stress;

    private static double Moment(BarState bar) => Force(bar) * bar.Lever;

    // What is left of a sum that should be zero is rounding.
    private static Quantity? Of(double? value, Measure measure) =>
        value is { } known ? new(measure != Measure.Number && Math.Abs(known) < 1e-2 ? 0 : known, measure) : null;

    private static List<BarState[]> Layers(IEnumerable<BarState> bars)
    {
        List<BarState[]> layers =
        [
            .. bars.Where(bar => bar.Area > 0)
                .OrderBy(bar => bar.Depth)
                .GroupBy(bar => Math.Round(bar.Depth, 1))
                .Select(same => same.ToArray()),
        ];

        // Bars in tension and in compression stay apart, so that every row has a lever arm.
        var size = (int)Math.Ceiling((double)layers.Count / MostRows);
        return
        [
            .. layers
                .GroupBy(layer => layer[0].Stress > 0)
                .SelectMany(side => side.Chunk(size))
                .Select(some => some.SelectMany(layer => layer).ToArray()),
        ];
    }

    private static Cell[] Row(BarState[] bars, int index)
    {
        var area = bars.Sum(bar => bar.Area);
        double Mean(Func<BarState, double> value) => bars.Sum(bar => bar.Area * value(bar)) / area;
        var name =
            bars[^1].Depth - bars[0].Depth > 0.1 ? "bars at several depths, as a mean" : $"bars, layer {NumberText.Exact(index + 1)}";
        return Row(name, area, Mean(bar => bar.Depth), Mean(bar => bar.Strain), bars.Sum(Force), bars.Sum(Moment));
    }

    private static Cell[] Row(string part, double area, double? depth, double? strain, double force, double moment) =>
        [
            part,
            Of(area, Measure.Area),
            Of(depth, Measure.Length),
            Of(strain, Measure.Number),
            Of(area > 0 ? force / area : 0, Measure.Stress),
            Of(force, Measure.Force),
            Of(force != 0 ? moment / force : null, Measure.Length),
            Of(moment, Measure.Moment),
        ];
}
