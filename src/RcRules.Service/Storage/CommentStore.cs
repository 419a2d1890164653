using Microsoft.EntityFrameworkCore;
using RcRules.Review.Comments;

namespace RcRules.Service.Storage;

/// <summary>The comments on each revision. Every change to one is a line of its project's history.</summary>
internal sealed class CommentStore(IDbContextFactory<ServiceDb> contexts, TimeProvider clock)
{
    private const int MostComments = 2_000;

    public Task<bool> IsDraftedAsync(RevisionRow revision) => contexts.UseAsync(db => IsDraftedAsync(db, revision));

    public Task<string?> DiffAsync(RevisionRow revision) =>
        contexts.UseAsync(db =>
            db.Reviews.Where(review => review.JobId == revision.JobId).Select(review => review.Diff).FirstOrDefaultAsync()
        );

    public Task<CommentLog> LogAsync(RevisionRow revision) =>
        contexts.UseAsync(async db => new CommentLog(
            await db.Reviews.Where(review => review.JobId == revision.JobId).Select(review => review.Design).FirstOrDefaultAsync()
                ?? throw Withdrawn(),
            revision.Number,
            await CommentsAsync(db, revision)
        ));

    /// <summary>Stores what is drafted from the comments on <paramref name="earlier"/>, unless another request has done so first.</summary>
    public Task DraftAsync(RevisionRow revision, RevisionRow? earlier, string? diff, Func<IReadOnlyList<Comment>, CommentLog> draft) =>
        contexts.ChangeAsync(revision.ProjectId, clock.Now(), async db =>
        {
            if (await IsDraftedAsync(db, revision))
            {
                return false;
            }

            if (
                !await db.Revisions.AnyAsync(row => row.JobId == revision.JobId)
                || (earlier is not null && !await IsDraftedAsync(db, earlier))
            )
            {
                throw Withdrawn();
            }

            var log = draft(earlier is null ? [] : await CommentsAsync(db, earlier));
            db.Add(new ReviewRow(revision.JobId, log.Design, diff));
            db.AddRange(log.Comments.Select(comment => new CommentRow(revision.JobId, comment.Number, comment)));
            return true;
        });

    public Task<Comment> AddAsync(RevisionRow revision, Func<int, Comment> make, string? name) => ChangeAsync(revision, async db =>
        {
            var last = await db.Comments.Where(row => row.JobId == revision.JobId).MaxAsync(row => (int?)row.Number) ?? 0;
            var comment =
                last < MostComments
                    ? make(last + 1)
                    : throw new RefusedException(
                        StatusCodes.Status413PayloadTooLarge,
                        $"The limit is {MostComments} comments in a project."
                    );
            db.Add(new CommentRow(revision.JobId, comment.Number, comment));
            await db.RecordAsync(Line(revision, ReviewAction.Added, comment, comment.Items) with { Name = name, Text = comment.Text });
            return comment;
        });

    public Task<Comment> ChangeAsync(
        RevisionRow revision,
        int number,
        ReviewAction action,
        Func<Comment, Comment> change,
        string? name,
        string? text
    ) => ChangeAsync(revision, async db =>
        {
            var row = await db.Comments.FirstOrDefaultAsync(row => row.JobId == revision.JobId && row.Number == number)
                ?? throw new RefusedException(StatusCodes.Status404NotFound, "The revision has no such comment.");
            var comment = change(row.Content);
            db.Update(row with { Content = comment });
            await db.RecordAsync(
                Line(revision, action, comment, comment.Items.Except(row.Content.Items)) with
                {
                    Name = name,
                    Text = text,
                }
            );
            return comment;
        });

    private static RefusedException Withdrawn() => new(StatusCodes.Status409Conflict, "A revision has just been withdrawn. Ask again.");

    private static Task<bool> IsDraftedAsync(ServiceDb db, RevisionRow revision) =>
        db.Reviews.AnyAsync(review => review.JobId == revision.JobId);

    private static Task<List<Comment>> CommentsAsync(ServiceDb db, RevisionRow revision) =>
        db.Comments.Where(row => row.JobId == revision.JobId).OrderBy(row => row.Number).Select(row => row.Content).ToListAsync();

    private HistoryRow Line(RevisionRow revision, ReviewAction action, Comment comment, IEnumerable<CommentItem> items) =>
        new(revision.ProjectId, revision.Number, action, clock.Now())
        {
            Comment = comment.Number,
            Members = string.Join(", ", items.Select(item => item.Member).OfType<string>()) is [_, ..] members
                ? Queries.Storable(members)
                : null,
        };

    private Task<Comment> ChangeAsync(RevisionRow revision, Func<ServiceDb, Task<Comment>> change) =>
        contexts.ChangeAsync(revision.ProjectId, clock.Now(), async db => !await IsDraftedAsync(db, revision) ? throw Withdrawn()
            : await db.IsSupersededAsync(revision)
                ? throw new RefusedException(
                    StatusCodes.Status409Conflict,
                    "A later revision has taken these comments over. Change them there."
                )
            : await change(db));
}
