using RcRules.Design.Ratings;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design;

/// <summary>Finds the greatest live load that each member of a design can take.</summary>
public sealed class Rater(Checker checker, Comparer comparer)
{
    /// <summary>Checks the design as it is given, and adds a <see cref="Rating"/> to each member and to a building.</summary>
    public Report Rate(DesignFile design, RuleSet rules, RunOptions? options = null) =>
        new MemberRatings(new(design, rules, options)).AddTo(checker.Check(design, rules, Quiet(options)));

    /// <summary>Compares the design under several editions, and rates it under each.</summary>
    public Comparison Compare(DesignFile design, IReadOnlyList<RuleSet> editions, RunOptions? options = null)
    {
        var comparison = comparer.Compare(design, editions, size: false, Quiet(options));
        return comparison with
        {
            Reports =
            [
                .. comparison.Reports.Zip(editions, (report, rules) => new MemberRatings(new(design, rules, options)).AddTo(report)),
            ],
        };
    }

    // The one check as given is quick beside the ratings, so only they tell of progress.
    private static RunOptions Quiet(RunOptions? options) => (options ?? new()) with { Progress = null };
}
