using System.Text.RegularExpressions;
using RcRules.Design.Shared.Development;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Comparing;

/// <summary>A member under one edition, and one of its checks; null where it was not made.</summary>
internal sealed record CheckUnder(EditionRun Run, MemberResult Member, CheckResult? Check)
{
    public string Edition => Run.Id;
}

/// <summary>Puts into words why a check differs between two editions. It always gives at least one cause.</summary>
internal sealed partial class Causes(CheckUnder earlier, CheckUnder later, UnitSystem units)
{
    // Two formulas this short say more side by side than a list of the symbols that one of them adds.
    private const int ShortFormula = 24;

    private const double Slight = 1e-3;

    public IEnumerable<Cause> Find() =>
        (earlier.Check, later.Check) switch
        {
            (null, { } made) when CouldMake(earlier, made, later) => Reached(made, later, earlier),
            ({ } made, null) when CouldMake(later, made, earlier) => Reached(made, earlier, later),
            (null, { } added) => [Cause(added.Clause, $"{added.Clause} adds this check; {earlier.Edition} has none")],
            ({ } dropped, null) => [Cause(dropped.Clause, $"{later.Edition} has no check like {dropped.Clause} of {earlier.Edition}")],
            var (before, after) => Traced(before!, after!).Distinct().DefaultIfEmpty(Untraced(before!, after!)),
        };

    /// <summary>Whether an edition that did not make a check has its rule all the same. One that no rule makes is the checker's own.</summary>
    private static bool CouldMake(CheckUnder without, CheckResult made, CheckUnder with)
    {
        var topics = with.Run.Rules?.Topics.Where(topic => topic.Rules.Any(rule => rule.Id == made.Id && rule.Title == made.Title)).ToList()
            ?? [];
        return topics.Count == 0
            || topics.Exists(topic => without.Run.Rules?.FindTopic(topic.Name)?.Rules.Any(rule => rule.Id == made.Id) == true);
    }

    /// <summary>Why a check that both editions have is made under only one.</summary>
    private IEnumerable<Cause> Reached(CheckResult made, CheckUnder with, CheckUnder without)
    {
        if (made.Status == CheckStatus.NotChecked)
        {
            return [Cause(null, $"it arises only under {with.Edition}, and cannot be checked there ({made.Reason?.TrimEnd('.')})")];
        }

        var only = $"{made.Clause} is reached only under {with.Edition}";
        if (made.CalledFor is not { } calledFor)
        {
            return [Cause(made.Clause, $"{only}; {without.Edition} has such a check too, but does not call for it in this member")];
        }

        // The provision behind it is the one that moved the check which called for this one.
        CheckUnder Calling(CheckUnder side) =>
            side with
            {
                Check = side.Member.Checks.FirstOrDefault(check => check.Id == calledFor.CheckId && check.Case == made.Case),
            };
        var (before, after) = (Calling(earlier), Calling(later));
        var behind = before.Check is null || after.Check is null ? [] : new Causes(before, after, units).Traced(before.Check, after.Check);
        return behind
            .Select(cause => cause with { Text = $"{cause.Text}, so {calledFor.State}, and {only}" })
            .DefaultIfEmpty(Cause(made.Clause, $"{only}, where {calledFor.State} to pass {calledFor.CheckId}"));
    }

    private static string Listed(IEnumerable<string> symbols) =>
        symbols.Select(FormulaText.Plain).ToList() is [_, .., var last] all
            ? $"{string.Join(", ", all.SkipLast(1))} and {last}"
            : FormulaText.Plain(symbols.Single());

    private static string Name(Step step) => step.Symbol is "demand" or "capacity" ? $"the {step.Symbol}" : FormulaText.Plain(step.Symbol);

    private IEnumerable<Cause> Traced(CheckResult before, CheckResult after)
    {
        if (before.Status == CheckStatus.NotChecked || after.Status == CheckStatus.NotChecked)
        {
            yield break;
        }

        var changes = TraceDiff.Between(before.Steps(), after.Steps(), units.Form());
        foreach (var change in changes.Where(change => change is { Before: not null, After: not null }))
        {
            var clause = change.Clause ?? after.Clause;
            yield return Cause(clause, $"{Lead([change])}: {clause} {Provision(change)}");
        }

        // A changed provision also nudges what the solver finds, by less than is worth a line of its own.
        var hasProvision = changes.Any(change => change is { Before: not null, After: not null });
        var facts = changes
            .Where(change => (change.Before is null || change.After is null) && !(hasProvision && IsSlight(change.Root)))
            .ToList();
        if (facts.Count > 0)
        {
            var (clause, reason) = WhyFactsDiffer(before, after, facts);
            yield return Cause(clause, $"{Lead(facts)}: {reason}");
        }
    }

    private static bool IsSlight(StepPair pair) =>
        Math.Abs(pair.After.Value.Value - pair.Before.Value.Value) < Slight * Math.Abs(pair.Before.Value.Value);

    /// <summary>A combination without the number of its equation: "1.2D + 1.6L".</summary>
    private static string? Factors(string? combination) => combination is null ? null : EquationNumber().Replace(combination, "");

    [GeneratedRegex(@" \([^()]*(\([^()]*\))?\)")]
    private static partial Regex EquationNumber();

    /// <summary>The values that an engineer knows, then the steps behind them: "φVn 4.93 → 3.286 kip, as φ 0.75 → 0.5".</summary>
    private string Lead(List<StepChange> changes)
    {
        var known = changes.Select(change => Move(change.Known)).Distinct().ToList();
        var roots = changes.Select(change => Move(change.Root)).Except(known).ToList();
        return string.Join(", ", known) + (roots.Count > 0 ? $", as {string.Join(", ", roots)}" : "");
    }

    private static string Provision(StepChange change)
    {
        string before = FormulaText.Symbols(change.Before!),
            after = FormulaText.Symbols(change.After!);
        if (
            change.Added.Count > 0
            && Math.Max(before.Length, after.Length) > ShortFormula
            && change.Root.After.Value.Measure != Measure.Flag
        )
        {
            return $"adds {Listed(change.Added)}{(change.Dropped.Count > 0 ? $", and drops {Listed(change.Dropped)}" : "")}";
        }

        var since = change
            .Root.After.Conditions.Select(FormulaText.Symbols)
            .Except(change.Root.Before.Conditions.Select(FormulaText.Symbols))
            .ToList();
        return $"gives {after} in place of {before}{(since.Count > 0 ? $", since {string.Join(" and ", since)}" : "")}";
    }

    /// <summary>A fact comes from outside the check: from the sizer, from the factored loads or from the analysis.</summary>
    private (string? Clause, string Reason) WhyFactsDiffer(CheckResult before, CheckResult after, List<StepChange> facts)
    {
        List<string> reasons = [];
        if (Factors(before.Combination) != Factors(after.Combination) && after.Combination is not null)
        {
            reasons.Add($"the load combination is {after.Combination} in place of {before.Combination ?? "the given forces"}");
        }

        if (Resized() is { Count: > 0 } fields)
        {
            reasons.Add($"the member is sized differently ({string.Join(", ", fields)})");
        }

        var clause = facts.Select(fact => fact.Clause).FirstOrDefault(each => each is not null);
        return (
            clause,
            reasons.Count > 0 ? string.Join(", and ", reasons)
            : clause is not null ? $"from {clause}"
            : $"from the analysis{(ChangedWorkings().FirstOrDefault() is { } first ? $", whose workings first differ at {first}" : "")}"
        );
    }

    // The lengths of bars are a result, and feed no check.
    private IEnumerable<string> ChangedWorkings() =>
        from before in earlier.Member.Workings
        where before.Title != Anchorage.LengthsTitle
        join after in later.Member.Workings on before.Title equals after.Title
        from rows in before.Rows.Zip(after.Rows)
        from cell in rows.First.Zip(rows.Second, after.Columns)
        where cell is { First.Quantity: { } old, Second.Quantity: { } now } && TraceDiff.Differ(old.Value, now.Value)
        select $"“{after.Title}” ({cell.Third} {cell.First.Show(units)} → {cell.Second.Show(units)})";

    private List<string> Resized()
    {
        string Chosen(CheckUnder side, string name) =>
            side.Member.Sizing?.Chosen.Where(field => field.Field.Name == name).Select(field => ValueText.Of(field, units)).FirstOrDefault()
            ?? "none";

        return
        [
            .. new[] { earlier, later }
                .SelectMany(side => side.Member.Sizing?.Chosen ?? [])
                .Select(field => field.Field.Name)
                .Distinct()
                .Where(name => Chosen(earlier, name) != Chosen(later, name)),
        ];
    }

    private Cause Untraced(CheckResult before, CheckResult after)
    {
        string Outcome(CheckUnder side, CheckResult check) =>
            check.Status switch
            {
                CheckStatus.NotChecked => $"it cannot be checked under {side.Edition} ({check.Reason?.TrimEnd('.')})",
                CheckStatus.NotApplicable =>
                    $"{check.Clause} of {side.Edition} does not apply{(check.Reason is { } why ? $" ({why.TrimEnd('.')})" : "")}",
                _ => $"{check.Clause} of {side.Edition} sets {check.Demand?.Text(units)} against {check.Capacity?.Text(units)}",
            };

        return Cause(after.Clause, $"{Outcome(earlier, before)}, while {Outcome(later, after)}");
    }

    /// <summary>"Vc 6.573 → 3.541 kip", with as many figures as it takes to tell the two apart.</summary>
    private string Move(StepPair pair)
    {
        Quantity before = pair.Before.Value,
            after = pair.After.Value;
        if (after.Measure == Measure.Flag)
        {
            var name = pair.After.Name == "applies" ? "it applies" : Name(pair.After);
            return $"whether {name}, {before.Text(units)} → {after.Text(units)}";
        }

        var figures = before.Text(units) == after.Text(units) ? 6 : 4;
        string Number(Quantity value) => NumberText.Rounded(value.In(units), figures);
        return $"{Name(pair.After)} {Number(before)} → {Number(after)} {after.UnitIn(units).Name}".TrimEnd();
    }

    private Cause Cause(string? clause, string text) => new(earlier.Edition, later.Edition, clause, text);
}
