using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;

namespace RcRules.Design.Members.Footings;

/// <summary>A building's footings as one, where ties hand the push on some of them to the rest.</summary>
/// <param name="Friction">The coefficient of friction under them.</param>
/// <param name="Weight">The dead load on the soil.</param>
/// <param name="Pushes">Each service combination with lateral load, with the greatest push and the pull that it has.</param>
internal sealed record TiedFootings(
    double Friction,
    double Weight,
    IReadOnlyList<(Combination Combination, double Push, double Pull)> Pushes
) : IAnalysisValue
{
    public const string Topic = "tied-footings";

    public void Check(Calculation calculation)
    {
        foreach (var (combination, push, pull) in Pushes)
        {
            var facts = calculation
                .Rules.NewFacts()
                .Set("Hsliding", push)
                .Set("friction", Friction)
                .Set("downward", (Math.Min(1, combination[LoadKind.Dead]) * Weight) - pull)
                .Set("deadFactor", combination[LoadKind.Dead])
                .Set("isFactored", false);
            calculation.Check(Topic, facts, new(null, combination.Name));
        }
    }
}
