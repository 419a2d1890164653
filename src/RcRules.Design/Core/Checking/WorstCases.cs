using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A base may have hundreds of cases. Only those that govern go to the report, unless it asks for all.</summary>
internal static class WorstCases
{
    /// <summary>The case with the greatest effect, or every case.</summary>
    public static IEnumerable<T> Governing<T>(this Calculation calculation, IReadOnlyList<T> cases, Func<T, double> effect)
        where T : class => cases.Count == 0 || calculation.ShowsAllCases() ? cases : [cases.MaxBy(effect)!];

    /// <summary>Checks a topic in the case that is worst for each of its rules.</summary>
    public static void CheckWorst(this Calculation calculation, string topic, IEnumerable<(Facts Facts, string Name)> cases, At at)
    {
        foreach (var (facts, name) in calculation.ShowsAllCases() ? cases : Worst(calculation.Provisions(topic), cases))
        {
            calculation.Check(topic, facts, at with { Combination = name });
        }
    }

    private static bool ShowsAllCases(this Calculation calculation) => calculation.IsReported && calculation.Run.Options.AllCases;

    private static IEnumerable<(Facts, string)> Worst(Provisions provisions, IEnumerable<(Facts Facts, string Name)> cases)
    {
        (double Severity, (Facts, string) Case)[]? worst = null;
        foreach (var each in cases)
        {
            var sheet = provisions.Screen(each.Facts);
            worst ??= [.. Enumerable.Repeat((double.NegativeInfinity, each), sheet.RuleCount)];
            for (var i = 0; i < worst.Length; i++)
            {
                var severity = sheet.Status(i) switch
                {
                    CheckStatus.NotApplicable => -1,
                    CheckStatus.NotChecked => 1,
                    _ => sheet.Ratio(i),
                };
                worst[i] = severity > worst[i].Severity + 1e-12 ? (severity, each) : worst[i];
            }
        }

        return (worst ?? []).Select(rule => rule.Case).Distinct();
    }
}
