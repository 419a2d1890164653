using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design;

/// <summary>Holds a rule set to what the checker gives each topic, reads from it and requires of it.</summary>
public static class RuleContract
{
    /// <summary>The contract itself, as JSON.</summary>
    public static string Text => Contract.Text;

    /// <summary>What makes a set unfit for use, such as a rule that would never run. No member passes under such a set.</summary>
    public static IReadOnlyList<InputProblem> Faults(RuleSet rules) => Coverage.Of(rules).Faults;

    /// <summary>What a set lacks of the capabilities that it covers. The checks that need it are not made, and the rest are.</summary>
    public static IReadOnlyList<InputProblem> Gaps(RuleSet rules) => Coverage.Of(rules).Gaps;

    /// <summary>The names of the capabilities that this release has and a set does not cover.</summary>
    public static IReadOnlyList<string> NotCovered(RuleSet rules) =>
        [.. Coverage.Of(rules).NotCovered.Select(capability => capability.Name)];

    /// <summary>What would give a whole set all that it lacks, copied from another whole set. Nothing that it has is changed.</summary>
    public static RuleUpgrade Upgrade(RuleSet rules, RuleSet from)
    {
        if (Array.Find([rules, from], set => set.Amended is not null) is { } overlay)
        {
            throw new InputException(
                new InputProblem(
                    $"{overlay.Id} is an overlay, and has whatever {overlay.Amended!.Id} has; name a whole set.",
                    new(overlay.Files.Location)
                )
            );
        }

        if (rules.Manifest.Kind != from.Manifest.Kind)
        {
            throw new InputException(new InputProblem($"{rules.Id} and {from.Id} are not of one kind.", new(rules.Files.Location)));
        }

        var upgrade = new Upgrade(rules, from);
        var texts = rules.Files.Names.ToDictionary(name => name, rules.Files.Text);
        foreach (var (name, text) in upgrade.Files)
        {
            texts[name] = text;
        }

        // Loading it finds a name of the set's own that the copies collide with, before anything is written.
        _ = RuleLibrary.Empty.With(RuleFiles.Of(rules.Files.Location, texts));
        return new(upgrade.Files, upgrade.Added);
    }
}

/// <summary>The new text of each file that an upgrade adds or changes, and what it copied.</summary>
public sealed class RuleUpgrade
{
    internal RuleUpgrade(IReadOnlyDictionary<string, string> files, IReadOnlyList<string> added) => (Files, Added) = (files, added);

    /// <summary>The texts, by path within the set.</summary>
    public IReadOnlyDictionary<string, string> Files { get; }

    /// <summary>A phrase for each capability, topic, rule, value or table that was copied.</summary>
    public IReadOnlyList<string> Added { get; }
}
