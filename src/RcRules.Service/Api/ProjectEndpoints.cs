using Microsoft.AspNetCore.Http.HttpResults;
using RcRules.Review.Comments;
using RcRules.Service.Storage;

namespace RcRules.Service.Api;

/// <summary>A project, with its revisions from the first to the last.</summary>
/// <param name="Id">Its id, which a job gives as "project" to become its next revision.</param>
/// <param name="Name">Its name.</param>
/// <param name="Status">The verdict of its last revision that has one.</param>
/// <param name="CreatedAt">When it was made.</param>
/// <param name="UpdatedAt">When it last had a revision or a comment.</param>
/// <param name="Revisions">Their jobs.</param>
internal sealed record ProjectDetails(
    string Id,
    string Name,
    string? Status,
    DateTime CreatedAt,
    DateTime UpdatedAt,
    IReadOnlyList<JobView> Revisions
)
{
    public static ProjectDetails Of(ProjectRow project, IEnumerable<JobRow> jobs) =>
        new(
            project.Id,
            project.Name,
            jobs.LastOrDefault(job => job.Verdict is not null)?.Verdict,
            project.CreatedAt,
            project.UpdatedAt,
            [.. jobs.Select(job => new JobView(job))]
        );
}

/// <summary>A page of projects.</summary>
/// <param name="Projects">The projects, newest first.</param>
/// <param name="Next">What to give as "before" for the next page; absent on the last.</param>
internal sealed record ProjectPage(IReadOnlyList<ProjectDetails> Projects, string? Next);

/// <summary>Something that was done to a revision, or to one of its comments.</summary>
internal sealed record HistoryLine(DateTime At, int Revision, string Action, int? Comment, string? Members, string? Name, string? Text);

/// <summary>The routes under /api/v1/projects.</summary>
internal static class ProjectEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        var projects = api.MapGroup("/projects").WithTags("Projects");
        Naming example = new("Town hall");
        projects.MapPost("", CreateAsync).TakesJson(example).WithSummary("Start a project; submit its revisions as jobs, with 'project'");
        projects.MapGet("", ListAsync).WithSummary("List projects, newest first");
        projects.MapGet("/{id}", GetAsync).WithSummary("Get a project with its revisions");
        projects.MapPatch("/{id}", RenameAsync).TakesJson(example).WithSummary("Rename a project");
        projects.MapDelete("/{id}", DeleteAsync).WithSummary("Delete a project with its comments and history; its jobs stay");
        projects.MapGet("/{id}/history", HistoryAsync).WithSummary("List what was done in a project, oldest first");
        CommentEndpoints.Map(projects.MapGroup("/{id}/revisions/{revision:int}"));
    }

    private static async Task<Created<ProjectDetails>> CreateAsync(HttpRequest request, ProjectStore store)
    {
        var project = await store.AddAsync(await NameAsync(request));
        return TypedResults.Created($"{ApiRoutes.Prefix}/projects/{project.Id}", ProjectDetails.Of(project, []));
    }

    private static async Task<ProjectPage> ListAsync(ProjectStore store, [AsParameters] ListQuery query)
    {
        var (projects, next) = await query.PageAsync(store.ListAsync, project => project.Id);
        var jobs = (await store.RevisionsAsync(projects.ConvertAll(project => project.Id))).ToLookup(job => job.Revision!.ProjectId);
        return new(projects.ConvertAll(project => ProjectDetails.Of(project, jobs[project.Id])), next);
    }

    private static async Task<ProjectDetails> GetAsync(string id, ProjectStore store) =>
        ProjectDetails.Of(await store.GetAsync(id), await store.RevisionsAsync(id));

    private static async Task<ProjectDetails> RenameAsync(string id, HttpRequest request, ProjectStore store)
    {
        await store.RenameAsync(id, await NameAsync(request));
        return await GetAsync(id, store);
    }

    private static async Task<NoContent> DeleteAsync(string id, ProjectStore store)
    {
        await store.DeleteAsync((await store.GetAsync(id)).Id);
        return TypedResults.NoContent();
    }

    private static async Task<List<HistoryLine>> HistoryAsync(string id, ProjectStore store) =>
        (await store.HistoryAsync((await store.GetAsync(id)).Id)).ConvertAll(line => new HistoryLine(
            line.At,
            line.Revision,
            line.Action.Word(),
            line.Comment,
            line.Members,
            line.Name,
            line.Text
        ));

    private static async Task<string> NameAsync(HttpRequest request) =>
        Edits.Required((await request.ReadJsonAsync<Naming>()).Name, "name", Edits.LongestName).ReplaceLineEndings(" ");

    private sealed record Naming(string? Name = null);
}
