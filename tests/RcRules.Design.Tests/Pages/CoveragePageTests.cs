using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;
using RcRules.Tests;
using static RcRules.Design.Tests.Pages.GeneratedPage;

namespace RcRules.Design.Tests.Pages;

public class CoveragePageTests
{
    private static readonly List<RuleSet> Editions = [.. Designs.Editions.Select(Designs.Rules)];

    private static readonly Lazy<ILookup<string, string>> TypesByTopic = new(() =>
        Samples()
            .SelectMany(design =>
                design.Members.SelectMany(member => TopicsChecked(member, design).Select(topic => (Topic: topic, member.Type)))
            )
            .Distinct()
            .ToLookup(use => use.Topic, use => use.Type)
    );

    [Fact]
    public void Some_member_is_checked_by_every_topic_that_has_rules() =>
        Editions
            .SelectMany(rules => rules.Topics)
            .Where(topic => topic.Rules.Count > 0 && !TypesByTopic.Value.Contains(topic.Name))
            .Select(topic => topic.Name)
            .Distinct()
            .ShouldBeEmpty();

    [Fact]
    public void The_coverage_page_lists_todays_rules() =>
        GeneratedPage.ShouldEndWith(
            "coverage.md",
            [
                .. Head("Edition", "Provisions with a clause", "Confirmed in both forms", "In one", "In neither"),
                .. Editions.Select(Tally),
                .. Editions[^1]
                    .Topics.Where(topic => TypesByTopic.Value.Contains(topic.Name))
                    .OrderBy(topic => topic.Title, StringComparer.Ordinal)
                    .SelectMany(Section),
            ]
        );

    private static string Tally(RuleSet rules)
    {
        var marks = rules
            .Topics.SelectMany(topic =>
                topic
                    .Rules.Select(rule => rule.Corroborated)
                    .Concat(topic.Values.Where(value => value.Clause is not null).Select(value => value.Corroborated))
                    .Concat(topic.Tables.Select(table => table.Corroborated))
            )
            .ToList();
        var (both, none) = (marks.Count(mark => mark == Corroboration.Both), marks.Count(mark => mark == Corroboration.No));
        return Row(rules.Id, $"{marks.Count}", $"{both}", $"{marks.Count - both - none}", $"{none}");
    }

    private static IEnumerable<string> Section(Topic topic)
    {
        var byEdition = Editions.ConvertAll(rules => rules.FindTopic(topic.Name)!.Rules);
        static string Clause(RuleDefinition? rule) =>
            rule is null ? "–" : rule.Clause + (rule.Corroborated == Corroboration.No ? " †" : "");
        return
        [
            "",
            $"### {topic.Title}",
            "",
            string.Join(", ", TypesByTopic.Value[topic.Name].Order(StringComparer.Ordinal).Select(type => $"`{type}`")),
            "",
            .. Head(["Check", "Provision", .. Editions.Select(rules => rules.Id)]),
            .. Enumerable
                .Reverse(byEdition)
                .SelectMany(rules => rules)
                .DistinctBy(rule => rule.Id)
                .Select(rule =>
                    Row([
                        $"`{rule.Id}`",
                        rule.Title,
                        .. byEdition.Select(rules => Clause(rules.FirstOrDefault(other => other.Id == rule.Id))),
                    ])
                ),
        ];
    }

    private static IEnumerable<DesignFile> Samples() =>
        ((string[])["members", "worked"])
            .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf("fixtures", folder), "*.json", SearchOption.AllDirectories))
            .Append(Repository.PathOf("fixtures", "compatibility", "v1", "design.json"))
            .Select(Designs.Reader.ReadFile)
            .Concat(RecordedCase.Files.Select(file => RecordedCase.Read(file).Design));

    private static HashSet<string> TopicsChecked(Member member, DesignFile design)
    {
        HashSet<string> topics = [];
        Editions.ForEach(rules =>
            new Recorder(new(design with { Members = [member] }, rules), member.Type, topics).CheckMember(MemberTypes.Of(member), member)
        );
        return topics;
    }

    private sealed class Recorder(Run run, string type, HashSet<string> topics) : Calculation(run, type)
    {
        public override Worksheet Check(string topic, Facts facts, At at = default)
        {
            topics.Add(topic);
            return Values(topic, facts);
        }

        public override void NotChecked(string id, string title, string reason, At at = default) { }
    }
}
