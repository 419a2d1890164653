using System.Text.Json;
using RcRules.Model;

namespace RcRules.Review.Comments;

/// <summary>Reads comments that were written as JSON, and perhaps edited by hand since.</summary>
internal static class CommentFile
{
    private const int MostMegabytes = 64;

    public static CommentLog Read(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            var log =
                file.CanSeek && file.Length > MostMegabytes << 20
                    ? throw Bad(path, $"the limit is {MostMegabytes} MB.")
                    : JsonSerializer.Deserialize<CommentLog>(file, ReviewJson.Options) ?? throw Bad(path, "this holds no comments.");
            return FaultOf(log) is { } fault ? throw Bad(path, fault) : log;
        }
        catch (JsonException fault)
        {
            throw new InputException(
                new InputProblem(
                    "this is not as 'rcrules comments --format json' writes it: a property is unknown, missing or of the wrong kind, or the JSON is broken.",
                    new(path, (int?)fault.LineNumber + 1),
                    Field: fault.Path?.TrimStart('$', '.') is [_, ..] field ? field : null
                )
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Bad(path, $"the file cannot be read. {fault.Message}");
        }
    }

    private static string? FaultOf(CommentLog log) =>
        log.Format != CommentLog.CurrentFormat ? $"this version reads format {CommentLog.CurrentFormat}."
        : log.Revision is < 1 or int.MaxValue ? "'revision' counts from 1."
        : log.Comments.Any(comment => comment?.Items is null or [] || comment.Items.Any(item => item is null))
            ? "each comment needs at least one item."
        : log.Comments.CountBy(comment => comment.Number).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } twice
            ? $"two comments have the number {twice.Key}."
        : log.Comments.SelectMany(comment => comment.Items.Select(item => FaultOf(comment, item))).OfType<string>().FirstOrDefault();

    private static string? FaultOf(Comment comment, CommentItem item) =>
        item switch
        {
            { State: CommentState.Accepted }
                when string.IsNullOrWhiteSpace(item.Decision?.Name) || string.IsNullOrWhiteSpace(item.Decision.Reason) =>
                $"comment {comment.Number}: an accepted item needs a 'decision' with a 'name' and a 'reason'.",
            { State: CommentState.Closed, Decision: null } => $"comment {comment.Number}: a closed item needs a 'decision'.",
            { State: not (CommentState.Accepted or CommentState.Closed), Decision: not null } =>
                $"comment {comment.Number}: an item with a 'decision' is accepted or closed.",
            { State: CommentState.Resolved or CommentState.ToConfirm, Fingerprint: not null } when comment.Subject is not null =>
                $"comment {comment.Number}: only a revision resolves an item; accept or close it.",
            _ => null,
        };

    private static InputException Bad(string path, string message) => new(new InputProblem(message, new(path)));
}
