using System.Globalization;
using System.Text.RegularExpressions;
using RcRules.Model;
using RcRules.Reports.Sheets;
using RcRules.Reports.Text;
using RcRules.Review.Comments;

namespace RcRules.Review.Letters;

/// <summary>What a letter says beside its comments.</summary>
internal sealed record LetterHead(DateOnly Date, string? Project = null, string? Reviewer = null);

/// <summary>Comments under one heading.</summary>
internal sealed record LetterPart(string Heading, IReadOnlyList<LetterEntry> Entries)
{
    public string? Opening { get; init; }
}

internal sealed record LetterEntry(string Heading, string Clause, string Text, IReadOnlyList<LetterRow> Rows);

/// <summary>The members of a comment that stand alike.</summary>
internal sealed record LetterRow(string Members, string Finding, CommentState State);

/// <summary>The words of a comment letter, which every format sets alike.</summary>
internal sealed partial class Letter(CommentLog log, LetterHead head)
{
    public const string Title = "Plan review comments";

    private const string ToVerify = "Provisions to be verified";
    private const string HowToVerify =
        "The calculation does not cover these. Show compliance with each on the drawings, by a calculation, or with the input that is named.";

    public CommentLog Log => log;

    public string Subject => $"{head.Project ?? log.Design.Name}, revision {log.Revision}";

    public string? Reviewer => head.Reviewer;

    public IEnumerable<(string Label, string Text)> Facts =>
        [
            ("Date", head.Date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)),
            .. head.Project is { } project && project != log.Design.Name ? [("Design", log.Design.Name)] : Array.Empty<(string, string)>(),
            .. log.Design.Project.Select(given => (LabelOf(given.Key), given.Value)),
            ("Checked under", log.Design.Edition),
            ("Calculated verdict", $"{log.Design.Status.Name().ToUpperInvariant()} ({log.Design.Members})"),
        ];

    public string Opening =>
        log.Comments.Count(comment => comment.State <= CommentState.ToConfirm) switch
        {
            0 => $"We have reviewed revision {log.Revision} of this design. No comment is outstanding.",
            var count => $"We have reviewed revision {log.Revision} of this design. {Phrases.Count(count, "comment")} "
                + $"{(count == 1 ? "is" : "are")} outstanding. Please answer each by its number, and resubmit what you revise.",
        };

    public IEnumerable<LetterPart> Parts =>
        log
            .Comments.GroupBy(PartOf)
            .OrderBy(part => part.Key.Order)
            .Select(part => new LetterPart(part.Key.Heading, [.. part.Select(EntryOf)])
            {
                Opening = part.Key.Heading == ToVerify ? HowToVerify : null,
            });

    public string Footnote =>
        $"The calculated verdict is that of {Provenance.Tool}. Accepting or closing an item does not change it, and lapses if the member changes."
        + (
            log.Comments.Any(comment => comment.Clause.Contains(Phrases.Unconfirmed, StringComparison.Ordinal))
                ? $" {Phrases.UnconfirmedMeans}"
                : ""
        );

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    private static string LabelOf(string field) =>
        field switch
        {
            "number" => "Job number",
            "date" => "Design dated",
            "revision" => "Designer's revision",
            _ => Capital(Hump().Replace(field, " $0").ToLowerInvariant()),
        };

    private static (int Order, string Heading) PartOf(Comment comment) =>
        (comment.State, comment.Kind) switch
        {
            (CommentState.Open, CommentKind.Failure) => (0, "Corrections required"),
            (CommentState.ToConfirm, _) => (1, "To be confirmed"),
            (CommentState.Open, CommentKind.NotChecked) => (2, "Information required"),
            (CommentState.Open, CommentKind.Reviewer) => (3, "The reviewer's further comments"),
            (CommentState.Open, _) => (4, ToVerify),
            (CommentState.Accepted, _) => (5, "Accepted"),
            _ => (6, "Resolved or closed"),
        };

    private static string FindingOf(Comment comment, CommentItem item)
    {
        var hasGone = comment.Subject is not null && item.Fingerprint is null;
        var detail = item.Detail is [_, ..] text ? $"{(hasGone ? "Was: " : "")}{text.TrimEnd('.')}." : null;
        var decision = item.Decision is { } made
            ? Capital(item.State.InWords())
                + (made.Name is null ? "" : $" by {made.Name}")
                + (made.At is { } at ? string.Create(CultureInfo.InvariantCulture, $" on {at:d MMMM yyyy}") : "")
                + (comment.Kind == CommentKind.Failure && !hasGone ? ", though the check does not pass" : "")
                + (made.Reason is null ? "." : $": {made.Reason}")
            : null;
        return string.Join('\n', new[] { detail, item.Note, decision }.OfType<string>());
    }

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex Hump();

    private LetterEntry EntryOf(Comment comment)
    {
        var rows = comment
            .Items.GroupBy(item => (item.State, Finding: FindingOf(comment, item)), item => item.Member ?? "The whole design")
            .OrderBy(same => same.Key.State)
            .Select(same => new LetterRow(string.Join(", ", same), same.Key.Finding, same.Key.State));
        var since = comment.Raised < log.Revision ? $"raised on revision {comment.Raised}" : null;
        return new(
            $"{comment.Number}. {(comment.Title.Length > 0 ? comment.Title : "Comment")}",
            string.Join("; ", new[] { Reports.Html.Shown.Clause(comment.Clause), since }.Where(part => part is [_, ..])),
            comment.State == CommentState.Resolved && comment is { Subject: not null, Draft: null } ? ""
                : comment is { State: CommentState.ToConfirm, Draft: null }
                    ? "Confirm the change that is noted below, and give its grounds."
                : comment.Text,
            [.. rows]
        );
    }
}
