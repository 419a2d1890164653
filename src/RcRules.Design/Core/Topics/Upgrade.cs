using Newtonsoft.Json.Linq;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>Copies into a whole rule set what it lacks, from another. Whatever the set already has stays as it is.</summary>
internal sealed class Upgrade
{
    private const string TopicKey = "WorkflowName";

    private readonly RuleSet _rules;
    private readonly RuleSet _from;
    private readonly HashSet<(string Topic, string Name)> _copied = [];

    public Upgrade(RuleSet rules, RuleSet from)
    {
        (_rules, _from) = (rules, from);
        var (coverage, source) = (Coverage.Of(rules), Coverage.Of(from));
        if (!source.Covered.IsSubsetOf(coverage.Covered))
        {
            ListCapabilities(coverage, source);
        }

        foreach (var needs in source.Topics)
        {
            var own = rules.FindTopic(needs.Name);
            if (own is null)
            {
                CopyTopic(needs.Name);
            }
            else if (!coverage.Covers(needs.Name))
            {
                throw new InputException(
                    new InputProblem(
                        $"'{needs.Capability.Name}' brings a topic of this name; rename yours, or list that in Covers.",
                        own.Place,
                        own.Name
                    )
                );
            }
            else
            {
                Complete(own, needs, source.RequiredRules(needs).Intersect(coverage.RequiredRules(needs)));
            }
        }
    }

    /// <summary>The new text of each file that is added or changed.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>What was copied, a phrase each.</summary>
    public List<string> Added { get; } = [];

    private void ListCapabilities(Coverage coverage, Coverage source)
    {
        var listed = _rules.Manifest.Covers ?? [];
        var all = coverage.OfItsKind.Where(capability => coverage.Covered.Contains(capability) || source.Covered.Contains(capability));
        foreach (var name in all.Select(capability => capability.Name).Except(listed).Reverse())
        {
            Insert(Manifest.FileName, "Covers", name, after: "Version");
        }

        Added.AddRange(all.Except(coverage.Covered).Select(capability => $"the capability '{capability.Name}'"));
    }

    private void CopyTopic(string name)
    {
        var file = RuleFiles.FileOf(name);
        if (_rules.FindTopic(name) is not null || _from.FindTopic(name) is not { } topic || !Files.TryAdd(file, _from.Files.Text(file)))
        {
            return;
        }

        // Its examples are not copied: they hold for the source's formulas, and it may use the set's own.
        Added.Add($"the topic '{name}'");
        foreach (var used in topic.Uses)
        {
            CopyTopic(used);
        }

        CopyWhatIsNamed(name, topic.Values.Concat(topic.Rules.SelectMany(rule => rule.Parts)), topic.Rules.SelectMany(rule => rule.Show));
    }

    private void Complete(Topic own, TopicContract needs, IEnumerable<string> required)
    {
        var source = _from.FindTopic(own.Name)!;
        foreach (var rule in source.Rules.IntersectBy(required.Except(own.Rules.Select(rule => rule.Id)), rule => rule.Id))
        {
            CopyEntry(own.Name, "Rules", "RuleName", rule.Id, "rule");
            CopyWhatIsNamed(own.Name, rule.Parts, rule.Show);
        }

        foreach (
            var table in source.Tables.IntersectBy(needs.Tables.Keys.Except(own.Tables.Select(table => table.Name)), table => table.Name)
        )
        {
            CopyEntry(own.Name, "Tables", "Name", table.Name, "table");
        }

        CopyWhatIsNamed(own.Name, [], needs.Values.Keys);
    }

    private void CopyWhatIsNamed(string topic, IEnumerable<ValueDefinition> formulas, IEnumerable<string> names)
    {
        foreach (var name in formulas.SelectMany(value => value.InchPound.Names.Concat(value.Metric.Names)).Concat(names))
        {
            if (!IsKnown(topic, name) && Find(topic, name) is var (home, definition))
            {
                Copy(topic, home, definition);
            }
        }
    }

    // It goes where the source has it, if the topic that needs it can see that far.
    private void Copy(string topic, string home, NamedDefinition definition)
    {
        var target = Reach(topic).Contains(home) ? home : topic;
        if (_copied.Add((target, definition.Name)))
        {
            var (list, what) = definition is FactDefinition ? ("Facts", "fact") : ("GlobalParams", "value");
            CopyEntry(target, list, "Name", definition.Name, what, home);
            CopyWhatIsNamed(target, definition is ValueDefinition value ? [value] : [], []);
        }
    }

    private bool IsKnown(string topic, string name) =>
        Reach(topic).Any(each => _copied.Contains((each, name)) || Definitions(Present(each)).Any(known => known.Name == name));

    private (string Home, NamedDefinition Definition)? Find(string topic, string name) =>
        _from.ScopeOf(topic).Find(name) is { } definition
            ? (_from.Topics.First(each => Definitions(each).Any(own => ReferenceEquals(own, definition))).Name, definition)
            : null;

    private static IEnumerable<NamedDefinition> Definitions(Topic topic) => topic.Facts.Concat<NamedDefinition>(topic.Values);

    private Topic Present(string topic) => _rules.FindTopic(topic) ?? _from.FindTopic(topic)!;

    /// <summary>A topic and all that it uses.</summary>
    private List<string> Reach(string topic)
    {
        List<string> reached = [topic];
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. Present(reached[i]).Uses.Except(reached)]);
        }

        return reached;
    }

    private void CopyEntry(string topic, string list, string key, string name, string what, string? home = null)
    {
        var entries = RuleFileText.Parse(_from.Files.Text(RuleFiles.FileOf(home ?? topic)))[list]!;
        Insert(RuleFiles.FileOf(topic), list, entries.OfType<JObject>().First(entry => (string?)entry[key] == name), after: TopicKey);
        Added.Add($"the {what} '{name}' in '{topic}'");
    }

    private void Insert(string file, string list, JToken item, string after) =>
        Files[file] = RuleFileText.WithItem(Files.GetValueOrDefault(file) ?? _rules.Files.Text(file), list, item, after);
}
