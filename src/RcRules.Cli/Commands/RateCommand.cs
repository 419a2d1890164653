using System.CommandLine;
using RcRules.Model;

[assembly: RcRules.Cli.CliCommand<RcRules.Cli.Commands.RateCommand>]

namespace RcRules.Cli.Commands;

internal sealed class RateCommand : ICliCommand
{
    private readonly Option<string[]> _editions = new("--editions")
    {
        Description = "Rate under these editions, side by side.",
        HelpName = "A,B,C",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("rate", "Find the greatest live load that each member can take, and what limits it.") { _editions };
        var options = new JobOptions(command);
        return command.Does(
            (parsed, cancellation) =>
            {
                using var job = options.Open(parsed, terminal, cancellation);
                if (parsed.GetValue(_editions) is not [_, ..] lists)
                {
                    return job.Finish(job.Rate());
                }

                return job.EditionId is null
                    ? job.Finish(job.Rate(job.Toolkit.Editions(lists)))
                    : throw new InputException(new InputProblem("give --edition or --editions, not both."));
            }
        );
    }
}
