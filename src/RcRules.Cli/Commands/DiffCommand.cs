using System.CommandLine;
using RcRules.Review;
using RcRules.Review.Revisions;

[assembly: RcRules.Cli.CliCommand<RcRules.Cli.Commands.DiffCommand>]

namespace RcRules.Cli.Commands;

internal sealed class DiffCommand : ICliCommand
{
    private readonly Argument<string> _old = new("OLD") { Description = "The earlier submission of the design." };

    public Command Build(Terminal terminal)
    {
        var command = new Command("diff", "Say what a revision fixed, broke and changed. The exit status is that of checking NEW.")
        {
            _old,
        };
        var options = new RevisionOptions(command, "NEW", "text", "json");
        return command.Does(
            (parsed, cancellation) =>
            {
                var oldFile = parsed.GetRequiredValue(_old);
                var (destination, format) = options.Output(parsed, terminal, oldFile);
                var (old, now) = options.Run(parsed, terminal, oldFile, cancellation);
                var diff = Differ.Between(old!, now);
                return destination.Finish(
                    diff.Status,
                    format == "json"
                        ? stream => ReviewJson.Write(diff, stream)
                        : stream => RevisionText.Write(diff, stream, destination.Style),
                    cancellation
                );
            }
        );
    }
}
