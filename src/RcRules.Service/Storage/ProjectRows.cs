using RcRules.Review.Comments;

namespace RcRules.Service.Storage;

/// <summary>A design under review, whose submissions are its revisions.</summary>
internal sealed record ProjectRow(string Id, string Name, DateTime CreatedAt, DateTime UpdatedAt);

/// <summary>A job as a numbered revision of a project.</summary>
internal sealed record RevisionRow(string JobId, string ProjectId, int Number);

/// <summary>A revision whose comments have been drafted, with what changed since the one before as JSON. It is never calculated again.</summary>
internal sealed record ReviewRow(string JobId, ReviewedDesign Design, string? Diff);

/// <summary>A comment as it stands in one revision. Those of earlier revisions stay as they were.</summary>
internal sealed record CommentRow(string JobId, int Number, Comment Content);

/// <summary>What was done in a project.</summary>
internal enum ReviewAction
{
    Submitted,
    Withdrawn,
    Added,
    Edited,
    Accepted,
    Closed,
    Reopened,
}

/// <summary>One line of a project's history, which is only ever added to.</summary>
internal sealed record HistoryRow(string ProjectId, int Revision, ReviewAction Action, DateTime At)
{
    public int Sequence { get; init; }

    public int? Comment { get; init; }

    public string? Members { get; init; }

    public string? Name { get; init; }

    public string? Text { get; init; }
}
