using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Plates;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>The envelopes of moment and shear, with the strengths, along the strips of a shared base that work hardest.</summary>
internal static class StripDiagrams
{
    public static IEnumerable<Chart> Of(ConcreteChecks checks, LocalAxis axis)
    {
        var (calculation, material) = (checks.Calculation.NewScreening(), checks.Material);
        Axis position = new($"Along the {axis.Name()}", Measure.Span);
        Series Level(string name, double value) =>
            new(name, SeriesRole.Capacity, [new(0, value), new(checks.Footing.Plan.Size[axis], value)]);

        if (Hardest(checks.Footing, axis, StripUse.Bending, actions => Math.Max(actions.Sagging.Value, actions.Hogging.Value)) is { } bent)
        {
            var section = checks.Bars.SectionOf(bent);
            yield return new(
                $"Moment, {bent.Name}",
                position,
                new("Mu, sagging positive", Measure.Moment),
                [
                    .. Envelope(checks.Footing, bent, "Mu", cut => cut.Bottom, cut => -cut.Top),
                    Level("φMn", Flexure.Capacity(calculation, material, section, true)),
                    Level("φMn", -Flexure.Capacity(calculation, material, section, false)),
                ]
            );
        }

        if (
            Hardest(checks.Footing, axis, StripUse.Shear, actions => Math.Max(actions.SaggingShear.Value, actions.HoggingShear.Value)) is
            { } sheared
        )
        {
            var section = checks.Bars.MeanSectionOf(sheared);
            double Strength(bool sagging)
            {
                var sheet = OneWayShear.CheckPlain(calculation, material, Web.Of(section, sagging), new(0, 1), default);
                return (sheet.Find("phiShear") * sheet.Find("VcBare")) ?? 0;
            }

            var strength = section.Top.Area > 0 ? Math.Min(Strength(true), Strength(false)) : Strength(true);
            const string Name = "φVc of the weaker face; it applies from d beyond a support";
            yield return new(
                $"Shear, {sheared.Name}",
                position,
                new("Vu", Measure.Force),
                [
                    .. Envelope(checks.Footing, sheared, "Vu", cut => cut.Shear, cut => cut.Shear),
                    Level(Name, strength),
                    Level(Name, -strength),
                ]
            );
        }
    }

    private static Strip? Hardest(Footing footing, LocalAxis axis, StripUse use, Func<StripActions, double> effect) =>
        footing
            .Type.Strips(footing, axis)
            .Where(strip => strip.Use.HasFlag(use))
            .Select(strip => (Strip: (Strip?)strip, Intensity: Math.Round(footing.Actions(strip, 0).Max(effect) / strip.Breadth, 3)))
            .Where(each => each.Intensity > 0)
            .DefaultIfEmpty()
            .MaxBy(each => each.Intensity)
            .Strip;

    private static Series[] Envelope(
        Footing footing,
        Strip strip,
        string name,
        Func<CutForces, double> upper,
        Func<CutForces, double> lower
    )
    {
        var cuts = new StripAnalysis(footing, strip, 0)
            .Stations.Select(x =>
                (X: x - footing.Plan.Min[strip.LocalAxis], Cases: footing.Reactions.Select(reaction => reaction.Cut(strip, x)).ToList())
            )
            .ToList();
        return
        [
            new(name, SeriesRole.Demand, [.. cuts.Select(each => new Point(each.X, each.Cases.Max(upper)))]),
            new(name, SeriesRole.Demand, [.. cuts.Select(each => new Point(each.X, each.Cases.Min(lower)))]),
        ];
    }
}
