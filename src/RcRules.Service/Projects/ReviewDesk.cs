using System.Text.Json;
using RcRules.Design;
using RcRules.Review;
using RcRules.Review.Comments;
using RcRules.Review.Revisions;
using RcRules.Service.Jobs;
using RcRules.Service.Running;
using RcRules.Service.Storage;

namespace RcRules.Service.Projects;

/// <summary>
/// Drafts a revision's comments when they are first asked for, and before them those of any earlier revision that has none yet. So
/// a worker knows nothing of projects, and revisions may finish in any order.
/// </summary>
internal sealed class ReviewDesk(ProjectStore projects, CommentStore comments, JobOutcomes outcomes, Runner runner)
{
    /// <summary>The job of a revision, once its comments are drafted.</summary>
    public async Task<JobRow> OpenAsync(string projectId, int number, CancellationToken cancellation)
    {
        var jobs = await projects.RevisionsAsync((await projects.GetAsync(projectId)).Id);
        var wanted = jobs.Find(job => job.Revision!.Number == number)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "The project has no such revision.");
        JobOutcomes.RequireDone(wanted);
        if (await comments.IsDraftedAsync(wanted.Revision!))
        {
            return wanted;
        }

        // A revision with no result is passed over.
        JobRow? earlier = null;
        foreach (var job in jobs.Where(job => job.Revision!.Number <= number && job.State != JobState.Failed))
        {
            if (job.State != JobState.Done)
            {
                throw new RefusedException(
                    StatusCodes.Status409Conflict,
                    $"Revision {job.Revision!.Number} is not done yet, and its comments carry over to this one."
                );
            }

            if (!await comments.IsDraftedAsync(job.Revision!))
            {
                await DraftAsync(job, earlier, cancellation);
            }

            earlier = job;
        }

        return wanted;
    }

    public async Task<RevisionDiff> DiffAsync(JobRow job) =>
        JsonSerializer.Deserialize<RevisionDiff>(
            await comments.DiffAsync(job.Revision!)
                ?? throw new RefusedException(StatusCodes.Status404NotFound, "No earlier revision has a result to compare this one with."),
            ReviewJson.Options
        )!;

    public async Task<Submitted> SubmittedAsync(JobRow job, CancellationToken cancellation)
    {
        var report = (await outcomes.GetAsync(job, cancellation)).Reports[0];
        var run = await outcomes.PrepareAsync(job);
        return new(report, runner.WithAllRows(Calculator.InputOf(run), run.Rules.Editions, new() { Cancellation = cancellation }));
    }

    private async Task DraftAsync(JobRow job, JobRow? earlier, CancellationToken cancellation)
    {
        var design = await SubmittedAsync(job, cancellation);
        var diff = earlier is null ? null : Differ.Between(await SubmittedAsync(earlier, cancellation), design);
        await comments.DraftAsync(
            job.Revision!,
            earlier?.Revision,
            diff is null ? null : JsonSerializer.Serialize(diff, ReviewJson.Options),
            carried => Drafter.Draft(design, job.Revision!.Number, carried, diff)
        );
    }
}
