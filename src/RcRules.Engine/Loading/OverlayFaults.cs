using RcRules.Model;

namespace RcRules.Engine.Loading;

/// <summary>Finds amendments that would change nothing, such as a misspelt name. Their author believes that they are in force.</summary>
internal static class OverlayFaults
{
    public static IEnumerable<InputProblem> Find(RuleSet amended, IReadOnlyList<Topic> topics)
    {
        var named = topics
            .SelectMany(topic => topic.Values.Concat(topic.Rules.SelectMany(rule => rule.Parts)))
            .SelectMany(value => value.InchPound.Names.Concat(value.Metric.Names))
            .Concat(topics.SelectMany(topic => topic.Rules).SelectMany(rule => rule.Show))
            .Concat(topics.SelectMany(topic => topic.Site).Select(entry => entry.Reads).OfType<string>())
            .ToHashSet();
        foreach (var topic in topics)
        {
            var original = amended.FindTopic(topic.Name);
            if (original is null && topic.Rules.Count > 0)
            {
                yield return new(
                    $"{amended.Id} has no such topic, so no member would be checked by these rules; add them to one of its topics."
                        + Spelling.Suggestion(topic.Name, amended.TopicNames),
                    topic.Place,
                    topic.Name,
                    "WorkflowName"
                );
                continue;
            }

            List<string> known =
            [
                .. original?.Values.Select(value => value.Name) ?? [],
                .. original?.Tables.Select(table => table.Name) ?? [],
                .. topic.Site.OfType<SiteLookup>().Select(lookup => lookup.Table),
            ];
            var added = topic
                .Values.Where(value => !named.Contains(value.Name))
                .Select(value => (value.Name, value.Place))
                .Concat(topic.Tables.Select(table => (table.Name, table.Place)))
                .Where(entry => !known.Contains(entry.Name));
            foreach (var (name, place) in added)
            {
                yield return new(
                    $"it amends nothing in this topic of {amended.Id}, and no formula names it.{Spelling.Suggestion(name, known)}",
                    place,
                    name,
                    "Name"
                );
            }
        }
    }
}
