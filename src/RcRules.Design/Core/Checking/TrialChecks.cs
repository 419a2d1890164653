namespace RcRules.Design.Core.Checking;

/// <summary>Checks that are tried on the side, and leave no mark on a calculation unless their outcome calls for one.</summary>
internal static class TrialChecks
{
    public static IReadOnlyList<Objection> ObjectionsTo(this Calculation calculation, Action<Calculation> checks)
    {
        var screening = calculation.NewScreening();
        checks(screening);
        return screening.Objections;
    }

    public static bool WouldPass(this Calculation calculation, Action<Calculation> checks) => calculation.ObjectionsTo(checks).Count == 0;

    /// <summary>Makes the member incomplete for want of an input. No size need cure that, so a search is not told.</summary>
    public static void AskFor(this Calculation calculation, string sentence, At at)
    {
        if (calculation.IsReported)
        {
            calculation.NotChecked(Calculation.InputSufficient, "The file says what strength and stability depend on", sentence, at);
        }
    }

    /// <summary>
    /// Holds a member to the worst value of an input. A search takes its objections. A report asks for the input, unless the member
    /// does not pass as given either.
    /// </summary>
    public static void HoldToWorst(this Calculation calculation, Action<Calculation> worst, Action<Calculation> asGiven, string ask, At at)
    {
        if (calculation.WouldPass(worst))
        {
            return;
        }

        if (!calculation.IsReported)
        {
            worst(calculation);
        }
        else if (calculation.WouldPass(asGiven))
        {
            calculation.AskFor(ask, at);
        }
    }
}
