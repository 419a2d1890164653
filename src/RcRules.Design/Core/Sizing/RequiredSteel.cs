using RcRules.Design.Core.Checking;

namespace RcRules.Design.Core.Sizing;

/// <summary>Finds "As required" by asking the rules, so that it follows an edited rule as the chosen bars do.</summary>
internal static class RequiredSteel
{
    private const int Halvings = 24;

    public static double Least(Screening screening, double provided, Action<double, Calculation> check)
    {
        double scant = 0,
            enough = provided;
        for (var i = 0; i < Halvings; i++)
        {
            var area = (scant + enough) / 2;
            check(area, screening.Clear());
            (scant, enough) = screening.Objections.Any(IsTooLittle) ? (area, enough) : (scant, area);
        }

        return scant == 0 ? 0 : enough;
    }

    public static bool IsTooLittle(Objection objection) => objection is { WantsMoreSteel: true, IsFailure: true };
}
