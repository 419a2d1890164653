using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>The P-M charts of a column or a wall: one for each way that it is bent.</summary>
internal static class InteractionCharts
{
    private const string Title = "Axial force and moment";
    private const int Steps = 120;
    private const int MostPoints = 500;

    public static IEnumerable<Chart> Of(AxialSection section, Calculation calculation)
    {
        List<LoadPoint> points =
        [
            .. (section.Checked ?? []).OrderByDescending(each => each.Ratio).Select(each => each.Point).Take(MostPoints),
        ];
        if (section.Profile.IsRound)
        {
            yield return Draw(Title, section, new(0, 1, 0), points, calculation);
            yield break;
        }

        yield return Draw(Title, section, new(0, 1, 0), points.Where(point => point.My == 0), calculation);
        if (points.FindAll(point => point is { Mx: 0, My: > 0 }) is { Count: > 0 } aboutY)
        {
            yield return Draw(Title + ", about the axis of Muy", section, new(0, 0, 1), aboutY, calculation);
        }

        // Each biaxial load has a curve of its own, so only the worst is drawn.
        if (points.FindAll(point => point is { Mx: > 0, My: > 0 }) is [var worst, ..])
        {
            yield return Draw(Title + ", in the direction of the worst biaxial load", section, worst, [worst], calculation);
        }
    }

    private static Chart Draw(
        string title,
        AxialSection section,
        LoadPoint direction,
        IEnumerable<LoadPoint> loads,
        Calculation calculation
    )
    {
        var (material, phi) = (section.Material, section.Phi());
        var tension = -section.SteelArea * material.Fy;
        var squash =
            (material.Block.Stress * (section.Profile.Area - section.SteelArea))
            + (section.SteelArea * material.Steel.StressAt(material.Block.CrushingStrain));
        var cap = calculation.Provisions("axial-strength").Screen(section.Facts(0)).Find("phiPnMax") ?? squash;
        List<Point> nominal = [new(0, tension)],
            design = [new(0, phi(1) * tension)];
        for (var step = 1; step < Steps; step++)
        {
            if (section.Solve(direction with { Pu = double.Lerp(tension, squash, (double)step / Steps) }, _ => 1) is { } state)
            {
                var factor = phi(state.TensionStrain);
                nominal.Add(new(state.ResultantMoment, state.Axial));
                design.Add(new(factor * state.ResultantMoment, factor * state.Axial));
            }
        }

        nominal.Add(new(0, squash));
        design.Add(new(0, phi(-1) * squash));
        List<Series> series =
        [
            new("Nominal strength", SeriesRole.Reference, nominal),
            new("Design strength", SeriesRole.Capacity, Capped(design, cap)),
        ];
        if (loads.Select(load => new Point(double.Hypot(load.Mx, load.My), load.Pu)).Distinct().ToList() is { Count: > 0 } shown)
        {
            series.Add(new("Factored loads", SeriesRole.LoadPoints, shown));
        }

        return new(title, new("Moment", Measure.Moment), new("Axial force", Measure.Force), series);
    }

    private static List<Point> Capped(List<Point> curve, double cap)
    {
        if (curve.FindIndex(point => point.Y > cap) is not (> 0 and var above))
        {
            return curve;
        }

        var (low, high) = (curve[above - 1], curve[above]);
        return [.. curve.Take(above), new(double.Lerp(low.X, high.X, (cap - low.Y) / (high.Y - low.Y)), cap), new(0, cap)];
    }
}
