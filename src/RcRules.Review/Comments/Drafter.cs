using RcRules.Model;
using RcRules.Reports.Sheets;
using RcRules.Reports.Text;
using RcRules.Review.Revisions;

namespace RcRules.Review.Comments;

/// <summary>Drafts the comments on a revision: those on the last one, each followed up, and then whatever is new.</summary>
internal sealed class Drafter
{
    private readonly Submitted _design;
    private readonly int _revision;
    private readonly List<Finding> _findings;
    private readonly Dictionary<(string? Member, bool IsClause, string Subject), Finding> _unclaimed;
    private readonly Dictionary<string, MemberChange> _changes;

    private Drafter(Submitted design, int revision, RevisionDiff? diff)
    {
        (_design, _revision, _findings) = (design, revision, Findings.Of(design));
        _unclaimed = _findings.ToDictionary(KeyOf);
        _changes = diff?.Members.ToDictionary(member => member.Id) ?? [];
    }

    /// <summary>The comments on a revision. Unless it is the first, it takes the last one's comments and what has changed since.</summary>
    public static CommentLog Draft(Submitted design, int revision, IReadOnlyList<Comment> earlier, RevisionDiff? diff) =>
        new(Describe(design), revision, new Drafter(design, revision, diff).Draft(earlier));

    public static ReviewedDesign Describe(Submitted design)
    {
        var report = design.Report;
        var titleBlock = report.Design.Sections.Find(ProjectFields.Project)?.Values ?? [];
        return new(report.Design.Title(), report.Edition.Text(), report.Status, Phrases.Tally(report), design.Fingerprint())
        {
            Project = titleBlock.ToDictionary(value => value.Field.Name, value => ValueText.Of(value, report.Units)),
        };
    }

    private static (string?, bool, string) KeyOf(Finding finding) =>
        (finding.Member, finding.Kind == CommentKind.Unverified, finding.Subject);

    private static CommentItem ItemOf(Finding finding) =>
        new(finding.Member) { Detail = finding.Detail, Fingerprint = finding.Fingerprint };

    private List<Comment> Draft(IReadOnlyList<Comment> earlier)
    {
        List<Comment> comments = [.. earlier.Select(Followed)];
        var number = comments.Select(comment => comment.Number).DefaultIfEmpty().Max();
        var alike = _findings
            .Where(finding => _unclaimed.ContainsKey(KeyOf(finding)))
            .OrderBy(finding => finding.Kind)
            .GroupBy(finding => (finding.Kind, finding.Subject, finding.Clause, finding.Request));
        foreach (var same in alike)
        {
            var (kind, subject, clause, request) = same.Key;
            var at = comments.FindIndex(comment =>
                (comment.Kind, comment.Subject, comment.Clause, comment.Draft ?? comment.Text) == same.Key
            );
            if (at < 0)
            {
                comments.Add(
                    new(++number, kind, same.First().Title, request, _revision, [.. same.Select(ItemOf)])
                    {
                        Clause = clause,
                        Subject = subject,
                    }
                );
            }
            else
            {
                var added = same.Select(finding => ItemOf(finding) with { Note = $"New in revision {_revision}." });
                comments[at] = comments[at] with { Items = [.. comments[at].Items, .. added] };
            }
        }

        return comments;
    }

    private Comment Followed(Comment comment)
    {
        List<Finding> standing = [];
        List<CommentItem> items = [];
        foreach (var item in comment.Items)
        {
            var finding = Claim(comment, item);
            items.Add(
                comment.Subject is null ? OwnFollowed(item)
                : finding is null ? Gone(comment, item)
                : Standing(item, finding)
            );
            standing.AddRange(finding is null ? [] : [finding]);
        }

        // Another edition numbers the same provision otherwise.
        var clauses = string.Join(", ", standing.Select(finding => finding.Clause).Where(clause => clause.Length > 0).Distinct());
        return comment with { Items = items, Clause = clauses.Length > 0 ? clauses : comment.Clause };
    }

    // A failure that can no longer be checked is not resolved. A check that can at last be made, and fails, is a new comment.
    private Finding? Claim(Comment comment, CommentItem item)
    {
        var key = (item.Member, comment.Kind == CommentKind.Unverified, comment.Subject ?? "");
        var isFollowed =
            _unclaimed.TryGetValue(key, out var finding)
            && (finding.Kind == comment.Kind || (comment.Kind == CommentKind.Failure && item.Fingerprint is not null));
        return isFollowed && _unclaimed.Remove(key) ? finding : null;
    }

    private CommentItem Standing(CommentItem item, Finding finding)
    {
        var open = ItemOf(finding);
        return item switch
        {
            { Fingerprint: null } => open with { Note = $"It is back in revision {_revision}." },
            { Decision: { } decision } when item.Fingerprint != finding.Fingerprint => open with { Note = Lapse(item, decision) },
            { Decision: not null } => item with { Detail = finding.Detail, Note = null },
            _ when finding.Kind == CommentKind.Unverified => open,
            _ when item.Fingerprint == finding.Fingerprint => open with { Note = $"Not resolved: unchanged in revision {_revision}." },
            _ => open with { Note = $"Not resolved by the changes in revision {_revision}." },
        };
    }

    private string Lapse(CommentItem item, Decision decision) =>
        $"It was {item.State.InWords()}{(decision.Name is { } name ? $" by {name}" : "")}; that has lapsed, since "
        + $"{(item.Member is null ? "the design" : "the member")} changed in revision {_revision}.";

    private CommentItem Gone(Comment comment, CommentItem item)
    {
        // It went in an earlier revision, and stands as it was left.
        if (item.Fingerprint is null)
        {
            return item;
        }

        var gone = item with { Fingerprint = null, Decision = null, State = CommentState.Resolved };
        var member = item.Member is null ? null : _design.Find(item.Member);
        var cautions = item.Member is null ? [] : _changes.GetValueOrDefault(item.Member)?.Cautions ?? [];
        var check = comment.Kind == CommentKind.Unverified ? null : member?.Worst(comment.Subject!);
        var now =
            check is { Status: CheckStatus.Pass } && Phrases.Inequality(check, _design.Report.Units) is { } numbers
                ? $" Now: {numbers}."
                : "";
        if (
            comment.Kind != CommentKind.Unverified
            && cautions.FirstOrDefault(caution => caution.Checks.Contains(comment.Subject)) is { } doubt
        )
        {
            return gone with { State = CommentState.ToConfirm, Note = $"Revision {_revision}: {doubt.Text}{now}" };
        }

        return gone with
        {
            Note =
                item.Member is not null && member is null ? $"Revision {_revision} no longer has this member."
                : check is { Status: CheckStatus.Fail } ? $"Revision {_revision} allows the check, which fails: see its own comment."
                : $"Resolved in revision {_revision}.{now}",
        };
    }

    // Only the reviewer can say that their own comment is met.
    private CommentItem OwnFollowed(CommentItem item)
    {
        var member = item.Member is null ? null : _design.Find(item.Member);
        var fingerprint = member is null ? null : _design.Fingerprint(member);
        var hasChanged = item.Fingerprint is not null && item.Fingerprint != fingerprint;
        var followed = item with { Fingerprint = fingerprint, Note = null };
        return item switch
        {
            { State: CommentState.Accepted, Decision: { } decision } when hasChanged => followed with
            {
                State = CommentState.Open,
                Decision = null,
                Note = Lapse(item, decision),
            },
            { IsOutstanding: true } when hasChanged => followed with
            {
                Note = member is null ? $"Revision {_revision} no longer has this member." : $"The member changed in revision {_revision}.",
            },
            _ => followed,
        };
    }
}
