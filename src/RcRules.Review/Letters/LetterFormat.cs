using RcRules.Reports;
using RcRules.Reports.Sheets;
using RcRules.Reports.Text;
using RcRules.Review.Comments;

namespace RcRules.Review.Letters;

/// <summary>A form in which comments are exported.</summary>
internal sealed record LetterFormat(string Name, string MediaType, Action<Letter, Stream, ReportOptions> Write)
{
    public static IReadOnlyList<LetterFormat> All { get; } =
    [
        new("text", "text/plain; charset=utf-8", WriteText),
        new("json", "application/json", (letter, output, _) => ReviewJson.Write(letter.Log, output)),
        new("html", "text/html; charset=utf-8", (letter, output, _) => HtmlLetter.Write(letter, output)),
        new("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", (letter, output, _) =>
            DocxLetter.Write(letter, output)
        ),
        new("xlsx", new XlsxReportWriter().MediaType, (letter, output, _) => WriteWorkbook(letter, output)),
    ];

    public static LetterFormat? Find(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static void WriteText(Letter letter, Stream output, ReportOptions options)
    {
        using var page = new TextPage(output, options);
        page.Heading($"{Letter.Title}: {letter.Subject}");
        page.Table(["", ""], letter.Facts.Select(fact => new Phrase[] { fact.Label, fact.Text }));
        page.Gap();
        page.Line(letter.Opening);
        foreach (var part in letter.Parts)
        {
            page.Heading(part.Heading);
            page.Line(part.Opening, indent: 2);
            foreach (var entry in part.Entries)
            {
                page.Heading(entry.Clause.Length > 0 ? $"{entry.Heading} [{entry.Clause}]" : entry.Heading, indent: 2);
                page.Line(entry.Text, indent: 4);
                foreach (var row in entry.Rows)
                {
                    page.Item("- ", $"{row.Members} ({row.State.InWords()}){(row.Finding.Length > 0 ? ": " : "")}{row.Finding}", indent: 4);
                }
            }
        }

        page.Gap();
        page.Line(letter.Reviewer);
        page.Line(new(letter.Footnote, Tone.Quiet));
    }

    // A row for each item, so that it can be filtered by member. The last column is the designer's.
    private static void WriteWorkbook(Letter letter, Stream output)
    {
        Column[] columns =
        [
            new("No.", 7),
            new("Status"),
            new("Member"),
            new("Clause", 14),
            new("Title", 36),
            new("Finding", 60),
            new("Comment", 60),
            new("Note", 50),
            new("Decided by", 18),
            new("Reason", 40),
            new("Kind"),
            new("Raised on revision", 20),
            new("Response", 40),
        ];
        static SheetCell[] Row(Comment comment, CommentItem item) =>
            [
                comment.Number,
                item.State.InWords(),
                item.Member,
                comment.Clause,
                comment.Title,
                item.Detail,
                comment.Text,
                item.Note,
                item.Decision?.Name,
                item.Decision?.Reason,
                comment.Kind.InWords(),
                comment.Raised,
                default,
            ];
        var about = letter.Facts.Prepend((Label: "Subject", Text: letter.Subject)).Append((Label: "Note", Text: letter.Footnote));
        Workbook.Write(
            [
                new("Comments", columns, letter.Log.Comments.SelectMany(comment => comment.Items, Row)),
                new("About", [new("Item", 22), new("Value", 100)], about.Select(fact => new SheetCell[] { fact.Label, fact.Text })),
            ],
            output
        );
    }
}
