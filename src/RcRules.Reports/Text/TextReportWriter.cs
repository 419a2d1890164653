using RcRules.Model;

namespace RcRules.Reports.Text;

/// <summary>Writes results for a terminal: failures first, each with its clause, its numbers and what to change.</summary>
public sealed class TextReportWriter : IReportWriter
{
    /// <inheritdoc/>
    public string Format => "text";

    /// <inheritdoc/>
    public string MediaType => "text/plain; charset=utf-8";

    /// <inheritdoc/>
    public void Write(Report report, Stream output, ReportOptions options) =>
        Write([report], output, options, page => new ReportText(page, report, options.BriefOrFull).Write());

    /// <inheritdoc/>
    public void Write(Comparison comparison, Stream output, ReportOptions options) =>
        Write(comparison.Reports, output, options, page => new ComparisonText(page, comparison, options.BriefOrFull).Write());

    private static void Write(IReadOnlyList<Report> reports, Stream output, ReportOptions options, Action<TextPage> writeChecks)
    {
        using var page = new TextPage(output, options);
        if (!reports[0].IsRated())
        {
            writeChecks(page);
        }
        else if (options.Detail == ReportDetail.Full)
        {
            writeChecks(page);
            new RatingText(page, reports).WriteRatings();
        }
        else
        {
            new RatingText(page, reports).Write();
        }
    }
}
