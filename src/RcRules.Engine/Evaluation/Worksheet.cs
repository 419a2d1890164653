using System.Runtime.CompilerServices;
using RcRules.Engine.Evaluation;
using RcRules.Model;

namespace RcRules.Engine;

/// <summary>A topic evaluated on some facts: every value, and the outcome of every rule.</summary>
internal readonly struct Worksheet
{
    private readonly Plan _plan;
    private readonly double[] _cells;

    internal Worksheet(Plan plan, double[] cells)
    {
        _plan = plan;
        _cells = cells;
    }

    /// <summary>The number of rules.</summary>
    public int RuleCount => _plan.Rules.Length;

    /// <summary>The names of the values that it worked out.</summary>
    public IEnumerable<string> ValueNames => _plan.Cells.Take(_plan.NamedCount).OfType<ValueDefinition>().Select(value => value.Name);

    /// <summary>
    /// A value, in base units. Where it is undefined, the check that needs it cannot be made, and this throws to say why.
    /// </summary>
    public double this[string name] =>
        Find(name) ?? throw new RuleGapException(new Tracer(_plan, _cells).WhyUndefined(_plan.IndexOf(name)));

    /// <summary>A value, in base units; null where it is undefined.</summary>
    public double? Find(string name) => InBaseUnits(Read(name)) is var value && double.IsNaN(value) ? null : value;

    /// <summary>A value that is yes or no.</summary>
    public bool Is(string name) => this[name] != 0;

    /// <summary>A value with its formula, clause and governing term.</summary>
    public Step Step(string name) => new Tracer(_plan, _cells).StepAt(Read(name));

    /// <summary>The calculation of some values, with all that they used.</summary>
    public IReadOnlyList<Step> Steps(params IEnumerable<string> names) => new Tracer(_plan, _cells).Steps(names.Select(Read));

    /// <summary>A rule, by its position in the topic.</summary>
    public RuleDefinition Rule(int index) => _plan.Rules[index].Rule;

    /// <summary>How a rule follows its facts.</summary>
    public RuleDependence Dependence(int index) => _plan.DependenceOf(index);

    /// <summary>The clause of a rule for a type of member; or that of the overlay whose limit it is.</summary>
    public string Clause(int index, string? memberType) => Cited(OwnClause(index, memberType), Amendments.OfLimit(_plan, index));

    /// <summary>A rule's demand over its capacity: infinite for a demand on no capacity, and NaN where either is undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Ratio(int index)
    {
        ref readonly var rule = ref _plan.Rules[index];
        double demand = _cells[rule.Demand],
            capacity = _cells[rule.Capacity];
        return double.IsNaN(demand + capacity) ? double.NaN : Verdicts.RatioOf(demand, capacity);
    }

    /// <summary>The outcome of a rule. Whatever is undefined is not checked; it never passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckStatus Status(int index)
    {
        var applies = _plan.Rules[index].Applies is >= 0 and var cell ? _cells[cell] : 1;
        if (applies != 1)
        {
            return applies == 0 ? CheckStatus.NotApplicable : CheckStatus.NotChecked;
        }

        var ratio = Ratio(index);
        return ratio <= Verdicts.LargestPassingRatio ? CheckStatus.Pass
            : double.IsNaN(ratio) ? CheckStatus.NotChecked
            : CheckStatus.Fail;
    }

    /// <summary>
    /// A rule's outcome in full. Its calculation begins with the steps of earlier worksheets wherever their values became its facts.
    /// </summary>
    public CheckResult Result(
        int index,
        string? memberType = null,
        bool perStrip = false,
        IReadOnlyList<Worksheet>? earlier = null,
        (string? Case, string? Combination) at = default
    )
    {
        var (rule, _, demand, capacity, corroborated) = _plan.Rules[index];
        var trace = new RuleTrace(_plan, _cells, index, perStrip, earlier);
        var (status, tracer) = (Status(index), trace.NewTracer());
        var isMade = status is CheckStatus.Pass or CheckStatus.Fail;
        var clause = isMade ? tracer.OwnTerm(demand)?.Clause ?? tracer.OwnTerm(capacity)?.Clause : null;
        var amendment = (status == CheckStatus.Fail ? Amendments.BehindFailure(_plan, _cells, index) : null)
            ?? Amendments.OfLimit(_plan, index);
        return new(rule.Id, rule.Title, Cited(clause ?? OwnClause(index, memberType), amendment), rule.Kind, status)
        {
            Case = at.Case,
            Combination = at.Combination,
            Hint = rule.Hint,
            Corroborated = corroborated,
            Trace = trace.Steps,
            Reason =
                isMade ? null
                : status == CheckStatus.NotChecked ? tracer.WhyUndefined(trace.Parts())
                : rule.Otherwise,
            Demand = isMade ? new(Math.Max(0, InBaseUnits(demand)), rule.Demand.Measure, perStrip) : null,
            Capacity = isMade ? new(Math.Max(0, InBaseUnits(capacity)), rule.Capacity.Measure, perStrip) : null,
            Ratio = isMade && double.IsFinite(Ratio(index)) ? Ratio(index) : null,
            Governed = isMade ? trace.Governed(tracer) : null,
        };
    }

    /// <summary>The steps that gave a value, if this worksheet worked it out and it is the one that another took as a fact.</summary>
    internal IReadOnlyList<Step>? StepsBehind(Step fact, bool perStrip, IReadOnlyList<Worksheet> earlier) =>
        _plan.Has(fact.Name)
        && _plan.IndexOf(fact.Name) is var cell
        && _plan.Cells[cell] is ValueDefinition
        && Math.Abs(InBaseUnits(cell) - fact.Value.Value) <= 1e-6 * Math.Abs(fact.Value.Value)
            ? new Tracer(_plan, _cells, perStrip, earlier).Steps([cell])
            : null;

    private static string Cited(string clause, string? amendment) =>
        amendment switch
        {
            null => clause,
            "" => $"{clause}, as amended",
            _ => amendment,
        };

    private string OwnClause(int index, string? memberType) =>
        memberType is not null && Rule(index).ClauseFor.TryGetValue(memberType, out var clause) ? clause : Rule(index).Clause;

    private int Read(string name)
    {
        _plan.Usage?.ValuesRead.TryAdd(name, true);
        return _plan.IndexOf(name);
    }

    private double InBaseUnits(int cell) => _cells[cell] * _plan.UnitSizes[cell];
}
