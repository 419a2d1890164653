using Microsoft.EntityFrameworkCore;
using RcRules.Service.Running;

namespace RcRules.Service.Storage;

/// <summary>Jobs as the API sees them. <see cref="AttemptStore"/> has the worker's side.</summary>
internal sealed class JobStore(IDbContextFactory<ServiceDb> contexts, TimeProvider clock)
{
    /// <summary>
    /// Stores a job with its input, and as the next revision of a project if one is given. Where its idempotency key is taken, gives
    /// the job that has it.
    /// </summary>
    public async Task<JobRow> AddAsync(JobRow job, Submission input, string? projectId = null)
    {
        async Task<JobRow> StoreAsync(ServiceDb db)
        {
            if (projectId is not null)
            {
                var last = await db
                    .Revisions.Where(revision => revision.ProjectId == projectId)
                    .MaxAsync(revision => (int?)revision.Number);
                job.Revision = new(job.Id, projectId, (last ?? 0) + 1);
                await db.RecordAsync(
                    new(projectId, job.Revision.Number, ReviewAction.Submitted, job.CreatedAt) { Text = input.Design.Name }
                );
            }

            db.AddRange(job, new JobFileRow(job.Id, FileRole.Design, 0, input.Design.Name, input.Design.Content));
            db.AddRange(input.Forces.Select((table, i) => new JobFileRow(job.Id, FileRole.Forces, i, table.Name, table.Content)));
            await db.SaveChangesAsync();
            return job;
        }

        try
        {
            return await (projectId is null ? contexts.UseAsync(StoreAsync) : contexts.ChangeAsync(projectId, job.CreatedAt, StoreAsync));
        }
        catch (DbUpdateException) when (job.IdempotencyKey is { } key)
        {
            if (await FindByKeyAsync(key) is { } first)
            {
                return first;
            }

            throw;
        }
    }

    public Task<JobRow?> FindAsync(string id) =>
        contexts.UseAsync(db => db.Jobs.Include(job => job.Revision).FirstOrDefaultAsync(job => job.Id == id));

    public async Task<JobRow> GetAsync(string id) =>
        (Queries.IsId(id) ? await FindAsync(id) : null)
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "There is no such job. It may have been deleted.");

    public Task<JobRow?> FindByKeyAsync(string key) =>
        contexts.UseAsync(db => db.Jobs.Include(job => job.Revision).FirstOrDefaultAsync(job => job.IdempotencyKey == key));

    /// <summary>Some jobs, newest first.</summary>
    public Task<List<JobRow>> ListAsync(int count, ListFilter filter) =>
        contexts.UseAsync(db =>
        {
            var (before, verdict, state, from, until) = (filter.Before, filter.Verdict, filter.State, filter.From, filter.Until);
            return filter
                .Named(db.Jobs.Include(job => job.Revision))
                .Where(job => (state == null || job.State == state) && (verdict == null || job.Verdict == verdict))
                .Where(job => (from == null || job.CreatedAt >= from) && (until == null || job.CreatedAt < until))
                .Where(job => before == null || job.Id.CompareTo(before) < 0)
                .OrderByDescending(job => job.Id)
                .Take(count)
                .ToListAsync();
        });

    public Task<int> CountUnfinishedAsync() => contexts.UseAsync(db => db.UnfinishedJobs.CountAsync());

    public Task<List<NamedFile>> FilesAsync(string id, FileRole role) =>
        contexts.UseAsync(db =>
            db.JobFiles.Where(file => file.JobId == id && file.Role == role)
                .OrderBy(file => file.Position)
                .Select(file => new NamedFile(file.Name, file.Content))
                .ToListAsync()
        );

    public async Task<NamedFile> RequireFileAsync(string id, FileRole role, int position = 0) =>
        (await FilesAsync(id, role)).ElementAtOrDefault(position)
        ?? throw new RefusedException(StatusCodes.Status404NotFound, "The job has no such file.");

    public Task<bool> HasForceTablesAsync(string id) =>
        contexts.UseAsync(db => db.JobFiles.AnyAsync(file => file.JobId == id && file.Role == FileRole.Forces));

    public async Task<Submission> InputAsync(JobRow job) =>
        new(await RequireFileAsync(job.Id, FileRole.Design), await FilesAsync(job.Id, FileRole.Forces), job.Settings);

    /// <summary>Ends a job that is not finished. The worker that has it stops at its next heartbeat.</summary>
    public Task CancelAsync(string id) =>
        contexts.UseAsync(db => db.UnfinishedJobs.Where(job => job.Id == id).FailAsync(Failure.Cancelled, "The job was cancelled.", clock));

    /// <summary>Deletes a job. A revision is thereby withdrawn with its comments, unless a later one has taken them over.</summary>
    public Task DeleteAsync(JobRow job)
    {
        Task<int> RemoveAsync(ServiceDb db) => db.Jobs.Where(row => row.Id == job.Id).ExecuteDeleteAsync();
        return job.Revision is not { } revision
            ? contexts.UseAsync(RemoveAsync)
            : contexts.ChangeAsync(revision.ProjectId, clock.Now(), async db =>
            {
                if (job.State == JobState.Done && await db.IsSupersededAsync(revision))
                {
                    throw new RefusedException(
                        StatusCodes.Status409Conflict,
                        $"This job is revision {revision.Number} of a project, and a later revision rests on it. Delete the later ones first, or the project."
                    );
                }

                await db.RecordAsync(new(revision.ProjectId, revision.Number, ReviewAction.Withdrawn, clock.Now()));
                return await RemoveAsync(db);
            });
    }
}
