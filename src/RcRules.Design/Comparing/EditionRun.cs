using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Comparing;

/// <summary>The design under one edition, and the means to put more questions to that edition.</summary>
internal sealed class EditionRun(Report report, Func<DesignFile, Report> check)
{
    private readonly Dictionary<string, MemberResult> _members = ById(report);
    private readonly Dictionary<EditionRun, Dictionary<string, MemberResult>> _judged = [];

    public Report Report => report;

    public RuleSet? Rules { get; init; }

    public string Id => report.Edition.Id;

    public MemberResult? Member(string id) => _members.GetValueOrDefault(id);

    /// <summary>What this edition makes of a member as another edition sized it.</summary>
    public MemberResult? Judge(EditionRun other, string memberId)
    {
        if (!_judged.TryGetValue(other, out var members))
        {
            _judged[other] = members = ById(check(other.Report.Sized ?? other.Report.Design));
        }

        return members.GetValueOrDefault(memberId);
    }

    private static Dictionary<string, MemberResult> ById(Report report) =>
        report.Members.DistinctBy(member => member.Id).ToDictionary(member => member.Id);
}
