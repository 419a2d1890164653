using RcRules.Design;
using RcRules.Engine;
using RcRules.Model;
using RcRules.Reports.Text;

namespace RcRules.Cli.Rules;

/// <summary>Validates rule sets, and runs their examples.</summary>
internal static class RuleTrials
{
    public static void Validate(TextPage page, IReadOnlyList<RuleSet> sets)
    {
        if (sets.SelectMany(Problems).Distinct().ToList() is { Count: > 0 } problems)
        {
            throw new InputException(problems);
        }

        foreach (var set in sets)
        {
            var rules = set.Topics.Sum(topic => topic.Rules.Count);
            page.Line($"{set.Id} is valid: {set.TopicNames.Count} topics, {rules} rules, {RuleExamples.Of(set).Count} examples.");
            if (RuleContract.NotCovered(set) is { Count: > 0 } lacking)
            {
                page.Line($"It does not cover {string.Join(", ", lacking)}; 'rcrules rules upgrade' adds them.", 2);
            }
        }
    }

    public static int Test(TextPage page, IReadOnlyList<RuleSet> sets)
    {
        List<ExampleResult> all = [];
        foreach (var set in sets)
        {
            var results = RuleExamples.Run(set);
            foreach (var result in results.Where(result => !result.Passed))
            {
                page.Line(new($"FAIL {result.Example.Place}: {result.Example.Name}", Tone.Bad));
                foreach (var difference in result.Differences)
                {
                    page.Line(difference, 2);
                }
            }

            var passed = results.Count(result => result.Passed);
            page.Line(results.Count == 0 ? $"{set.Id}: no examples" : $"{set.Id}: {passed} of {results.Count} examples pass");
            all.AddRange(results);
        }

        // A run that tested nothing has shown nothing.
        return all.Count > 0 && all.TrueForAll(result => result.Passed) ? ExitStatus.Pass : ExitStatus.Fail;
    }

    // The contract can be held only to a set that loads.
    private static IEnumerable<InputProblem> Problems(RuleSet set) =>
        set.Validate() is { Count: > 0 } problems ? problems : RuleContract.Faults(set).Concat(RuleContract.Gaps(set));
}
