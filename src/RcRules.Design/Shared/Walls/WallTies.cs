using RcRules.Design.Core.Checking;
using RcRules.Engine;

namespace RcRules.Design.Shared.Walls;

/// <summary>Whether the vertical bars of a wall need ties under one load.</summary>
internal static class WallTies
{
    private const string Topic = "wall-ties";

    /// <summary>
    /// <paramref name="section"/> has the facts of the section and its axial force. <paramref name="sparesCompressionBars"/> is asked
    /// only where ties would otherwise be needed, since it solves the section again.
    /// </summary>
    public static void Check(Calculation calculation, Facts section, bool hasTies, Func<bool> sparesCompressionBars)
    {
        var facts = section.Set("hasTies", hasTies).Set("sparesCompressionBars", false);
        var passes = calculation.WouldPass(trial => trial.Check(Topic, facts));
        calculation.Check(Topic, passes ? facts : facts.Copy().Set("sparesCompressionBars", sparesCompressionBars()));
    }
}
