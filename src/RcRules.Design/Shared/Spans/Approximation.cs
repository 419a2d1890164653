using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;

namespace RcRules.Design.Shared.Spans;

/// <summary>The code's approximate coefficients, as they carry load down to the supports.</summary>
internal static class Approximation
{
    public static bool IsAllowed(Run run, SpanLayout layout, IReadOnlyList<AppliedLoad> loads) =>
        CoefficientActions.IfAllowed(layout, loads, isSolidSlab: false, new Screening(run, TypeNames.Beam)) is not null;

    /// <summary>
    /// The reactions under a uniform load: half of each span, and at a first inner support the rise that the code gives its shear.
    /// The end support gives up as much, so that the reactions add up to the load.
    /// </summary>
    public static double[] Reactions(Run run, SpanLayout layout, double load)
    {
        var reactions = layout.Supports.Select(support => load * layout.SpansAt(support).Sum(span => layout.Lengths[span]) / 2).ToArray();
        foreach (var (span, end, inner) in new[] { (0, 0, 1), (layout.Count - 1, layout.Count, layout.Count - 1) })
        {
            var facts = run.Rules.NewFacts().Set("wu", load).Set("ln", layout.ClearSpan(span)).Set("isEndSpan", true);
            double Shear(bool isInner) => run.Provisions("coefficients").Screen(facts.Set("isFirstInnerSupport", isInner))["VuFace"];
            var rise = Shear(isInner: true) - Shear(isInner: false);
            (reactions[inner], reactions[end]) = (reactions[inner] + rise, reactions[end] - rise);
        }

        return reactions;
    }
}
