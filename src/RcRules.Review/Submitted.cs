using System.Security.Cryptography;
using System.Text;
using RcRules.Model;
using RcRules.Review.Revisions;

namespace RcRules.Review;

/// <summary>
/// One submission of a design: its result, and the design with every row of its force tables. A result keeps only the rows that
/// govern, and those change with the section though the table does not.
/// </summary>
internal sealed class Submitted(Report report, DesignFile withAllRows)
{
    private readonly Dictionary<string, MemberResult> _results = report
        .Members.DistinctBy(member => member.Id)
        .ToDictionary(member => member.Id);
    private readonly Dictionary<string, Member> _listed = withAllRows
        .Members.DistinctBy(member => member.Id)
        .ToDictionary(member => member.Id);

    public Report Report => report;

    /// <summary>What the file gives beside its members and its title block, such as a building.</summary>
    public FieldSet Sections => report.Design.Sections.Without(ProjectFields.Project);

    public MemberResult? Find(string id) => _results.GetValueOrDefault(id);

    /// <summary>Whether the file lists the member; otherwise a building made it.</summary>
    public bool Lists(string id) => _listed.ContainsKey(id);

    /// <summary>What the file gives of a member, and what sizing or its building filled in. Another member's reaction is given as the loads that it is.</summary>
    public FieldSet InputsOf(MemberResult member) =>
        _listed.TryGetValue(member.Id, out var given)
            ? new FieldSet(member.Member.Fields.Values.Where(value => value.Field.Name == "loads"))
                .Over(given.Fields)
                .Over(member.Member.Fields)
            : member.Member.Fields;

    /// <summary>Changes when the member does. Its demands count too, since other members may load it.</summary>
    public string Fingerprint(MemberResult member)
    {
        var demands = member
            .Checks.Where(check => check.Kind == CheckKind.Strength && check.Demand is not null)
            .GroupBy(check => check.Id, (id, cases) => $"{id} {NumberText.Rounded(cases.Max(check => check.Demand!.Value.Value))}");
        return Hash([member.Member.Type, ExactText.Of(InputsOf(member)), .. demands.Order(StringComparer.Ordinal)]);
    }

    /// <summary>Changes when any member, or the rule set, does.</summary>
    public string Fingerprint() =>
        Hash([
            report.Edition.Sha256,
            report.Status.Name(),
            ExactText.Of(Sections),
            .. report.Members.Select(member => $"{member.Id} {Fingerprint(member)}").Order(StringComparer.Ordinal),
            .. report.Design.UnmatchedElements.Select(element => element.Id),
        ]);

    public static string Hash(IEnumerable<string> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))), 0, 8);
}
