using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

internal static class StrengthSteps
{
    /// <summary>The steps of a strength, each saying whose it is, so that several can lead up to one check.</summary>
    public static IEnumerable<Step> Of(this MomentStrength? strength, string whose) =>
        (strength?.Steps ?? []).Select(step => step with { Name = $"{step.Name} of {whose}", Title = $"{step.Title} ({whose})" });
}
