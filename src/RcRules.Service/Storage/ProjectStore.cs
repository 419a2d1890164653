using Microsoft.EntityFrameworkCore;

namespace RcRules.Service.Storage;

/// <summary>Projects and their revisions. <see cref="JobStore"/> adds a revision with its job.</summary>
internal sealed class ProjectStore(IDbContextFactory<ServiceDb> contexts, TimeProvider clock)
{
    public Task<ProjectRow> AddAsync(string name) =>
        contexts.UseAsync(async db =>
        {
            ProjectRow project = new(Guid.CreateVersion7().ToString("N"), name, clock.Now(), clock.Now());
            db.Add(project);
            await db.SaveChangesAsync();
            return project;
        });

    public async Task<ProjectRow> GetAsync(string id) =>
        (Queries.IsId(id) ? await contexts.UseAsync(db => db.Projects.FirstOrDefaultAsync(project => project.Id == id)) : null)
        ?? throw ProjectChanges.NoProject();

    /// <summary>Some projects, newest first. A project's verdict is that of its last revision that has one.</summary>
    public Task<List<ProjectRow>> ListAsync(int count, ListFilter filter) =>
        contexts.UseAsync(db =>
        {
            var (before, verdict) = (filter.Before, filter.Verdict);
            return filter
                .Named(db.Projects)
                .Where(project => before == null || project.Id.CompareTo(before) < 0)
                .Where(project =>
                    verdict == null
                    || db.Jobs.Where(job => job.Revision!.ProjectId == project.Id && job.Verdict != null)
                        .OrderByDescending(job => job.Revision!.Number)
                        .Select(job => job.Verdict)
                        .FirstOrDefault() == verdict
                )
                .OrderByDescending(project => project.Id)
                .Take(count)
                .ToListAsync();
        });

    /// <summary>The jobs of some projects, in the order of their revisions.</summary>
    public Task<List<JobRow>> RevisionsAsync(params List<string> ids) =>
        contexts.UseAsync(db =>
            db.Jobs.Include(job => job.Revision)
                .Where(job => ids.Contains(job.Revision!.ProjectId))
                .OrderBy(job => job.Revision!.Number)
                .ToListAsync()
        );

    public Task<List<HistoryRow>> HistoryAsync(string id) =>
        contexts.UseAsync(db => db.History.Where(line => line.ProjectId == id).OrderBy(line => line.Sequence).ToListAsync());

    public Task RenameAsync(string id, string name) =>
        contexts.ChangeAsync(id, clock.Now(), db =>
            db.Projects.Where(project => project.Id == id).ExecuteUpdateAsync(set => set.SetProperty(project => project.Name, name))
        );

    /// <summary>Deletes a project with its comments and history. Its jobs stay, as jobs of no project.</summary>
    public Task DeleteAsync(string id) => contexts.UseAsync(db => db.Projects.Where(project => project.Id == id).ExecuteDeleteAsync());
}
