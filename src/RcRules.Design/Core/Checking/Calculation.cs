using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>
/// What a member type talks to while it checks a member. A <see cref="ReportedCalculation"/> keeps everything for the
/// report; a <see cref="Screening"/> keeps only what a search needs to know, and ignores the rest.
/// </summary>
internal abstract class Calculation(Run run, string memberType)
{
    public const string RulesComplete = "rules.complete";

    /// <summary>The id under which a member is incomplete for want of an input that no size need make up for.</summary>
    public const string InputComplete = "input.complete";

    public const string InputSufficient = "input.sufficient";

    public Run Run => run;

    public RuleSet Rules => run.Rules;

    public UnitSystem Units => run.Units;

    public string MemberType => memberType;

    /// <summary>What the member's structure hands to it.</summary>
    public Handover Handover { get; init; } = Handover.None;

    /// <summary>Whether anyone will read the assumptions, workings and drawings. Test it before building costly text.</summary>
    public virtual bool IsReported => false;

    /// <summary>Works out a topic's values without making its checks.</summary>
    public virtual Worksheet Values(string topic, Facts facts) => Provisions(topic).Screen(facts);

    /// <summary>Makes every check of a topic.</summary>
    public abstract Worksheet Check(string topic, Facts facts, At at = default);

    /// <summary>Records a check that the member calls for but that cannot be made. The member is then incomplete.</summary>
    public abstract void NotChecked(string id, string title, string reason, At at = default);

    /// <summary>Fails a rule of a topic where the forces have no equilibrium, so that there is no strength to work out.</summary>
    public virtual void NoEquilibrium(Worksheet sheet, int rule, Quantity demand, string advice, At at) =>
        NotChecked(sheet.Rule(rule).Id, sheet.Rule(rule).Title, advice, at);

    /// <summary>Records something that the member relies on and nothing checks. No size can cure it, so a search ignores it.</summary>
    public virtual void LeaveUnchecked(string sentence) { }

    /// <summary>
    /// Records that the file does not describe what a check is about, or all of it. The clauses that hold that check are listed as
    /// not verified, with what they need, and the verdict stands. It is for detailing, never for strength or stability.
    /// </summary>
    public virtual void LeaveUnverified(string checkId, string needs) { }

    /// <summary>The highest ratio that the report has so far for a check; null where it has none.</summary>
    public virtual double? ReportedRatio(string id) => null;

    /// <summary>Gives the member's service reactions, in place of any given before. They are worked out only if a neighbour asks.</summary>
    public virtual void GiveReactions(Func<IReadOnlyList<SupportReactions>> reactions) { }

    public virtual void GiveStrengths(IEndStrengths strengths) { }

    /// <summary>Records a default that was used, or something outside the check, as a sentence.</summary>
    public virtual void Assume(string sentence) { }

    /// <summary>Adds a table of loads or analysis results to the report.</summary>
    public virtual void Show(Func<Table> table) { }

    /// <summary>Adds drawings to the report. They are made only if it prints them.</summary>
    public virtual void Draw(Func<IEnumerable<Figure>> figures) { }

    /// <summary>
    /// After sizing, reports the least area with which <paramref name="check"/> asks for no more steel.
    /// </summary>
    public virtual void NeedSteel(At at, double provided, Action<double, Calculation> check) { }

    /// <summary>A screening of the same member, for trials that must leave no mark on this calculation.</summary>
    public Screening NewScreening() => new(run, memberType) { Handover = Handover };

    /// <summary>The member's strength combinations, each also with loads left off. Use these, since they hold any vertical earthquake.</summary>
    public IReadOnlyList<Combination> StrengthCombinations(IEnumerable<LoadKind> kinds) =>
        Combinations.Strength(Rules, kinds, Handover.Find<VerticalEarthquake>()?.Share ?? 0);

    /// <summary>The same with every load acting, for an envelope that itself leaves off what relieves.</summary>
    public IReadOnlyList<Combination> EnvelopeCombinations(IEnumerable<LoadKind> kinds) =>
        Combinations.ForEnvelope(Rules, kinds, Handover.Find<VerticalEarthquake>()?.Share ?? 0);

    public Provisions Provisions(string topic) => run.Provisions(topic);

    /// <summary>
    /// Whether the rule set covers a topic. Ask before a check that no field of the design calls for: a set from before that check
    /// must keep its verdicts. Where the design does call for it, just make it, and on such a set it is not checked.
    /// </summary>
    public bool Covers(string topic) => run.Coverage.Covers(topic);

    /// <summary>Whether some fields that the checks need are left to sizing. If so, the member is incomplete.</summary>
    public bool Lacks(Member member, params ReadOnlySpan<Field> fields)
    {
        List<string>? missing = null;
        foreach (var field in fields)
        {
            if (!member.Fields.Has(field))
            {
                (missing ??= []).Add($"'{field.Name}'");
            }
        }

        if (missing is not null)
        {
            NotChecked(
                InputComplete,
                "The member is fully given",
                $"It has no {string.Join(" or ", missing)}: give that, or let 'design' choose."
            );
        }

        return missing is not null;
    }

    /// <summary>Checks a member. Whatever the rule set cannot give leaves it incomplete.</summary>
    public void CheckMember(IMemberType type, Member member)
    {
        if (member.Fields.Find(GapFields.Unchecked) is { } omission)
        {
            LeaveUnchecked(omission);
        }

        foreach (var sentence in Handover.Unchecked)
        {
            LeaveUnchecked(sentence);
        }

        foreach (var (checkId, needs) in Handover.Unverified)
        {
            LeaveUnverified(checkId, needs);
        }

        BlankActions.Report(member, this);
        try
        {
            Part(() => SeismicDesign.Guard(member, this));
            type.Check(member, this);

            // A candidate that is already turned down needs no second reason.
            if (this is not Screening { Passes: false })
            {
                WorstValues.Check(type, member, this);
            }
        }
        catch (RuleGapException gap)
        {
            RulesFallShort(gap.Message);
        }
    }

    /// <summary>Makes some checks that those after them do not depend on, so that a value which the rule set lacks stops only these.</summary>
    public void Part(Action checks)
    {
        try
        {
            checks();
        }
        catch (RuleGapException gap) when (IsReported && run.Coverage.IsLack(gap.Message))
        {
            RulesFallShort(gap.Message);
        }
    }

    public void RulesFallShort(string reason) => NotChecked(RulesComplete, "The rule set gives what the checks need", reason);
}
