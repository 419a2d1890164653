using System.CommandLine;
using RcRules.Model;
using RcRules.Review;
using RcRules.Review.Comments;
using RcRules.Review.Letters;
using RcRules.Review.Revisions;

[assembly: RcRules.Cli.CliCommand<RcRules.Cli.Commands.CommentsCommand>]

namespace RcRules.Cli.Commands;

internal sealed class CommentsCommand : ICliCommand
{
    private readonly Option<string> _old = new("--old")
    {
        Description = "The earlier submission, whose comments carry over.",
        HelpName = "FILE",
    };
    private readonly Option<string> _from = new("--from")
    {
        Description = "Comments saved as JSON, and perhaps edited: those on the old submission, or without --old on this one.",
        HelpName = "FILE",
    };
    private readonly Option<string> _reviewer = new("--reviewer") { Description = "Who signs the letter.", HelpName = "NAME" };

    public Command Build(Terminal terminal)
    {
        var command = new Command("comments", "Draft the comments of a plan review, as a letter or a workbook.") { _old, _from, _reviewer };
        var options = new RevisionOptions(command, "FILE", "text", "json", "html", "docx", "xlsx");
        return command.Does(
            (parsed, cancellation) =>
            {
                var (oldFile, savedFile) = (parsed.GetValue(_old), parsed.GetValue(_from));
                var (destination, format) = options.Output(parsed, terminal, oldFile, savedFile);
                var reviewer = Edits.Optional(parsed.GetValue(_reviewer), _reviewer.Name, Edits.LongestName);
                var saved = savedFile is null ? null : CommentFile.Read(savedFile);
                var (old, now) = options.Run(parsed, terminal, oldFile, cancellation);
                var log = saved is null ? Drafter.Draft(old ?? now, 1, [], null) : Of(old ?? now, saved, savedFile!);
                if (old is not null)
                {
                    log = Drafter.Draft(now, log.Revision + 1, log.Comments, Differ.Between(old, now));
                }

                Letter letter = new(log, new(DateOnly.FromDateTime(DateTime.Now), Reviewer: reviewer));
                return destination.Finish(
                    now.Report.Status,
                    stream => LetterFormat.Find(format)!.Write(letter, stream, destination.Style),
                    cancellation
                );
            }
        );
    }

    // The verdict in a letter is always the calculated one, whatever was typed into the saved file.
    private static CommentLog Of(Submitted design, CommentLog saved, string path) =>
        saved.Design.Fingerprint == design.Fingerprint()
            ? saved with
            {
                Design = Drafter.Describe(design),
            }
            : throw new InputException(
                new InputProblem(
                    "these comments were drafted on another submission, or under other rules or options. "
                        + "To carry them over, name the file that they were drafted on with --old.",
                    new(path)
                )
            );
}
