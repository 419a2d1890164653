using RcRules.Model;

namespace RcRules.Design.Ratings;

/// <summary>
/// Finds the greatest factor on live load that a member passes, by checking it again and again. Any live load may be absent, so a member
/// that fails under one factor fails under every greater one.
/// </summary>
internal sealed class FactorSearch(Func<double, IReadOnlyList<CheckResult>> checksAt)
{
    /// <summary>Factors are whole thousandths, rounded down.</summary>
    private const int Steps = 1_000;

    private const int Greatest = 10_000 * Steps;
    private const int Growth = 4;

    // Ratios run nearly straight with the factor. Where they do not, halving the range takes over.
    private const int MostEstimates = 6;

    // Where some check can never be made, only a failure bounds the factor. Otherwise one that can no longer be made does too.
    private bool _isUpperBound;

    public Rating Run()
    {
        // A trace of live load keeps the combinations that hold it, which none at all would drop.
        var passing = new Trial(0, checksAt(1e-9));
        List<CheckResult> neverMade = [.. passing.Checks.Where(check => check.Status == CheckStatus.NotChecked && Limits(check))];
        _isUpperBound = neverMade.Count > 0;
        var failing = Limit(passing) is null ? null : passing;
        var before = passing;
        for (var count = 0; failing is null ? passing.Step < Greatest : failing.Step > passing.Step + 1; count++)
        {
            var step = Next(before, passing, failing, isEstimated: count < MostEstimates);
            var trial = new Trial(step, checksAt((double)step / Steps));
            (before, passing, failing) = Limit(trial) is null ? (passing, trial, failing) : (before, passing, trial);
        }

        return new(failing is null ? null : (double)passing.Step / Steps)
        {
            Limit = failing is null ? null : Limit(failing),
            Reason =
                failing is not null ? null
                : _isUpperBound ? "Its strength cannot be checked."
                : "Live load does not limit it.",
            NotChecked = [.. neverMade.DistinctBy(check => check.Id)],
            DetailingFaults =
            [
                .. (failing is null ? checksAt(1) : passing.Checks)
                    .Where(check => check.Status == CheckStatus.Fail && !Limits(check))
                    .OrderByDescending(check => check.Severity)
                    .DistinctBy(check => check.Id),
            ],
        };
    }

    private static bool Limits(CheckResult check) => check.Kind != CheckKind.Detailing;

    private static int Next(Trial before, Trial passing, Trial? failing, bool isEstimated)
    {
        if (failing is not null)
        {
            var estimate = isEstimated ? Crossing(passing, failing) : null;
            return (int)Math.Clamp(estimate ?? (passing.Step + failing.Step) / 2.0, passing.Step + 1, failing.Step - 1);
        }

        var further = (isEstimated ? Crossing(before, passing) : null) ?? (Growth * passing.Step);
        return passing.Step == 0
            ? Steps
            : (int)Math.Clamp(further, passing.Step + 1, Math.Min(Greatest, Growth * Growth * (double)passing.Step));
    }

    /// <summary>The step at which the first of the ratios would reach 1, if each ran straight through two trials.</summary>
    private static double? Crossing(Trial lower, Trial upper)
    {
        var from = lower.Checks.Where(Limits).ToLookup(check => (check.Id, check.Case), check => check.Ratio);
        return upper
            .Checks.Where(Limits)
            .Select(check => (Low: from[(check.Id, check.Case)].Max(), High: check.Ratio))
            .Where(ratio => ratio.High > ratio.Low + 1e-9 && double.IsFinite(ratio.High.Value))
            .Min(ratio => lower.Step + ((upper.Step - lower.Step) * (1 - ratio.Low) / (ratio.High - ratio.Low)));
    }

    private CheckResult? Limit(Trial trial) =>
        trial
            .Checks.Where(Limits)
            .Where(check => check.Status == CheckStatus.Fail || (check.Status == CheckStatus.NotChecked && !_isUpperBound))
            .MaxBy(check => check.Severity);

    private sealed record Trial(int Step, IReadOnlyList<CheckResult> Checks);
}
