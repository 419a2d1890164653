using System.CommandLine;
using System.Reflection;
using System.Text;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Cli;

/// <summary>Parses the arguments, runs the command, and turns every fault into a message and an exit status.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            // A member's id may start with @, so no argument names a response file.
            var parsed = Root(terminal).Parse(args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0 || UnknownOption(parsed) is not null)
            {
                return Misused(parsed, terminal);
            }

            using var output = new StreamWriter(terminal.Output, new UTF8Encoding(false), leaveOpen: true);
            InvocationConfiguration invocation = new()
            {
                Output = output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(invocation, cancellation);
        }
        catch (Exception fault)
        {
            return Failed(fault is AggregateException several ? several.Flatten().InnerExceptions[0] : fault, terminal);
        }
    }

    private static RootCommand Root(Terminal terminal)
    {
        var root = new RootCommand(
            "Checks and sizes reinforced concrete, and names the clause behind every verdict. "
                + "Exit status: 0 every member passes; 1 one fails or is incomplete; 2 bad input or usage."
        );
        var commands = typeof(CommandLine)
            .Assembly.GetCustomAttributes<CliCommandAttribute>()
            .Select(entry => entry.Create().Build(terminal));
        foreach (var command in commands.OrderBy(command => command.Name, StringComparer.Ordinal))
        {
            root.Subcommands.Add(command);
        }

        return root;
    }

    private static int Misused(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name)).ToList();
        if ((UnknownOption(parsed) ?? parsed.UnmatchedTokens.ElementAtOrDefault(0)) is { } typed)
        {
            terminal.Say($"error: '{typed}' is not a command, option or argument here.{Spelling.Suggestion(typed, names)}");
        }
        else if (command.Subcommands.Count > 0)
        {
            command.Parse(["--help"]).Invoke(new() { Output = terminal.Error });
            return ExitStatus.BadInput;
        }
        else
        {
            foreach (var error in parsed.Errors)
            {
                terminal.Say($"error: {error.Message.Replace("\n\t", " ", StringComparison.Ordinal)}");
            }
        }

        terminal.Say($"See 'rcrules {PathOf(command)}--help'.");
        return ExitStatus.BadInput;
    }

    // The parser takes an option that it does not know for one of the files.
    private static string? UnknownOption(ParseResult parsed) =>
        parsed.CommandResult.Tokens.Count + parsed.UnmatchedTokens.Count > 1
            ? parsed.CommandResult.Tokens.Select(token => token.Value).FirstOrDefault(value => value is ['-', _, ..] && !File.Exists(value))
            : null;

    private static string PathOf(Symbol command) => command is RootCommand ? "" : $"{PathOf(command.Parents.First())}{command.Name} ";

    private static int Failed(Exception fault, Terminal terminal)
    {
        switch (fault)
        {
            case InputException input:
                foreach (var problem in input.Problems)
                {
                    terminal.Say($"error: {problem}");
                }

                return ExitStatus.BadInput;
            case IOException or UnauthorizedAccessException or RuleGapException:
                terminal.Say($"error: {fault.Message}");
                return ExitStatus.BadInput;
            case OperationCanceledException:
                terminal.Say("Interrupted.");
                return ExitStatus.Interrupted;
            default:
                terminal.Say("error: this is a fault in rcrules, not in your input. Please report it with what follows.");
                Array.ForEach(fault.ToString().Split('\n'), terminal.Say);
                return ExitStatus.Defect;
        }
    }
}
