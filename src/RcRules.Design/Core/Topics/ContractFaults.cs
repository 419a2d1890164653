using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>Finds what makes a rule set unfit for use: its author would trust something that has no effect, or the wrong one.</summary>
internal static class ContractFaults
{
    public static IEnumerable<InputProblem> Of(Coverage coverage) =>
        UnknownCapabilities(coverage)
            .Concat(IdleRules(coverage))
            .Concat(coverage.Topics.SelectMany(topic => WrongMeasures(coverage.Rules, topic)))
            .Distinct();

    private static IEnumerable<InputProblem> UnknownCapabilities(Coverage coverage)
    {
        List<string> known = [.. coverage.OfItsKind.Select(capability => capability.Name)];
        return (coverage.Whole.Manifest.Covers ?? [])
            .Except(known)
            .Select(name => new InputProblem(
                $"this release has no capability '{name}', so its checks would not be made.{Spelling.Suggestion(name, known)}",
                new(coverage.Whole.Files.PathOf(Manifest.FileName)),
                Field: "Covers"
            ));
    }

    private static IEnumerable<InputProblem> IdleRules(Coverage coverage) =>
        from topic in coverage.Rules.Topics
        let why = WhyIdle(coverage, topic)
        where why is not null
        from rule in topic.Rules
        select new InputProblem($"this rule would never run: {why}", rule.Place, rule.Id);

    private static string? WhyIdle(Coverage coverage, Topic topic)
    {
        var made = coverage.Topics.Where(each => each.IsChecked).Select(each => each.Name).ToList();
        if (made.Contains(topic.Name))
        {
            return null;
        }

        if (!Contract.Topics.TryGetValue(topic.Name, out var needs))
        {
            return $"no member is checked by a topic '{topic.Name}'.{Spelling.Suggestion(topic.Name, made)}";
        }

        if (needs.IsChecked && coverage.OfItsKind.Contains(needs.Capability))
        {
            return $"its topic belongs to '{needs.Capability.Name}', which the manifest's Covers does not list.";
        }

        var user = made.Find(name => coverage.Rules.FindTopic(name)?.Uses.Contains(topic.Name) == true);
        return $"the topic '{topic.Name}' only gives values. Move the rule to a topic that is checked{(user is null ? "" : $", such as '{user}'")}.";
    }

    private static IEnumerable<InputProblem> WrongMeasures(RuleSet rules, TopicContract needs)
    {
        if (rules.FindTopic(needs.Name) is null)
        {
            return [];
        }

        var scope = rules.ScopeOf(needs.Name);
        return needs
            .Facts.Where(fact => scope.Find(fact.Key) is FactDefinition)
            .Concat(needs.Values.Where(value => scope.Find(value.Key) is not null))
            .Where(named => named.Value is not null)
            .Select(named => (Found: scope[named.Key], Wanted: named.Value!.Value))
            .Where(each => !HaveSameUnits(each.Found.Measure, each.Wanted))
            .Select(each => new InputProblem(
                $"the checker takes this as '{RuleWords.Of(each.Wanted)}'; as '{RuleWords.Of(each.Found.Measure)}' it would be in other units.",
                each.Found.Place,
                each.Found.Name,
                "Measure"
            ));
    }

    private static bool HaveSameUnits(Measure one, Measure other) =>
        (one == Measure.Flag) == (other == Measure.Flag)
        && Enum.GetValues<CodeForm>().All(form => one.InFormulas(form).Size == other.InFormulas(form).Size);
}
