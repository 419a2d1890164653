using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Cli.Rules;

/// <summary>Finds the rule sets that a command names, by id or by folder.</summary>
internal sealed record RuleSets(Toolkit Toolkit)
{
    public RuleSet One(string name) => Only(Named(name), name);

    public RuleSet OneIn(string folder) => Only(InFolder(folder), folder);

    private static RuleSet Only(List<RuleSet> sets, string name) =>
        sets is [var only]
            ? only
            : throw new InputException(
                new InputProblem(
                    $"this folder holds several rule sets ({string.Join(", ", sets.Select(set => set.Id))}); name one.",
                    new(name)
                )
            );

    public IReadOnlyList<RuleSet> Many(string[] names) =>
        names.Length > 0 ? [.. names.SelectMany(Named)]
        : Toolkit.UsersSets.Count > 0 ? Toolkit.UsersSets
        : Toolkit.Library.All;

    // An id wins over a folder of the same name, which "./" reaches.
    private List<RuleSet> Named(string name) =>
        Toolkit.Library.Find(name) is null && (Directory.Exists(name) || name.AsSpan().ContainsAny('/', '\\'))
            ? InFolder(name)
            : [Toolkit.Library.Get(name)];

    private List<RuleSet> InFolder(string folder) => [.. Toolkit.Library.WithFolder(folder).All.Except(Toolkit.Library.All)];
}
