using System.Text.Json.Serialization;
using RcRules.Model;

namespace RcRules.Review.Comments;

/// <summary>What a comment is about, in the order of a letter.</summary>
internal enum CommentKind
{
    Failure,
    NotChecked,
    Unverified,
    Reviewer,
}

/// <summary>Where an item stands, from the most pressing to the least.</summary>
internal enum CommentState
{
    Open,

    /// <summary>The failure went away, but perhaps not because it was mended.</summary>
    ToConfirm,
    Accepted,
    Closed,
    Resolved,
}

/// <summary>The comments on one revision of a design.</summary>
internal sealed record CommentLog(ReviewedDesign Design, int Revision, IReadOnlyList<Comment> Comments)
{
    public const int CurrentFormat = 1;

    [JsonPropertyOrder(-1)]
    public int Format { get; init; } = CurrentFormat;
}

/// <summary>The submission that was reviewed, with its calculated verdict, which no comment changes.</summary>
internal sealed record ReviewedDesign(string Name, string Edition, Verdict Status, string Members, string Fingerprint)
{
    /// <summary>The title block of its file, by the names of its fields.</summary>
    public IReadOnlyDictionary<string, string> Project { get; init; } = new Dictionary<string, string>();
}

/// <summary>A numbered comment, with an item for each member that it concerns. It keeps its number in every later revision.</summary>
internal sealed record Comment(int Number, CommentKind Kind, string Title, string Text, int Raised, IReadOnlyList<CommentItem> Items)
{
    public string Clause { get; init; } = "";

    /// <summary>The id of the check, or the title of the clause, by which it is followed; null for the reviewer's own.</summary>
    public string? Subject { get; init; }

    /// <summary>The text as it was drafted, where the reviewer has since changed it.</summary>
    public string? Draft { get; init; }

    [JsonPropertyOrder(-1)]
    public CommentState State => Items.Min(item => item.State);
}

/// <summary>A comment as it bears on one member, or with no member on the whole design.</summary>
internal sealed record CommentItem(string? Member = null, CommentState State = CommentState.Open)
{
    /// <summary>The numbers, or what is missing.</summary>
    public string? Detail { get; init; }

    /// <summary>What the last revision did to it.</summary>
    public string? Note { get; init; }

    /// <summary>Who accepted or closed it.</summary>
    public Decision? Decision { get; init; }

    /// <summary>The fingerprint of the member while the finding stands. A decision lapses when it changes.</summary>
    public string? Fingerprint { get; init; }

    [JsonIgnore]
    public bool IsOutstanding => State is CommentState.Open or CommentState.ToConfirm;
}

internal sealed record Decision(string? Name = null, string? Reason = null, DateTime? At = null);
