using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Core.Sizing;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A calculation for the report: its checks run on RulesEngine's executor, and each keeps its trace.</summary>
internal sealed class ReportedCalculation(Run run, string memberType) : Calculation(run, memberType)
{
    private readonly OrderedDictionary<(string Id, string? Case, string? Combination), CheckResult> _checks = [];
    private readonly OrderedDictionary<string, Worksheet> _latest = [];
    private readonly List<string> _assumptions = [];
    private readonly List<Table> _workings = [];
    private readonly List<Func<IEnumerable<Figure>>> _figures = [];
    private readonly List<string> _unchecked = [];
    private readonly List<(string CheckId, string Needs)> _unverified = [];
    private Func<IReadOnlyList<SupportReactions>> _reactions = () => [];
    private IEndStrengths? _strengths;

    public override bool IsReported => true;

    /// <summary>Where it is set, the steel that each place needs is worked out and added to it.</summary>
    public List<SteelNeed>? SteelNeeds { get; init; }

    public override Worksheet Values(string topic, Facts facts) => Remember(topic, base.Values(topic, facts));

    public override Worksheet Check(string topic, Facts facts, At at = default)
    {
        var sheet = Provisions(topic).Execute(facts);
        Worksheet[] earlier = [.. _latest.Where(latest => latest.Key != topic).Select(latest => latest.Value)];
        for (var i = 0; i < sheet.RuleCount; i++)
        {
            var check = sheet.Result(i, MemberType, at.PerStrip, earlier, (at.Case, at.Combination));
            check = at.Workings?.CheckId == check.Id ? check with { Workings = at.Workings.Table } : check;
            check =
                at.Workings?.CheckId == check.Id && (at.Preamble, check.Trace) is ({ } first, { } own)
                    ? check with
                    {
                        Trace = () => [.. first(), .. own()],
                    }
                    : check;
            Keep(at.CalledFor is null ? check : check with { CalledFor = at.CalledFor });
        }

        return Remember(topic, sheet);
    }

    public override void NotChecked(string id, string title, string reason, At at = default) =>
        Keep(
            new(id, title, "", CheckKind.Strength, CheckStatus.NotChecked)
            {
                Reason = reason,
                Case = at.Case,
                Combination = at.Combination,
            }
        );

    public override void NoEquilibrium(Worksheet sheet, int rule, Quantity demand, string advice, At at)
    {
        var (definition, none) = (sheet.Rule(rule), demand with { Value = 0 });
        Keep(
            sheet.Result(rule, MemberType, at.PerStrip, at: (at.Case, at.Combination)) with
            {
                Status = CheckStatus.Fail,
                Demand = demand,
                Capacity = none,
                Ratio = null,
                Reason = null,
                Governed = "no equilibrium",
                Hint = advice,
                Trace = () =>
                    [
                        new("demand", "demand", definition.Title + ": what is asked", demand),
                        new("capacity", "capacity", "The forces on the section cannot be balanced, so it has none", none),
                    ],
            }
        );
    }

    public override void LeaveUnchecked(string sentence) => _unchecked.Add(sentence);

    public override void LeaveUnverified(string checkId, string needs) => _unverified.Add((checkId, needs));

    public override double? ReportedRatio(string id) => _checks.Values.Where(check => check.Id == id).Max(check => check.Ratio);

    public override void GiveReactions(Func<IReadOnlyList<SupportReactions>> reactions) => _reactions = reactions;

    public override void GiveStrengths(IEndStrengths strengths) => _strengths = strengths;

    public override void Assume(string sentence)
    {
        if (!_assumptions.Contains(sentence))
        {
            _assumptions.Add(sentence);
        }
    }

    public override void Show(Func<Table> table) => _workings.Add(table());

    public override void Draw(Func<IEnumerable<Figure>> figures) => _figures.Add(figures);

    public override void NeedSteel(At at, double provided, Action<double, Calculation> check)
    {
        if (SteelNeeds is null || provided <= 0)
        {
            return;
        }

        var required = RequiredSteel.Least(NewScreening(), provided, check);
        var need = new SteelNeed(at.Case ?? "", new(required, Measure.Area, at.PerStrip), new(provided, Measure.Area, at.PerStrip));
        var known = SteelNeeds.FindIndex(other => other.Place == need.Place && other.Provided == need.Provided);
        if (known < 0 && required > 0)
        {
            SteelNeeds.Add(need);
        }
        else if (known >= 0 && SteelNeeds[known].Required.Value < required)
        {
            SteelNeeds[known] = need;
        }
    }

    public MemberResult Result(Member member)
    {
        // The command line and the service refuse such a set, but a program or a stored job may still hold one.
        if (!Rules.IsShipped && Run.Coverage.Faults is [var fault, ..])
        {
            NotChecked("rules.valid", "Every rule of the rule set takes effect", $"The rule set {Rules.Id} has a fault. {fault}");
        }

        List<CheckResult> checks = [.. _checks.Values];
        if (_unchecked.Count > 0)
        {
            var reason = _unchecked.Aggregate(GapFields.Joined);
            checks.Insert(
                0,
                new(GapFields.CheckId, "Something else that the member relies on", "", CheckKind.Strength, CheckStatus.NotChecked)
                {
                    Reason = reason,
                }
            );

            // The reported member can be saved as a file of its own, and must not pass there either.
            member = member.With(GapFields.Unchecked, reason);
        }

        var figures = _figures;
        return new(member, checks)
        {
            Clauses = new Checklist(SeismicDesign.AsDetailed(member, this), Handover.IsInBuilding, checks, _unverified).Of(Run),
            Assumptions = _assumptions,
            Workings = _workings,
            Draw = () => [.. figures.SelectMany(draw => draw())],
        };
    }

    /// <summary>A result of this calculation, with what the member gave for its neighbours.</summary>
    public CheckedMember ForNeighbours(MemberResult result) =>
        new(result, new(_reactions)) { Unchecked = _unchecked, Strengths = _strengths };

    private Worksheet Remember(string topic, Worksheet sheet)
    {
        _latest.Remove(topic);
        return _latest[topic] = sheet;
    }

    private void Keep(CheckResult check)
    {
        var key = (check.Id, check.Case, Run.Options.AllCases ? check.Combination : null);
        if (!_checks.TryGetValue(key, out var known) || check.Severity.CompareTo(known.Severity) > 0)
        {
            _checks[key] = check;
        }
    }
}
