using RcRules.Model;

namespace RcRules.Review.Comments;

/// <summary>What a reviewer does to a comment. None of it touches a verdict.</summary>
internal static class Edits
{
    public const int LongestText = 4_000;
    public const int LongestName = 200;

    /// <summary>The reviewer's own comment, on some members or on the whole design.</summary>
    public static Comment Add(int number, int revision, Submitted design, NewComment given)
    {
        CommentItem ItemOf(string id) =>
            design.Find(id) is { } member
                ? new(id) { Fingerprint = design.Fingerprint(member) }
                : throw Bad("members", $"the design has no member '{id}'.");
        List<CommentItem> items = given.Members is [_, ..] ids ? [.. ids.Distinct().Select(id => ItemOf(id ?? ""))] : [new()];
        return new(
            number,
            CommentKind.Reviewer,
            Optional(given.Title, "title", LongestName) ?? "",
            Required(given.Text, "text", LongestText),
            revision,
            items
        )
        {
            Clause = Optional(given.Clause, "clause", LongestName) ?? "",
        };
    }

    public static Comment Reworded(this Comment comment, string? text)
    {
        var (draft, wording) = (comment.Subject is null ? null : comment.Draft ?? comment.Text, Required(text, "text", LongestText));
        return comment with { Text = wording, Draft = wording == draft ? null : draft };
    }

    public static Comment Accepted(this Comment comment, IReadOnlyList<string>? members, Decision decision) =>
        comment.Decided(
            members,
            CommentState.Accepted,
            new(Required(decision.Name, "name", LongestName), Required(decision.Reason, "reason", LongestText), decision.At)
        );

    public static Comment Closed(this Comment comment, IReadOnlyList<string>? members, Decision decision) =>
        comment.Decided(
            members,
            CommentState.Closed,
            new(Optional(decision.Name, "name", LongestName), Optional(decision.Reason, "reason", LongestText), decision.At)
        );

    public static Comment Reopened(this Comment comment, IReadOnlyList<string>? members) =>
        comment.Changed(
            members,
            item => item.Decision is not null,
            "accepted or closed",
            item =>
                item with
                {
                    State = comment.Subject is not null && item.Fingerprint is null ? CommentState.ToConfirm : CommentState.Open,
                    Decision = null,
                }
        );

    /// <summary>The text without the space around it and the characters that no document may hold; null where nothing is left.</summary>
    public static string? Optional(string? text, string field, int longest) =>
        text?.Length > longest ? throw Bad(field, $"the limit is {longest} characters.")
        : string.IsNullOrWhiteSpace(text) ? null
        : Reports.Svg.Markup.Legal(text.ReplaceLineEndings("\n").Trim());

    public static string Required(string? text, string field, int longest) =>
        Optional(text, field, longest) ?? throw Bad(field, "this is required.");

    private static Comment Decided(this Comment comment, IReadOnlyList<string>? members, CommentState state, Decision decision) =>
        comment.Changed(members, item => item.IsOutstanding, "open", item => item with { State = state, Decision = decision });

    /// <summary>Changes the items of some members, or with none named, every item that can be changed.</summary>
    private static Comment Changed(
        this Comment comment,
        IReadOnlyList<string>? members,
        Func<CommentItem, bool> canChange,
        string needed,
        Func<CommentItem, CommentItem> change
    )
    {
        var able = comment.Items.Where(canChange).Select(item => item.Member).ToHashSet();
        var chosen = members is null ? able : [.. members];
        return chosen.Count > 0 && chosen.IsSubsetOf(able)
            ? comment with
            {
                Items = [.. comment.Items.Select(item => chosen.Contains(item.Member) ? change(item) : item)],
            }
            : throw Bad(
                "members",
                chosen.Count == 0 && able.Count > 0
                    ? "name at least one, or leave this out for all of them."
                    : $"comment {comment.Number} has no {needed} item{(chosen.Except(able).FirstOrDefault() is { } id ? $" for '{id}'" : "")}."
            );
    }

    private static InputException Bad(string field, string message) => new(new InputProblem(message, Field: field));
}

/// <summary>A comment as a reviewer gives it.</summary>
internal sealed record NewComment(string? Text, string? Title, string? Clause, IReadOnlyList<string>? Members);
