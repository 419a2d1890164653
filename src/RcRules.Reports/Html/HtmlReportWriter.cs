using System.Globalization;
using System.Text;
using RcRules.Model;
using RcRules.Reports.Html.Parts;
using RcRules.Reports.Html.Summary;
using RcRules.Reports.Sheets;
using RcRules.Reports.Svg;

namespace RcRules.Reports.Html;

/// <summary>Writes a calculation package as one HTML file that needs nothing else, and that a browser prints to PDF.</summary>
internal sealed class HtmlReportWriter : IReportWriter
{
    private const int LongestHeading = 60;

    public string Format => "html";

    public string MediaType => "text/html; charset=utf-8";

    public void Write(Report report, Stream output, ReportOptions options)
    {
        var detail = options.Detail ?? ReportDetail.Full;
        if (detail == ReportDetail.Summary)
        {
            WritePage([report], [], output, html => WriteSummary(report, html));
            return;
        }

        WritePage([report], detail == ReportDetail.Full ? MemberPages(report) : [], output, html =>
        {
            HtmlFragment.Write<ReportFront>(html, ("Report", report), ("Detail", detail));

            // One member at a time, so that a large design is never held as markup.
            foreach (var member in report.Members)
            {
                HtmlFragment.Write<MemberCalculation>(
                    html,
                    ("Result", member),
                    ("Units", report.Units),
                    ("Detail", detail),
                    ("OpenAll", true)
                );
                html.Write('\n');
            }
        });
    }

    public void Write(Comparison comparison, Stream output, ReportOptions options) =>
        WritePage(comparison.Reports, [], output, html =>
            HtmlFragment.Write<ComparisonReport>(html, ("Comparison", comparison), ("Detail", options.BriefOrFull ?? ReportDetail.Full))
        );

    private static void WriteSummary(Report report, TextWriter html)
    {
        HtmlFragment.Write<SummaryFront>(html, ("Report", report));
        foreach (var member in report.Members)
        {
            HtmlFragment.Write<MemberSheet>(html, ("Result", member), ("Units", report.Units));
            html.Write('\n');
        }
    }

    private static void WritePage(IReadOnlyList<Report> reports, IEnumerable<string> pageRules, Stream output, Action<TextWriter> writeBody)
    {
        var design = reports[0].Design;
        var heading = string.Join("  ·  ", new[] { design.Project(ProjectFields.Number), design.Title() }.OfType<string>());
        var editions = reports.Select(report =>
            $"{report.Edition.Id} {report.Edition.Version} ({string.Concat(report.Edition.Sha256.Take(8))})"
        );
        using var html = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        html.Write(
            $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{{Markup.Escape(design.Title())}}</title>
            <style>
            {{ReportStyles.Css}}{{ReportStyles.Document}}
            @page {
              @top-left { content: {{CssString(Shortened(heading))}}; }
              @top-right { content: {{CssString(Shortened(design.Project(ProjectFields.Date) ?? ""))}}; }
              @bottom-left { content: {{CssString(string.Join("  ·  ", editions.Prepend(Provenance.Tool)))}}; }
            }
            {{string.Join('\n', pageRules)}}
            </style>
            </head>
            <body>

            """
        );
        writeBody(html);
        html.Write("</body>\n</html>\n");
    }

    // A named page starts each member on a new sheet, and puts its mark at the head of every sheet that it fills.
    private static IEnumerable<string> MemberPages(Report report) =>
        report.Members.Select(member =>
        {
            var (page, mark) = (Shown.Anchor(member.Id), CssString($"{Shortened(member.Id)}  ·  {Shown.Type(member.Member)}"));
            return $"#{page} {{ page: {page}; }} @page {page} {{ @top-right {{ content: {mark}; font-weight: 700; }} }}";
        });

    private static string Shortened(string text) => text.Length <= LongestHeading ? text : text[..LongestHeading] + "…";

    // Everything but letters, digits and spaces is escaped, so that no text can end the string or the style element.
    private static string CssString(string text) =>
        '"'
        + string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    Rune.IsLetterOrDigit(rune) || rune.Value == ' '
                        ? rune.ToString()
                        : string.Create(CultureInfo.InvariantCulture, $"\\{rune.Value:x6} ")
                )
        )
        + '"';
}
