using System.Text;
using static RcRules.Reports.Svg.Markup;

namespace RcRules.Review.Letters;

/// <summary>Sets a letter as one HTML file that needs nothing else.</summary>
internal static class HtmlLetter
{
    public static void Write(Letter letter, Stream output)
    {
        using var styles = new StreamReader(typeof(HtmlLetter).Assembly.GetManifestResourceStream("letter.css")!);
        using var html = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        html.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Letter.Title}: {Escape(letter.Subject)}</title>
            <style>
            {styles.ReadToEnd()}</style>
            </head>
            <body>
            <h1>{Letter.Title}</h1>
            <p class="subject">{Escape(letter.Subject)}</p>
            <table>{string.Concat(
                letter.Facts.Select(fact => $"<tr><th scope=\"row\">{Escape(fact.Label)}</th><td>{Escape(fact.Text)}</td></tr>")
            )}</table>
            <p>{letter.Opening}</p>
            """
        );
        foreach (var part in letter.Parts)
        {
            html.WriteLine($"<h2>{Escape(part.Heading)}</h2><p>{Escape(part.Opening ?? "")}</p>");
            foreach (var entry in part.Entries)
            {
                html.WriteLine($"<h3>{Escape(entry.Heading)} <span>{Escape(entry.Clause)}</span></h3><p>{Escape(entry.Text)}</p>");
                html.WriteLine($"<table class=\"items\"><col><col><col>{string.Concat(entry.Rows.Select(Row))}</table>");
            }
        }

        html.WriteLine($"<p class=\"signature\">{Escape(letter.Reviewer ?? "Reviewer")}</p>");
        html.WriteLine($"<p class=\"quiet\">{Escape(letter.Footnote)}</p>\n</body>\n</html>");
    }

    private static string Row(LetterRow row) =>
        $"<tr><td{(row.Finding.Length == 0 ? " colspan=\"2\"" : "")}>{Escape(row.Members)}</td>"
        + (row.Finding.Length == 0 ? "" : $"<td>{Escape(row.Finding)}</td>")
        + $"<td class=\"{row.State.ToString().ToLowerInvariant()}\">{Letter.Capital(row.State.InWords())}</td></tr>";
}
