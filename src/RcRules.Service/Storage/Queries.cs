using Microsoft.EntityFrameworkCore;

namespace RcRules.Service.Storage;

/// <summary>What the stores share.</summary>
internal static class Queries
{
    public static DateTime Now(this TimeProvider clock) => clock.GetUtcNow().UtcDateTime;

    public static bool IsId(string text) => text.Length == 32 && Guid.TryParseExact(text, "N", out _);

    public static async Task<T> UseAsync<T>(this IDbContextFactory<ServiceDb> contexts, Func<ServiceDb, Task<T>> query)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await query(db);
    }

    public static Task<int> FailAsync(this IQueryable<JobRow> jobs, Failure failure, string error, TimeProvider clock)
    {
        var now = clock.Now();
        var text = Storable(error);
        return jobs.ExecuteUpdateAsync(set =>
            set.SetProperty(job => job.State, JobState.Failed)
                .SetProperty(job => job.Failure, failure)
                .SetProperty(job => job.Error, text)
                .SetProperty(job => job.FinishedAt, now)
        );
    }

    /// <summary>Text that PostgreSQL can hold, which takes neither NUL nor half a surrogate pair.</summary>
    public static string Storable(string text, int longest = 10_000) =>
        string.Concat(text.EnumerateRunes().Where(rune => rune.Value != 0).Take(longest));
}
