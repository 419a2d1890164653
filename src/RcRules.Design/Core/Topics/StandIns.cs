using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>
/// Puts something undefined in the place of each rule or value that a set lacks. Whatever needs it is then not checked, and says
/// why, while the other checks are still made. Nothing is ever taken from another set: the hash would not say what was used.
/// </summary>
internal static class StandIns
{
    private static readonly SourcePlace Nowhere = new("");

    public static bool IsStandIn(this RuleDefinition rule) => ReferenceEquals(rule.Place, Nowhere);

    public static Provisions For(Coverage coverage, TopicContract needs, CodeForm form)
    {
        var (rules, isCovered) = (coverage.Rules, coverage.Covers(needs.Name));
        var topic = isCovered ? rules.FindTopic(needs.Name) : null;
        var own = topic is null ? null : rules.For(topic.Name, form);
        List<string> lackedRules = [.. coverage.RequiredRules(needs).Except(topic?.Rules.Select(rule => rule.Id) ?? [])];
        var lackedValues = needs.Values.Where(value => own?.Find(value.Key) is null).ToList();
        if (own is not null && lackedRules.Count + lackedValues.Count == 0)
        {
            return own;
        }

        List<FactDefinition> facts = [];
        ValueDefinition Undefined(string name, Measure measure, string what)
        {
            var reason =
                !isCovered ? $"The rule set {rules.Id} does not cover {needs.Capability.Title}."
                : topic is null ? $"The rule set {rules.Id} has no topic '{needs.Name}', and so no {what}."
                : $"The rule set {rules.Id} has no {what}.";
            facts.Add(new($"lacking{NumberText.Exact(facts.Count)}", name, what, measure, Nowhere, reason));
            RuleFormula formula = new(facts[^1].Name);
            return new(name, name, what, measure, Nowhere, formula, formula) { Corroborated = Corroboration.Both };
        }

        RuleDefinition Rule(string id)
        {
            var side = Undefined("ratio", Measure.Number, $"rule {id}");
            return new(id, "A check that the rule set lacks", "", CheckKind.Strength, Nowhere, side, side)
            {
                Corroborated = Corroboration.Both,
            };
        }

        List<RuleDefinition> standInRules = [.. lackedRules.Select(Rule)];
        List<ValueDefinition> standInValues =
        [
            .. lackedValues.Select(value => Undefined(value.Key, value.Value ?? default, $"value {value.Key}")),
        ];
        topic ??= new(needs.Name, needs.Name, Nowhere);
        return rules.For(
            topic with
            {
                Facts = [.. topic.Facts, .. facts],
                Values = [.. topic.Values, .. standInValues],
                Rules = [.. topic.Rules, .. standInRules],
            },
            form
        );
    }
}
