using Newtonsoft.Json.Linq;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Comparing;

/// <summary>A cause is true if the earlier edition, given only the provision that it names, no longer gives the check as it did.</summary>
public class TrueCauseTests
{
    [Theory]
    [InlineData("compatibility/v1/design.json", Aci02, Aci14)]
    [InlineData("compatibility/v1/design.json", Aci14, Aci19)]
    [InlineData("compatibility/v1/design.json", Aci19, Aci14)]
    [InlineData("worked/house/footings.json", Aci14, Aci19)]
    public void Substituting_the_named_provision_moves_the_check(string fixture, string earlier, string later)
    {
        var design = Fixture(fixture);
        var comparison = new Comparer(new(), new()).Compare(design, [Rules(earlier), Rules(later)]);
        var named = (
            from member in comparison.Members
            from change in member.Changes
            from cause in change.Causes
            where
                cause.Text.Contains($": {cause.Clause} adds ", StringComparison.Ordinal)
                || cause.Text.Contains($": {cause.Clause} gives ", StringComparison.Ordinal)
            select (Member: member.Results[0], Change: change, Cause: cause)
        )
            .DistinctBy(each => (each.Change.CheckId, each.Cause.Clause))
            .ToList();

        named.Count.ShouldBeGreaterThan(2);
        foreach (var (member, change, cause) in named)
        {
            var rules = Substituted(Rules(earlier), Rules(later), cause.Clause!);
            var after = new Checker().Check(design with { Members = [member.Member] }, rules).Members[0];

            var (was, now) = (
                change.Checks[0],
                after.Checks.FirstOrDefault(check => check.Id == change.CheckId && check.Case == (change.Checks[0]?.Case ?? change.Case))
            );
            now?.Status.ShouldNotBe(CheckStatus.NotChecked, cause.Text);
            (now?.Status, now?.Demand, now?.Capacity).ShouldNotBe(
                (was?.Status, was?.Demand, was?.Capacity),
                $"{member.Id} {change.CheckId}: {cause.Text}"
            );
        }
    }

    [Theory]
    [InlineData(Aci02, Aci14)]
    [InlineData(Aci14, Aci19)]
    public void An_edition_is_said_to_have_no_such_check_only_if_no_member_of_that_type_gets_it(string earlier, string later)
    {
        var comparison = new Comparer(new(), new()).Compare(Fixture("compatibility/v1/design.json"), [Rules(earlier), Rules(later)]);
        var made = comparison
            .Reports[0]
            .Members.SelectMany(member => member.Checks, (member, check) => (member.Member.Type, check.Id))
            .ToHashSet();

        var denied = comparison
            .Members.SelectMany(member => member.Changes, (member, change) => (member.Results[0].Member.Type, Change: change))
            .Where(each => each.Change.Causes.Any(cause => cause.Text.EndsWith("has none", StringComparison.Ordinal)))
            .Select(each => (each.Type, each.Change.CheckId))
            .ToList();

        denied.ShouldNotBeEmpty();
        denied.Intersect(made).ShouldBeEmpty();
    }

    /// <summary>One set with another's values and rules of a clause in place of its own, and whatever those name that it lacks.</summary>
    private static RuleSet Substituted(RuleSet into, RuleSet from, string clause)
    {
        var topics = EditedRules.Of(into.Id).ToDictionary(file => file.Key, file => JObject.Parse(file.Value));
        var source = EditedRules.Of(from.Id).ToDictionary(file => file.Key, file => JObject.Parse(file.Value));
        JToken Entry(string topic, string list, string name) => source[$"{topic}.json"][list]!.Single(entry => NameOf(entry) == name);
        HashSet<(string, string)> added = [];
        void Put(string topic, string list, JToken entry)
        {
            var entries = (JArray)(topics[$"{topic}.json"][list] ??= new JArray());
            entries.FirstOrDefault(own => NameOf(own) == NameOf(entry))?.Remove();
            entries.Add(entry);
        }

        void Supply(string topic, IEnumerable<ValueDefinition> formulas)
        {
            foreach (var name in formulas.SelectMany(value => value.InchPound.Names.Concat(value.Metric.Names)))
            {
                var definition = from.ScopeOf(topic)[name];
                var home = Path.GetFileNameWithoutExtension(definition.Place.File);
                var target = into.FindTopic(topic)!.Uses.Contains(home) ? home : topic;
                if (into.ScopeOf(topic).Find(name) is null && added.Add((target, name)))
                {
                    var list = definition is FactDefinition ? "Facts" : "GlobalParams";
                    Put(target, list, Entry(home, list, name));
                    Supply(target, definition is ValueDefinition value ? [value] : []);
                }
            }
        }

        bool Cites(ValueDefinition value) => value.Clause == clause || value.Terms.Any(term => term.Clause == clause);
        foreach (var topic in from.Topics)
        {
            // A provision reaches a check through the values that name it, which the first set may write otherwise.
            bool Carries(ValueDefinition value) =>
                Cites(value)
                || value.InchPound.Names.Any(name => from.ScopeOf(topic.Name)[name] is ValueDefinition inner && Carries(inner));
            foreach (
                var value in topic.Values.Where(value =>
                    Carries(value) && into.FindTopic(topic.Name)!.Values.Any(own => own.Name == value.Name)
                )
            )
            {
                Put(topic.Name, "GlobalParams", Entry(topic.Name, "GlobalParams", value.Name));
                Supply(topic.Name, [value]);
            }

            foreach (
                var rule in topic.Rules.Where(rule =>
                    rule.Clause == clause || rule.ClauseFor.Values.Contains(clause) || rule.Parts.Any(Carries)
                )
            )
            {
                var entry = Entry(topic.Name, "Rules", rule.Id).DeepClone();
                ((JObject)entry["Properties"]!).Remove("Show");
                Put(topic.Name, "Rules", entry);
                Supply(topic.Name, rule.Parts);
            }
        }

        return topics.ToDictionary(file => file.Key, file => file.Value.ToString()).Trusted();
    }

    private static string? NameOf(JToken entry) => (string?)(entry["RuleName"] ?? entry["Name"]);
}
