using System.Text;
using Newtonsoft.Json;
using RcRules.Model;

namespace RcRules.Reports.Json;

/// <summary>Writes results as JSON, member by member, so that a large result is never held as text.</summary>
public sealed class JsonReportWriter : IReportWriter
{
    private const int BufferLength = 16 * 1024;

    /// <inheritdoc/>
    public string Format => "json";

    /// <inheritdoc/>
    public string MediaType => "application/json";

    /// <inheritdoc/>
    public void Write(Report report, Stream output, ReportOptions options) =>
        Write(output, json => new ReportJson(json, report.Units, options.BriefOrFull).Write(report));

    /// <inheritdoc/>
    public void Write(Comparison comparison, Stream output, ReportOptions options) =>
        Write(output, json => new ComparisonJson(json, comparison, options.BriefOrFull).Write());

    private static void Write(Stream output, Action<JsonWriter> writeFields)
    {
        using var text = new StreamWriter(output, new UTF8Encoding(false), BufferLength, leaveOpen: true) { NewLine = "\n" };

        // A result that was cut short must not be closed into one that parses.
        using var json = new JsonTextWriter(text) { Formatting = Formatting.Indented, AutoCompleteOnClose = false };
        json.WriteStartObject();
        json.Whole("format", Report.Format);
        writeFields(json);
        json.WriteEndObject();
        text.WriteLine();
    }
}
