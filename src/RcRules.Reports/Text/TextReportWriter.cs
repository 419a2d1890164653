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
    public void Write(Report report, Stream output, ReportOptions options)
    {
        using var page = new TextPage(output, options);
        if (!report.IsRated() || options.Detail == ReportDetail.Full)
        {
            new ReportText(page, report, options.Detail).Write();
        }

        if (report.IsRated())
        {
            new RatingText(page, [report]).Write();
        }
    }

    /// <inheritdoc/>
    public void Write(Comparison comparison, Stream output, ReportOptions options)
    {
        using var page = new TextPage(output, options);
        if (!comparison.Reports[0].IsRated() || options.Detail == ReportDetail.Full)
        {
            new ComparisonText(page, comparison, options.Detail).Write();
        }

        if (comparison.Reports[0].IsRated())
        {
            new RatingText(page, comparison.Reports).Write();
        }
    }
}
