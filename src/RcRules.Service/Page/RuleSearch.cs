using RcRules.Engine;

namespace RcRules.Service.Page;

/// <summary>The part of a rule set that the browser shows: what a search finds in every topic, or else one topic.</summary>
internal sealed record RuleSearch(RuleSet Rules, string? TopicName, string? Words)
{
    private const string FirstShown = "flexure";

    public bool IsSearch => !string.IsNullOrWhiteSpace(Words);

    public Topic? Current =>
        IsSearch ? null : Rules.Topics.FirstOrDefault(topic => topic.Name == (TopicName ?? FirstShown)) ?? Rules.Topics.FirstOrDefault();

    public IReadOnlyList<Topic> Found =>
        Current is { } topic
            ? [topic]
            :
            [
                .. Rules
                    .Topics.Select(Narrowed)
                    .Where(found => found.Rules.Count + found.Values.Count + found.Tables.Count + found.Site.Count > 0),
            ];

    // A check's id finds that check alone, and not also those whose ids end in it.
    private bool IsId { get; } = Rules.Topics.Any(topic => topic.Rules.Any(rule => rule.Id == Words));

    private bool Finds(RuleDefinition rule) =>
        IsId ? rule.Id == Words : PageText.Matches(Words, [rule.Id, rule.Title, rule.Clause, .. rule.ClauseFor.Values]);

    private Topic Narrowed(Topic topic) =>
        topic with
        {
            Rules = [.. topic.Rules.Where(Finds)],
            Values = [.. topic.Values.Where(value => PageText.Matches(Words, value.Name, value.Title, value.Clause))],
            Tables = [.. topic.Tables.Where(table => PageText.Matches(Words, table.Name, table.Title, table.Clause))],
            Site = [.. topic.Site.Where(entry => PageText.Matches(Words, entry.Name, entry.Title))],
        };
}
