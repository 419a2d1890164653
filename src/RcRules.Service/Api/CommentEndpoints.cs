using RcRules.Review;
using RcRules.Review.Comments;
using RcRules.Review.Letters;
using RcRules.Review.Revisions;
using RcRules.Service.Guards;
using RcRules.Service.Projects;
using RcRules.Service.Storage;

namespace RcRules.Service.Api;

/// <summary>The routes of one revision: what changed, and its comments.</summary>
internal static class CommentEndpoints
{
    private enum DiffFormat
    {
        Json,
        Text,
    }

    public static void Map(RouteGroupBuilder revision)
    {
        revision.RequireRateLimiting(RateLimits.Calculating);
        revision.MapGet("/diff", DiffAsync).WithSummary("Get what changed since the revision before, as json or text");
        revision.MapGet("/comments", ExportAsync).WithSummary("Get the comments as json or xlsx, or as a letter in html, docx or text");
        revision
            .MapPost("/comments", AddAsync)
            .TakesJson(new Addition("Show the opening in the slab.", "Openings", Members: ["S1"], Name: "A. Rahman"))
            .WithSummary("Add a comment of your own");
        revision
            .MapPatch("/comments/{number:int}", RewordAsync)
            .TakesJson(new Wording("Add a bar.", "A. Rahman"))
            .WithSummary("Change a comment's text");
        MapDecision(revision, "accept", ReviewAction.Accepted, Edits.Accepted, "Accept a comment's open items; the verdict stays as it is");
        MapDecision(revision, "close", ReviewAction.Closed, Edits.Closed, "Close a comment's open items");
        MapDecision(
            revision,
            "reopen",
            ReviewAction.Reopened,
            (comment, members, _) => comment.Reopened(members),
            "Undo accepting or closing"
        );
    }

    private static void MapDecision(
        RouteGroupBuilder routes,
        string route,
        ReviewAction action,
        Func<Comment, IReadOnlyList<string>?, Decision, Comment> decide,
        string summary
    ) =>
        routes
            .MapPost($"/comments/{{number:int}}/{route}", async (int number, [AsParameters] RevisionRequest request, TimeProvider clock) =>
            {
                var (name, reason, members) = await request.Http.ReadJsonAsync<Ruling>();
                Decision decision = new(NameOf(name), Edits.Optional(reason, "reason", Edits.LongestText), clock.Now());
                return await request.ChangeAsync(
                    number,
                    action,
                    comment => decide(comment, members, decision),
                    decision.Name,
                    decision.Reason
                );
            })
            .TakesJson(new Ruling("A. Rahman", "Shown by the load test of 3 May."))
            .WithSummary(summary);

    private static async Task<IResult> DiffAsync([AsParameters] RevisionRequest request, string? format)
    {
        var isText = Words.Parse<DiffFormat>(format, nameof(format)) == DiffFormat.Text;
        var diff = await request.Desk.DiffAsync(await request.OpenAsync());
        if (!isText)
        {
            return Results.Json(diff, ReviewJson.Options);
        }

        using var text = new MemoryStream();
        RevisionText.Write(diff, text, new());
        return Downloads.Of(text.ToArray(), "text/plain; charset=utf-8", $"{diff.New.Name} changes in revision {request.Revision}", "txt");
    }

    private static async Task<IResult> ExportAsync(
        [AsParameters] RevisionRequest request,
        string? format,
        string? reviewer,
        ProjectStore projects,
        TimeProvider clock
    )
    {
        var chosen = LetterFormat.Find(format ?? "json")
            ?? throw Words.NotOneOf(format!, LetterFormat.All.Select(each => each.Name), nameof(format));
        LetterHead head = new(
            DateOnly.FromDateTime(clock.GetLocalNow().DateTime),
            (await projects.GetAsync(request.Id)).Name,
            Edits.Optional(reviewer, nameof(reviewer), Edits.LongestName)
        );
        using var output = new MemoryStream();
        chosen.Write(new(await request.Comments.LogAsync((await request.OpenAsync()).Revision!), head), output, new());
        return chosen.Name == "json"
            ? Results.Bytes(output.ToArray(), chosen.MediaType)
            : Downloads.Of(
                output.ToArray(),
                chosen.MediaType,
                $"{head.Project} comments on revision {request.Revision}",
                chosen.Name == "text" ? "txt" : chosen.Name
            );
    }

    private static async Task<IResult> AddAsync([AsParameters] RevisionRequest request)
    {
        var given = await request.Http.ReadJsonAsync<Addition>();
        var job = await request.OpenAsync();
        var design = await request.Desk.SubmittedAsync(job, request.Http.HttpContext.RequestAborted);
        var comment = await request.Comments.AddAsync(
            job.Revision!,
            number => Edits.Add(number, request.Revision, design, new(given.Text, given.Title, given.Clause, given.Members)),
            NameOf(given.Name)
        );
        return Results.Json(comment, ReviewJson.Options, statusCode: StatusCodes.Status201Created);
    }

    private static async Task<IResult> RewordAsync(int number, [AsParameters] RevisionRequest request)
    {
        var given = await request.Http.ReadJsonAsync<Wording>();
        var text = Edits.Required(given.Text, "text", Edits.LongestText);
        return await request.ChangeAsync(number, ReviewAction.Edited, comment => comment.Reworded(text), NameOf(given.Name), text);
    }

    private static string? NameOf(string? name) => Edits.Optional(name, "name", Edits.LongestName);

    private sealed record Addition(
        string? Text = null,
        string? Title = null,
        string? Clause = null,
        IReadOnlyList<string>? Members = null,
        string? Name = null
    );

    private sealed record Wording(string? Text = null, string? Name = null);

    private sealed record Ruling(string? Name = null, string? Reason = null, IReadOnlyList<string>? Members = null);
}

/// <summary>A request about one revision of a project.</summary>
internal sealed record RevisionRequest(string Id, int Revision, HttpRequest Http, ReviewDesk Desk, CommentStore Comments)
{
    public Task<JobRow> OpenAsync() => Desk.OpenAsync(Id, Revision, Http.HttpContext.RequestAborted);

    public async Task<IResult> ChangeAsync(int number, ReviewAction action, Func<Comment, Comment> change, string? name, string? text) =>
        Results.Json(await Comments.ChangeAsync((await OpenAsync()).Revision!, number, action, change, name, text), ReviewJson.Options);
}
