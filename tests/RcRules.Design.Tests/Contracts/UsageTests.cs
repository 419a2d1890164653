using System.Text.RegularExpressions;
using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Engine.Evaluation;
using RcRules.Model;
using RcRules.Tests;

namespace RcRules.Design.Tests.Contracts;

/// <summary>Holds the checker itself to rules/contract.json: by watching it run, and by reading its source for what no run reaches.</summary>
public partial class UsageTests
{
    private static readonly string Source = string.Concat(
        Directory
            .EnumerateFiles(Repository.PathOf("src", "RcRules.Design"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}", StringComparison.Ordinal))
            .Select(File.ReadAllText)
    );

    [Fact]
    public void The_contract_itself_has_no_faults() => Contract.Problems.ShouldBeEmpty();

    [Fact]
    public void The_checker_gives_reads_and_checks_only_what_the_contract_says()
    {
        var library = RuleLibrary.BuiltIn(RuleFiles.Embedded(typeof(Checker).Assembly));
        var usage = Contract.Topics.Keys.ToDictionary(topic => topic, _ => new TopicUsage());
        var rules = library.Get(Designs.Aci19);
        foreach (var set in library.All.Where(set => set == rules || set.Manifest.Kind != Manifest.EditionKind))
        {
            foreach (var (topic, form) in set.TopicNames.SelectMany(topic => Enum.GetValues<CodeForm>().Select(form => (topic, form))))
            {
                set.For(topic, form).Watch(usage[topic]);
            }
        }

        var fixtures = Directory.GetFiles(Repository.PathOf("fixtures", "compatibility", "v1"), "*.json").Select(Designs.Reader.ReadFile);
        foreach (var design in fixtures.Concat(RecordedCase.Files.Select(file => RecordedCase.Read(file).Design)))
        {
            _ = new Checker().Check(design, rules, new() { Library = library }).Members.Select(member => member.Figures()).ToList();
        }

        var own = library.All.SelectMany(set => Coverage.Of(set).OwnFacts()).ToList();
        usage.Values.Count(used => used.IsChecked).ShouldBeGreaterThan(40);
        Contract
            .Topics.Values.SelectMany(topic =>
                usage[topic.Name]
                    .FactsGiven.Keys.Except(topic.Facts.Keys)
                    .Except(topic.Capability.Kind == Manifest.EditionKind ? [] : own)
                    .Select(fact => $"{topic.Name} is given {fact}")
                    .Concat(
                        usage[topic.Name]
                            .ValuesRead.Keys.Except(topic.Values.Keys)
                            .Except(topic.Capability.Kind == Manifest.EditionKind ? [] : own)
                            .Select(value => $"{value} is read from {topic.Name}")
                    )
                    .Concat(
                        usage[topic.Name].IsChecked != topic.IsChecked ? [$"{topic.Name} is checked: {usage[topic.Name].IsChecked}"] : []
                    )
            )
            .ShouldBeEmpty("a topic that the contract calls checked also needs a case in tests/cases that reaches it");
    }

    [Fact]
    public void The_facts_that_the_source_sets_are_those_of_the_contract()
    {
        var declared = Contract.Topics.Values.SelectMany(topic => topic.Facts.Keys).ToHashSet();
        Names(FactSet()).Except(declared).ShouldBeEmpty();
        declared.Where(name => !Source.Contains($"\"{name}\"", StringComparison.Ordinal)).ShouldBeEmpty();
    }

    [Fact]
    public void The_values_that_the_source_reads_are_those_of_the_contract()
    {
        var declared = Contract.Topics.Values.SelectMany(topic => topic.Values.Keys).ToHashSet();
        Names(ValueRead()).Except(declared).ShouldBeEmpty();
        declared.Where(name => !Source.Contains($"\"{name}\"", StringComparison.Ordinal)).ShouldBeEmpty();
    }

    [Fact]
    public void The_topics_that_the_source_names_are_in_the_contract() => Names(TopicNamed()).ShouldBeSubsetOf(Contract.Topics.Keys);

    private static List<string> Names(Regex pattern) => [.. pattern.Matches(Source).Select(match => match.Groups[1].Value).Distinct()];

    [GeneratedRegex("""\.(?:Set|Vary)\(\s*"(\w+)",?""")]
    private static partial Regex FactSet();

    [GeneratedRegex("""(?:[\w)]\[|\.Is\(|\.Find\()\s*"(\w+)"\s*[\])]""")]
    private static partial Regex ValueRead();

    [GeneratedRegex("""\.(?:Check|CheckWorst|Values|Provisions|Covers)\(\s*"([\w-]+)"[,)]""")]
    private static partial Regex TopicNamed();
}
