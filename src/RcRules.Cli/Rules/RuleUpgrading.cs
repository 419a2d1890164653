using RcRules.Design;
using RcRules.Engine;
using RcRules.Model;
using RcRules.Reports.Text;

namespace RcRules.Cli.Rules;

/// <summary>Adds to a user's rule set, in its folder, what it lacks.</summary>
internal static class RuleUpgrading
{
    public static void Run(TextPage page, RuleSet rules, string? fromId, bool isTrial)
    {
        var folder = rules.Files.Location;
        if (rules == BuiltInRules.Library.Find(rules.Id))
        {
            throw new InputException(
                new InputProblem($"{rules.Id} is built in, and lacks nothing; name the folder of your copy, as ./{rules.Id}.")
            );
        }

        if (rules.Amended is { } amended)
        {
            page.Line($"{rules.Id} is an overlay, and has whatever {amended.Id} has. Nothing is changed.");
            return;
        }

        var from = fromId is not null ? BuiltInRules.Library.Get(fromId) : BuiltInRules.Library.Find(rules.Id) ?? throw NoSource(rules);
        var upgrade = RuleContract.Upgrade(rules, from);
        page.Line(
            upgrade.Added.Count == 0
                ? $"{rules.Id} lacks nothing that {from.Id} has. Nothing is changed."
                : $"{(isTrial ? "Would add" : "Added")} to {folder}, from the built-in {from.Id} {from.Manifest.Version}:"
        );
        foreach (var added in upgrade.Added)
        {
            page.Line(added, 2);
        }

        if (!isTrial && upgrade.Added.Count > 0)
        {
            Write(folder, upgrade);
            page.Line("Its hash has changed, and its verdicts may; raise its Version.");
        }

        if (RuleDiff.Between(rules, from).Any(change => change.Kind == ChangeKind.Changed))
        {
            page.Line($"Its own formulas are kept. 'rcrules rules diff {folder} {from.Id}' shows where the built-in ones differ.");
        }
    }

    // Each file is replaced whole, and the manifest last: a set that was cut short does not claim what it lacks.
    private static void Write(string folder, RuleUpgrade upgrade)
    {
        foreach (var (name, text) in upgrade.Files.OrderBy(file => file.Key == Manifest.FileName))
        {
            var (path, draft) = (Path.Combine(folder, name), Path.Combine(folder, $".{name}"));
            File.WriteAllText(draft, File.Exists(path) ? text : RuleExport.Repointed(name, text));
            File.Move(draft, path, overwrite: true);
        }
    }

    private static InputException NoSource(RuleSet rules) =>
        new(
            new InputProblem(
                $"no built-in set is called '{rules.Id}'; say which to copy from with --from: "
                    + string.Join(
                        ", ",
                        BuiltInRules
                            .Library.All.Where(set => set.Amended is null && set.Manifest.Kind == rules.Manifest.Kind)
                            .Select(set => set.Id)
                    )
                    + ".",
                new(rules.Files.Location)
            )
        );
}
