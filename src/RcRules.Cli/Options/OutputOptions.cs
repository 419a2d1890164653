using System.CommandLine;
using RcRules.Model;
using RcRules.Reports;
using RcRules.Reports.Json;
using RcRules.Reports.Text;

namespace RcRules.Cli;

/// <summary>The options that say where a result goes, and in what form.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> _format = FormatOption("text|json|csv|html|xlsx");

    private readonly Option<string> _output = Destination.Option();

    private readonly Option<string> _detail = new Option<string>("--detail")
    {
        Description = "brief: verdicts and failures. summary: in HTML, the short package for an official. full: every formula.",
    }.AcceptOnlyFromAmong("brief", "summary", "full");

    public static Option<string> FormatOption(string formats) =>
        new("--format", "-f")
        {
            Description = "The form of the result. By default the output's extension tells it, or it is text.",
            HelpName = formats,
        };

    public void AddTo(Command command)
    {
        command.Options.Add(_format);
        command.Options.Add(_output);
        command.Options.Add(_detail);
    }

    /// <summary>Settles the output before the run, so that a long run does not end in a usage error.</summary>
    public ResultOutput Open(ParseResult parsed, Terminal terminal, IReadOnlyList<string> inputs, ReportDetail? usual)
    {
        var destination = new Destination(parsed.GetValue(_output), terminal, inputs);
        var writer = Writer(parsed.GetValue(_format) ?? destination.Extension ?? "text");
        destination.RefuseBinaryOnScreen(writer.Format);
        var detail = parsed.GetValue(_detail) switch
        {
            "brief" => ReportDetail.Brief,
            "summary" => ReportDetail.Summary,
            "full" => ReportDetail.Full,
            _ => usual,
        };
        return new(destination, writer, destination.Style with { Detail = detail });
    }

    // The two everyday writers are named here because finding one by reflection loads what the HTML and XLSX writers need.
    private static IReportWriter Writer(string format) =>
        format.ToLowerInvariant() switch
        {
            "text" or "txt" => new TextReportWriter(),
            "json" => new JsonReportWriter(),
            var other => ReportWriters.Find(other == "htm" ? "html" : other)
                ?? throw new InputException(
                    new InputProblem(
                        $"there is no format '{format}'; --format takes {string.Join(", ", ReportWriters.All.Select(writer => writer.Format))}."
                            + (other == "pdf" ? " For a PDF, print the HTML report from a browser." : "")
                    )
                ),
        };
}

/// <summary>A settled output: its place, its format and its style.</summary>
internal sealed record ResultOutput(Destination Destination, IReportWriter Writer, ReportOptions Options);
