using System.Globalization;
using RcRules.Model;

namespace RcRules.Service.Page;

/// <summary>What the reviewer is looking at: a filter, a page of the list, and perhaps one member.</summary>
internal sealed record MemberListQuery(string? Q, string? Show, int? Page, string? Member)
{
    public static MemberListQuery Of(IQueryCollection query) =>
        new(
            query["q"],
            query["show"],
            int.TryParse(query["page"], CultureInfo.InvariantCulture, out var page) ? page : null,
            query["member"]
        );
}

internal static class CheckOrder
{
    /// <summary>The member with its governing check first, then its failures and what could not be checked. The rest keep their order.</summary>
    public static MemberResult UrgentFirst(this MemberResult member)
    {
        var governing = member.Governing;
        var checks = member.Checks.OrderByDescending(check => (ReferenceEquals(check, governing), check.Severity.Rank));
        return member with { Checks = [.. checks] };
    }
}

/// <summary>A job's outcome under a query. A list is cut into pages, since a browser is slow with thousands of rows.</summary>
internal sealed class MemberList
{
    private const int PageLength = 100;

    private readonly string _jobId;
    private readonly MemberListQuery _query;

    public MemberList(string jobId, Report report, Comparison? comparison, MemberListQuery query)
    {
        (_jobId, _query) = (jobId, query);
        var all = comparison?.Members ?? [.. report.Members.Select(member => new MemberComparison(member.Id, [member], []))];
        var matches = all.Where(Matches).OrderByDescending(member => (member.Flips, Urgency(Worst(member)))).ToList();
        Matching = matches.Count;
        Pages = Math.Max(1, (Matching + PageLength - 1) / PageLength);
        PageNumber = Math.Clamp(query.Page ?? 1, 1, Pages);
        Listed = [.. matches.Skip((PageNumber - 1) * PageLength).Take(PageLength)];
        Open = all.FirstOrDefault(member => member.Id == query.Member);
    }

    public int Matching { get; }

    public int Pages { get; }

    public int PageNumber { get; }

    /// <summary>The members on this page, each with a result for every edition.</summary>
    public IReadOnlyList<MemberComparison> Listed { get; }

    public MemberComparison? Open { get; }

    /// <summary>Whether this is the start of the whole list. Whoever filters or pages wants to see members, not plans.</summary>
    public bool IsOverview => PageNumber == 1 && string.IsNullOrEmpty(_query.Q + _query.Show);

    public string ListLink => Link(_query with { Member = null });

    public static MemberResult Worst(MemberComparison member) => member.Results.MaxBy(Urgency)!;

    public string MemberLink(string id) => Link(_query with { Member = id });

    public string PageLink(int page) => Link(_query with { Page = page });

    private static (Verdict, double) Urgency(MemberResult member) => (member.Status, member.Governing?.Severity.Ratio ?? 0);

    private bool Matches(MemberComparison member)
    {
        var worst = Worst(member);
        var checks = member
            .Results.SelectMany(result => result.Checks)
            .Where(check => check.Status is CheckStatus.Fail or CheckStatus.NotChecked);
        var shown = _query.Show switch
        {
            null or "" => true,
            "flips" => member.Flips,
            var verdict => worst.Status.Name() == verdict,
        };
        return shown
            && checks
                .Prepend(worst.Governing)
                .Any(check => PageText.Matches(_query.Q, member.Id, worst.Member.Type, check?.Id, check?.Title, check?.Clause));
    }

    private string Link(MemberListQuery query) =>
        PageText.Link($"/jobs/{_jobId}", ("q", query.Q), ("show", query.Show), ("page", query.Page), ("member", query.Member));
}
