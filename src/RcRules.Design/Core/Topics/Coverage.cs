using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>One rule set as the contract sees it: what it covers, what it lacks, and its topics ready to be evaluated.</summary>
internal sealed class Coverage
{
    private static readonly ConditionalWeakTable<RuleSet, Coverage> Known = [];

    private readonly ConcurrentDictionary<string, Lazy<Provisions>>[] _provisions = [new(), new()];
    private readonly Lazy<List<InputProblem>> _faults;
    private readonly Lazy<List<InputProblem>> _gaps;
    private readonly Lazy<ILookup<string, ClauseEntry[]>> _register;

    private Coverage(RuleSet rules)
    {
        Rules = rules;
        Covered = [.. OfItsKind.Where(capability => Whole.Manifest.Covers?.Contains(capability.Name) ?? capability.Implied)];
        _register = new(() =>
            ((Covers(ClauseEntry.TopicName) ? rules.FindTopic(ClauseEntry.TopicName)?.Clauses : null) ?? [])
                .SelectMany(entry => entry.Types, (entry, type) => (entry, type))
                .GroupBy(each => (each.type, each.entry.Clause, each.entry.Title), each => each.entry)
                .ToLookup(clause => clause.Key.type, clause => clause.ToArray())
        );
        _faults = new(() => [.. ContractFaults.Of(this)]);
        _gaps = new(() => [.. ContractGaps.Of(this)]);
    }

    public RuleSet Rules { get; }

    public RuleSet Whole => Rules.Whole;

    /// <summary>The capabilities that a set of its kind could cover.</summary>
    public IEnumerable<Capability> OfItsKind => Contract.Capabilities.Where(capability => capability.Kind == Whole.Manifest.Kind);

    public HashSet<Capability> Covered { get; }

    public IEnumerable<Capability> NotCovered => OfItsKind.Where(capability => !Covered.Contains(capability) && !capability.IsOptional);

    /// <summary>The topics of the capabilities that it covers.</summary>
    public IEnumerable<TopicContract> Topics => Contract.Topics.Values.Where(topic => Covered.Contains(topic.Capability));

    /// <summary>What makes it unfit for use, such as a rule that would never run. Finding them reads every topic.</summary>
    public IReadOnlyList<InputProblem> Faults => _faults.Value;

    /// <summary>What it lacks of the capabilities that it covers. Finding them reads every topic.</summary>
    public IReadOnlyList<InputProblem> Gaps => _gaps.Value;

    public static Coverage Of(RuleSet rules) => Known.GetValue(rules, set => new(set));

    /// <summary>The clauses that its register has for a type of member, each with its entries in order.</summary>
    public IEnumerable<ClauseEntry[]> Register(string type) => _register.Value[type];

    public bool Covers(string topic) => Covered.Contains(Contract.Topics[topic].Capability);

    /// <summary>Whether the reason why a check was not made is something that the set lacks, which no size of member can cure.</summary>
    public bool IsLack(string? reason) => reason?.StartsWith($"The rule set {Rules.Id} ", StringComparison.Ordinal) == true;

    /// <summary>What a report must say of the set.</summary>
    public IEnumerable<string> Notices()
    {
        if (NotCovered.Any())
        {
            yield return $"The rule set {Rules.Id} does not cover {string.Join("; ", NotCovered.Select(capability => capability.Title))}. "
                + "'rcrules rules upgrade' adds what a set lacks.";
        }

        if (!Rules.IsShipped && Gaps.Count > 0)
        {
            yield return $"The rule set {Rules.Id} lacks {(Gaps.Count == 1 ? "something" : $"{NumberText.Exact(Gaps.Count)} things")} that checks need, "
                + $"and those checks are not made; 'rcrules rules validate' lists all. {Gaps[0]}";
        }
    }

    /// <summary>The facts that a set of loads gives its own topics: those of its site, and the values of its base shear.</summary>
    public HashSet<string> OwnFacts() =>
        Whole.Manifest.Kind == Manifest.EditionKind
            ? []
            :
            [
                .. Rules.Topics.SelectMany(topic =>
                    topic.Site.Select(entry => entry.Name).Concat(topic.Values.Select(value => value.Name))
                ),
                .. Rules.Topics.SelectMany(topic => topic.Site.OfType<SiteInput>()).Select(input => input.HasName),
            ];

    public IEnumerable<string> RequiredRules(TopicContract topic) => topic.Rules.Concat(topic.RulesOf.GetValueOrDefault(Whole.Id) ?? []);

    /// <summary>A topic, with a stand-in for each rule or value that the set lacks.</summary>
    public Provisions For(string topic, CodeForm form) =>
        _provisions[(int)form]
            .GetOrAdd(
                topic,
                static (name, owner) => new(() => StandIns.For(owner.Coverage, Contract.Topics[name], owner.Form)),
                (Coverage: this, Form: form)
            )
            .Value;
}
