using Microsoft.EntityFrameworkCore;

namespace RcRules.Service.Storage;

/// <summary>What every change to a project shares.</summary>
internal static class ProjectChanges
{
    public static RefusedException NoProject() => new(StatusCodes.Status404NotFound, "There is no such project. It may have been deleted.");

    /// <summary>
    /// Makes a change in one transaction. It writes the project's row first, which on either database makes other changes to that
    /// project wait, so that no two take one number and none is lost.
    /// </summary>
    public static async Task<T> ChangeAsync<T>(
        this IDbContextFactory<ServiceDb> contexts,
        string projectId,
        DateTime now,
        Func<ServiceDb, Task<T>> change
    )
    {
        await using var db = await contexts.CreateDbContextAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (
            !Queries.IsId(projectId)
            || await db
                .Projects.Where(project => project.Id == projectId)
                .ExecuteUpdateAsync(set => set.SetProperty(project => project.UpdatedAt, now)) == 0
        )
        {
            throw NoProject();
        }

        var result = await change(db);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return result;
    }

    public static async Task RecordAsync(this ServiceDb db, HistoryRow line) =>
        db.Add(
            line with
            {
                Sequence =
                    1 + (await db.History.Where(other => other.ProjectId == line.ProjectId).MaxAsync(other => (int?)other.Sequence) ?? 0),
            }
        );

    /// <summary>Whether a later revision already has its comments, which were carried over from this one.</summary>
    public static Task<bool> IsSupersededAsync(this ServiceDb db, RevisionRow revision) =>
        db.Revisions.AnyAsync(later =>
            later.ProjectId == revision.ProjectId && later.Number > revision.Number && db.Reviews.Any(review => review.JobId == later.JobId)
        );
}
