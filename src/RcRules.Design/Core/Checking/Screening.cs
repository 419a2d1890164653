using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A calculation for a search: the fused rules, and only the checks that do not pass. It can be cleared and used again.</summary>
internal sealed class Screening(Run run, string memberType) : Calculation(run, memberType)
{
    private readonly List<Objection> _objections = [];

    public IReadOnlyList<Objection> Objections => _objections;

    /// <summary>The ids of checks that raise no objection.</summary>
    public IReadOnlyList<string>? Ignored { get; init; }

    public bool Passes => _objections.Count == 0;

    public Screening Clear()
    {
        _objections.Clear();
        return this;
    }

    public override Worksheet Check(string topic, Facts facts, At at = default)
    {
        var sheet = Provisions(topic).Screen(facts);
        for (var i = 0; i < sheet.RuleCount; i++)
        {
            if (
                sheet.Status(i) is (CheckStatus.Fail or CheckStatus.NotChecked) and var status
                && !sheet.Rule(i).IsStandIn()
                && Ignored?.Contains(sheet.Rule(i).Id) != true
            )
            {
                var ratio = status == CheckStatus.Fail ? sheet.Ratio(i) : double.NaN;
                _objections.Add(new(sheet.Rule(i).Id, sheet.Clause(i, MemberType), ratio, Remedy.Of(sheet.Dependence(i)), at.Bars));
            }
        }

        return sheet;
    }

    public override void NoEquilibrium(Worksheet sheet, int rule, Quantity demand, string advice, At at) =>
        _objections.Add(
            new(sheet.Rule(rule).Id, sheet.Clause(rule, MemberType), double.PositiveInfinity, Remedy.Of(sheet.Dependence(rule)), at.Bars)
        );

    public override void NotChecked(string id, string title, string reason, At at = default)
    {
        if (Ignored?.Contains(id) != true)
        {
            var remedy = id is "input.geometry" or InputComplete ? Remedy.OtherCandidate : Remedy.None;
            _objections.Add(new(id, "", double.NaN, remedy, at.Bars) { Reason = reason });
        }
    }
}
