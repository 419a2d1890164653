using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>Finds what a rule set lacks of the capabilities that it covers. Each gap leaves some checks not made.</summary>
internal static class ContractGaps
{
    public static IEnumerable<InputProblem> Of(Coverage coverage) => coverage.Topics.SelectMany(needs => In(coverage, needs)).Distinct();

    private static IEnumerable<InputProblem> In(Coverage coverage, TopicContract needs)
    {
        var rules = coverage.Rules;
        if (rules.FindTopic(needs.Name) is not { } topic)
        {
            return !needs.IsOptional
                ?
                [
                    new(
                        $"the topic '{needs.Name}' is missing; it is part of '{needs.Capability.Name}'.",
                        new(coverage.Whole.Files.Location)
                    ),
                ]
                : [];
        }

        var missing = coverage
            .RequiredRules(needs)
            .Except(topic.Rules.Select(rule => rule.Id))
            .Select(id => $"the rule '{id}'")
            .Concat(
                needs
                    .Values.Keys.Where(name => Enum.GetValues<CodeForm>().Any(form => rules.For(topic.Name, form).Find(name) is null))
                    .Select(name => $"the value '{name}'")
            )
            .Concat(needs.Tables.SelectMany(table => MissingOfTable(topic, table.Key, table.Value)));
        return missing
            .Select(what => new InputProblem($"{what} is missing.", topic.Place, topic.Name))
            .Concat(FactsNotGiven(coverage, topic, needs));
    }

    private static IEnumerable<string> MissingOfTable(Topic topic, string name, List<string> columns) =>
        topic.Tables.FirstOrDefault(table => table.Name == name) is { } found
            ? columns.Except(found.Columns).Select(column => $"the column '{column}' of the table '{name}'")
            : [$"the table '{name}'"];

    // A fact that says why it is missing is meant: it is how a rule hands a case to the engineer.
    private static IEnumerable<InputProblem> FactsNotGiven(Coverage coverage, Topic topic, TopicContract needs)
    {
        var scope = coverage.Rules.ScopeOf(topic.Name);
        var parts = topic.Rules.SelectMany(rule => rule.Parts).Where(_ => needs.IsChecked).ToList();
        return Enum.GetValues<CodeForm>()
            .SelectMany(form => scope.Needed(parts.SelectMany(part => part.In(form).Names).Concat(needs.Values.Keys), form))
            .OfType<FactDefinition>()
            .ExceptBy(coverage.OwnFacts(), fact => fact.Name)
            .Where(fact => fact.Missing is null && !needs.Facts.ContainsKey(fact.Name))
            .Select(fact => new InputProblem(
                $"the checker never gives this fact to the topic '{topic.Name}'.{Spelling.Suggestion(fact.Name, needs.Facts.Keys)}",
                fact.Place,
                fact.Name
            ));
    }
}
