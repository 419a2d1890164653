using System.Runtime.CompilerServices;
using RcRules.Engine;
using RcRules.Engine.Evaluation;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>What sizing knows of a rule: what cures it, and how its ratio follows the facts. The rule's name has no part in it.</summary>
internal sealed class Remedy
{
    // With bars of one size, none of these grows faster than the area of steel.
    private static readonly string[] AreaFacts =
    [
        "As",
        "AsBand",
        "AsOuter",
        "AsSlab",
        "AsShrinkage",
        "AsDowels",
        "Mn",
        "phiMnBand",
        "phiMnJoint",
    ];
    private static readonly string[] SpacingFacts = ["sBar", "sShrinkage"];
    private static readonly ConditionalWeakTable<RuleDependence, Remedy> Known = [];

    private readonly RuleDependence? _rule;

    private Remedy(Cures cures, RuleDependence? rule = null)
    {
        (Cures, _rule) = (cures, rule);
        ChangesSteel = Enum.GetValues<MemberPart>().Any(part => IsSteel(part) && cures[part] != Changes.None);
        (PowerOfStrength, PowerOfArea, PowerOfSpacing) = (PowerOf(["Mn"]), PowerOf(AreaFacts), PowerOf(SpacingFacts));
    }

    /// <summary>For a check that cannot be made whatever sizing chooses.</summary>
    public static Remedy None { get; } = new(Cures.Of([]));

    /// <summary>For a candidate that has no room for its bars, or for which none were found. It says nothing against the next.</summary>
    public static Remedy OtherCandidate { get; } = new(Cures.Of([]));

    public Cures Cures { get; }

    /// <summary>Whether any choice of reinforcement may cure it.</summary>
    public bool ChangesSteel { get; }

    /// <summary>Whether it stands against every candidate alike, as one against the materials does.</summary>
    public bool IsBeyondSizing =>
        this != OtherCandidate
        && !ChangesSteel
        && (Cures[MemberPart.Section] | Cures[MemberPart.Plan] | Cures[MemberPart.Anchorage]) == Changes.None
        && !Reads("db");

    /// <summary>The topic whose check raised it; null where no rule was reached.</summary>
    public string? Topic => _rule?.Topic;

    public CheckKind? Kind => _rule?.Rule.Kind;

    /// <summary>
    /// The ratio falls no faster than the flexural strength to this power. It is at least 1, and infinite where the formulas give no
    /// bound, so that a search which skips options by it skips none that could pass.
    /// </summary>
    public double PowerOfStrength { get; }

    /// <summary>The same for the area of the bars.</summary>
    public double PowerOfArea { get; }

    /// <summary>The same for their closeness.</summary>
    public double PowerOfSpacing { get; }

    public static Remedy Of(RuleDependence rule) => Known.GetValue(rule, static rule => new(CuresOf(rule), rule));

    public static bool IsSteel(MemberPart part) =>
        part is not (MemberPart.Section or MemberPart.Plan or MemberPart.Anchorage or MemberPart.Cover);

    /// <summary>Whether the rule's outcome depends on any of some facts.</summary>
    public bool Reads(params ReadOnlySpan<string> facts)
    {
        foreach (var fact in facts)
        {
            if (_rule?.On(fact).Power > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the rule's own formulas name a fact, and not only the values behind them.</summary>
    public bool Names(string fact) => _rule?.Names(fact) == true;

    private static Cures CuresOf(RuleDependence rule) =>
        (rule.Rule.CuredBy ?? ReleasedCures.Table.GetValueOrDefault((rule.Topic, rule.Rule.Id))) is { } words
            ? Cures.Of(words)
            : InferredCures.Of(rule);

    // A rule that also follows the bars in some other way may be cured by a change that these facts do not measure.
    private double PowerOf(string[] facts) =>
        _rule is not null
        && facts.Sum(fact => _rule.On(fact).Power) is > 0 and var power
        && !Reads([.. InferredCures.LayoutFacts.Except(facts)])
        && _rule.On("db") is { Rises: false, Falls: false }
            ? Math.Max(1, power)
            : double.PositiveInfinity;
}
