using System.Collections.Concurrent;
using RcRules.Engine.Evaluation;
using RcRules.Engine.Language;
using RcRules.Engine.Loading;
using RcRules.Model;

namespace RcRules.Engine;

/// <summary>
/// An edition of a code, or an overlay on one. It never changes, and may be shared between threads. A topic is parsed
/// and compiled when it is first used, so that a run pays only for the rules that its members need.
/// </summary>
public sealed class RuleSet
{
    private readonly ConcurrentDictionary<string, Lazy<Topic?>> _topics = new();
    private readonly ConcurrentDictionary<string, Lazy<Provisions>>[] _compiled = [new(), new()];
    private readonly Lazy<string> _sha256;

    internal RuleSet(RuleFiles files, Manifest manifest, RuleSet? amended)
    {
        Files = files;
        Manifest = manifest;
        Amended = amended;
        TopicNames = [.. files.Topics.Union(amended?.TopicNames ?? []).Order(StringComparer.Ordinal)];
        _sha256 = new(() => files.Sha256(amended?.Sha256));
    }

    /// <summary>The set's id, such as "aci318-19".</summary>
    public string Id => Manifest.Id;

    /// <summary>What the set says of itself.</summary>
    public Manifest Manifest { get; }

    /// <summary>Its own files; those of the set that it amends are not among them.</summary>
    public RuleFiles Files { get; }

    /// <summary>The set that it extends; null for a whole one.</summary>
    public RuleSet? Amended { get; }

    /// <summary>Whether it is a user's set that took the id of a built-in one.</summary>
    public bool ReplacesBuiltIn { get; internal init; }

    /// <summary>The hash of its content, with that of the set that it extends.</summary>
    public string Sha256 => _sha256.Value;

    /// <summary>Its id, version and hash, as every result carries them.</summary>
    public EditionStamp Stamp => new(Id, Manifest.Title, Manifest.Version, Sha256, ReplacesBuiltIn) { Extends = Amended?.Stamp };

    /// <summary>What it does not cover, after what the set that it extends does not.</summary>
    public IReadOnlyList<string> Scope => [.. Amended?.Scope ?? [], .. Manifest.Scope];

    /// <summary>The names of its topics, in order.</summary>
    public IReadOnlyList<string> TopicNames { get; }

    /// <summary>Its topics, with an overlay's amendments merged in.</summary>
    public IEnumerable<Topic> Topics => TopicNames.Select(name => FindTopic(name)!);

    /// <summary>Whether it came with a program, whose tests have validated it.</summary>
    internal bool IsShipped { get; init; }

    /// <summary>The set itself, or the whole one under its overlays.</summary>
    internal RuleSet Whole => Amended?.Whole ?? this;

    internal FactSlots Slots { get; } = new();

    /// <summary>
    /// Readies RulesEngine on another thread, and returns at once. A short-lived program that calls this before it reads its input
    /// gets its first result sooner. No result depends on it.
    /// </summary>
    public static void WarmUp() =>
        _ = Task.Factory.StartNew(SharedEngine.WarmUp, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The topic of a name; null where there is none.</summary>
    public Topic? FindTopic(string name) =>
        _topics
            .GetOrAdd(name, _ => new(() =>
                {
                    List<InputProblem> problems = [];
                    var topic = ReadTopic(name, problems);
                    return problems.Count == 0 ? topic : throw new InputException(problems);
                }))
            .Value;

    /// <summary>A table of a topic.</summary>
    public RuleTable Table(string topic, string name) =>
        FindTopic(topic)?.Tables.FirstOrDefault(table => table.Name == name)
        ?? throw new RuleGapException($"The rule set {Id} has no table '{name}' in a topic '{topic}'.");

    /// <summary>An empty set of facts to evaluate its topics on.</summary>
    internal Facts NewFacts() => new(new(Slots, []));

    /// <summary>A topic, ready to be evaluated in one form of the code.</summary>
    internal Provisions For(string topic, CodeForm form) =>
        _compiled[(int)form]
            .GetOrAdd(topic, static (name, owner) => new(() => new(owner.Set.PlanOf(name, owner.Form))), (Set: this, Form: form))
            .Value;

    /// <summary>A topic that is not the set's own, ready to be evaluated on the set's facts.</summary>
    internal Provisions For(Topic topic, CodeForm form) => new(new Plan(topic, new(topic, FindTopic, []), form, Slots));

    /// <summary>A formula of a topic with symbols in place of names, for showing the rule itself.</summary>
    public Formula Display(string topic, RuleFormula formula)
    {
        var scope = ScopeOf(topic);
        return formula.Tree.Replace(variable =>
            variable with
            {
                Symbol = scope[variable.Name].Symbol,
                IsFlag = scope[variable.Name].Measure == Measure.Flag,
            }
        );
    }

    /// <summary>Reads every topic and example, and lists every fault.</summary>
    public IReadOnlyList<InputProblem> Validate()
    {
        List<InputProblem> problems = [];
        var topics = TopicNames.ToDictionary(name => name, name => ReadTopic(name, problems));
        if (topics.ContainsValue(null))
        {
            return problems;
        }

        foreach (var (name, topic) in topics)
        {
            new Scope(topic!, used => topics.GetValueOrDefault(used), problems).Validate();
            if (problems.Count == 0)
            {
                _topics.TryAdd(name, new(topic));
            }
        }

        problems.AddRange(SiteFaults.Find([.. topics.Values.OfType<Topic>()]));
        if (Amended is not null)
        {
            problems.AddRange(OverlayFaults.Find(Amended, [.. topics.Values.OfType<Topic>()]));
        }

        if (problems.Count == 0)
        {
            Examples.ExampleReader.Read(this, problems);
        }

        return
        [
            .. problems.Distinct().OrderBy(problem => problem.Place?.File, StringComparer.Ordinal).ThenBy(problem => problem.Place?.Line),
        ];
    }

    internal Scope ScopeOf(string topic) => new(RequireTopic(topic), FindTopic, []);

    private Plan PlanOf(string topic, CodeForm form) =>
        new(RequireTopic(topic), ScopeOf(topic), form, Slots)
        {
            Amended = Amended is not null && Whole.TopicNames.Contains(topic) ? new(() => Whole.For(topic, form)) : null,
        };

    private Topic RequireTopic(string name) => FindTopic(name) ?? throw new RuleGapException($"The rule set {Id} has no topic '{name}'.");

    private Topic? ReadTopic(string name, List<InputProblem> problems)
    {
        var amended = Amended?.FindTopic(name);
        var file = RuleFiles.FileOf(name);
        return !Files.Topics.Contains(name) ? amended
            : JsonEntry.Parse(Files.Text(file), Files.PathOf(file), problems) is { } entry
                ? TopicReader.Read(entry, name, amended, Manifest.Kind != Manifest.EditionKind)
            : null;
    }
}
