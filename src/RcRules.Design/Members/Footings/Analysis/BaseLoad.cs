using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>One case as it bears on a base of some size: a patch for each support, and an even weight per area.</summary>
internal sealed class BaseLoad(LoadCase loadCase, Rect plan, Patch[] patches, double weight)
{
    public LoadCase Case => loadCase;

    public Rect Plan => plan;

    public IReadOnlyList<Patch> Patches => patches;

    public double Weight => weight;

    /// <summary>The resultant of the supports' loads.</summary>
    public Resultant Applied { get; } = patches.Aggregate(default(Resultant), (sum, patch) => sum + patch.Whole);

    public double Total => Applied.Force + (weight * plan.Area);

    public Resultant AppliedOver(Rect area)
    {
        Resultant sum = default;
        foreach (var patch in patches)
        {
            sum += patch.Over(area);
        }

        return sum;
    }
}
