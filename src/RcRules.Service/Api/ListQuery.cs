using System.ComponentModel;
using RcRules.Model;
using RcRules.Service.Storage;

namespace RcRules.Service.Api;

/// <summary>The query parameters that choose a page of jobs or of projects.</summary>
internal sealed class ListQuery
{
    private const int LongestPage = 200;
    private const int LongestSearch = 200;

    [Description("How many to list: 50 by default, and at most 200.")]
    public int? Limit { get; init; }

    [Description("The 'next' of the page before.")]
    public string? Before { get; init; }

    [Description("Words that the name must hold, in any letter case.")]
    public string? Q { get; init; }

    [Description("The verdict: pass, incomplete or fail.")]
    public string? Status { get; init; }

    /// <summary>A page of what a store lists, and what to give as "before" for the next one.</summary>
    public async Task<(List<T> Rows, string? Next)> PageAsync<T>(Func<int, ListFilter, Task<List<T>>> list, Func<T, string> idOf)
    {
        var limit = Limit ?? 50;
        if (limit is < 1 or > LongestPage || (Before is not null && !Queries.IsId(Before)))
        {
            throw new InputException(
                new InputProblem($"'limit' is from 1 to {LongestPage}, and 'before' is the id of a job or a project.")
            );
        }

        var words =
            Q?.Length > LongestSearch
                ? throw new InputException(new InputProblem($"the limit is {LongestSearch} characters.", Field: "q"))
                : Q;
        var rows = await list(limit + 1, new(Before, words, Words.Parse<Verdict>(Status, "status")?.Name()));
        return ([.. rows.Take(limit)], rows.Count > limit ? idOf(rows[limit - 1]) : null);
    }
}
