using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>Finds the set of loads that a building names.</summary>
internal static class LoadSets
{
    /// <summary>The set that a field names, which must cover a topic. <paramref name="section"/> is the one that holds the field.</summary>
    public static RuleSet Find(Run run, FieldSet fields, Field<string> field, string topic, string? section = null)
    {
        var (library, id) = (run.Options.Library ?? BuiltInRules.Library, fields.Get(field));
        List<RuleSet> fit = [.. library.All.Except(library.Editions).Where(set => Coverage.Of(set).Covers(topic))];
        var found = library.Find(id);
        if (found is not null && fit.Contains(found))
        {
            return found.IsShipped || Coverage.Of(found).Faults is [] ? found : throw new InputException(Coverage.Of(found).Faults);
        }

        var others = string.Join(", ", fit.Select(set => set.Id).Reverse());
        var message = found is { Manifest.Kind: not Manifest.EditionKind }
            ? $"{found.Id} does not cover {Contract.Topics[topic].Capability.Title}; these do: {others}."
            : $"there is no rule set of loads '{id}'; there are {others}.";
        throw new InputException(fields.Fault(field, message) with { Field = section is null ? field.Name : $"{section}.{field.Name}" });
    }

    /// <summary>What a report says of a set that gave some of its loads.</summary>
    public static string Stamp(string what, RuleSet rules) =>
        $"{what} is by {rules.Manifest.Title}: rule set {rules.Id} {rules.Manifest.Version}, SHA-256 {rules.Sha256}."
        + (rules.ReplacesBuiltIn ? $" The rules in {rules.Files.Location} replace the built-in ones." : "");
}
