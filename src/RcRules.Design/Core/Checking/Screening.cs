using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A check that stands against a candidate. Its ratio is NaN where it could not be made.</summary>
internal readonly record struct Objection(string Id, string? Case, string Clause, double Ratio)
{
    public bool IsFailure => !double.IsNaN(Ratio);

    public bool WantsSkin => IsAbout("bars.skin", "torsion.bar-spacing");

    /// <summary>Why the member's type could not make it.</summary>
    public string? Reason { get; init; }

    /// <summary>Whether the check's id begins with any of some prefixes, such as "flexure.".</summary>
    public bool IsAbout(params ReadOnlySpan<string> prefixes)
    {
        foreach (var prefix in prefixes)
        {
            if (Id.StartsWith(prefix, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}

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
                _objections.Add(
                    new(sheet.Rule(i).Id, at.Case, sheet.Clause(i, MemberType), status == CheckStatus.Fail ? sheet.Ratio(i) : double.NaN)
                );
            }
        }

        return sheet;
    }

    public override void NotChecked(string id, string title, string reason, At at = default) =>
        _objections.Add(new(id, at.Case, "", double.NaN) { Reason = reason });
}
