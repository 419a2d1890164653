using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using RcRules.Reports.Svg;
using RcRules.Review.Comments;

namespace RcRules.Review.Letters;

/// <summary>Sets a letter as a Word document, in named styles so that an office can restyle it.</summary>
internal static class DocxLetter
{
    // Lengths are in twentieths of a point. The text fits on A4 as well as on Letter paper.
    private const int PageWidth = 12_240;
    private const int PageHeight = 15_840;
    private const int Margin = 1_300;
    private const int FirstColumn = 2_100;
    private const int LastColumn = 1_250;
    private const int TextWidth = PageWidth - (2 * Margin);
    private const int LongestWholeCell = 400;
    private const string Quiet = "56606E";

    public static void Write(Letter letter, Stream output)
    {
        // A package must be able to seek, which standard output cannot.
        using var package = new MemoryStream();
        using (var document = WordprocessingDocument.Create(package, WordprocessingDocumentType.Document))
        {
            var main = document.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>().Styles = Styles();
            var footer = main.AddNewPart<FooterPart>();
            footer.Footer = new(
                Paragraph("Footer", Run($"{letter.Subject}  ·  Page "), new SimpleField(Run("1")) { Instruction = "PAGE" })
            );
            main.Document = new(new Body([.. Content(letter), PageSetup(main.GetIdOfPart(footer))]));
        }

        package.WriteTo(output);
    }

    private static IEnumerable<OpenXmlElement> Content(Letter letter) =>
        [
            Paragraph("Title", Run(Letter.Title)),
            Paragraph("Subtitle", Run(letter.Subject)),
            Table(
                [FirstColumn, TextWidth - FirstColumn],
                ruled: false,
                letter.Facts.Select(fact => Row(Cell(Run(fact.Label, IsQuiet())), Cell(Run(fact.Text))))
            ),
            Paragraph("Opening", Run(letter.Opening)),
            .. letter.Parts.SelectMany(Part),
            Paragraph("Signature", Run("______________________________\n" + (letter.Reviewer ?? "Reviewer"))),
            Paragraph("Footer", Run(letter.Footnote)),
        ];

    private static IEnumerable<OpenXmlElement> Part(LetterPart part) =>
        [
            Paragraph("Heading1", Run(part.Heading)),
            .. part.Opening is null ? [] : new[] { Paragraph("Request", Run(part.Opening)) },
            .. part.Entries.SelectMany(Entry),
        ];

    private static IEnumerable<OpenXmlElement> Entry(LetterEntry entry)
    {
        yield return Paragraph("Heading2", Run(entry.Heading), Run($"  {entry.Clause}", IsQuiet()));
        if (entry.Text.Length > 0)
        {
            yield return Paragraph("Request", Run(entry.Text));
        }

        yield return Table([FirstColumn, TextWidth - FirstColumn - LastColumn, LastColumn], ruled: true, entry.Rows.Select(Row));
    }

    private static TableRow Row(LetterRow row)
    {
        var state = Cell(Run(Letter.Capital(row.State.InWords()), row.State <= CommentState.ToConfirm ? new(new Bold()) : null));
        var members = Cell(Run(row.Members));
        if (row.Finding.Length > 0)
        {
            return Row(members, Cell(Run(row.Finding)), state);
        }

        members.TableCellProperties = new(new GridSpan { Val = 2 });
        return Row(members, state);
    }

    // Word cuts off a row that may not split and is taller than a page, as a list of a thousand marks would be.
    private static TableRow Row(params TableCell[] cells) =>
        new([
            .. Array.TrueForAll(cells, cell => cell.InnerText.Length <= LongestWholeCell)
                ? [new TableRowProperties(new CantSplit())]
                : Array.Empty<OpenXmlElement>(),
            .. cells,
        ]);

    private static TableCell Cell(Run text) => new(Paragraph("TableText", text));

    private static Table Table(int[] widths, bool ruled, IEnumerable<TableRow> rows)
    {
        TableBorders rules = new(
            new TopBorder
            {
                Val = BorderValues.Single,
                Size = 4,
                Color = "CCD2DA",
            },
            new InsideHorizontalBorder
            {
                Val = BorderValues.Single,
                Size = 4,
                Color = "CCD2DA",
            }
        );
        TableProperties properties = new()
        {
            TableWidth = new() { Width = $"{TextWidth}", Type = TableWidthUnitValues.Dxa },
            TableBorders = ruled ? rules : null,
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableCellMarginDefault = new()
            {
                TableCellLeftMargin = new() { Width = 0, Type = TableWidthValues.Dxa },
                TableCellRightMargin = new() { Width = 160, Type = TableWidthValues.Dxa },
            },
        };
        return new([properties, new TableGrid(widths.Select(width => new GridColumn { Width = $"{width}" })), .. rows]);
    }

    private static Paragraph Paragraph(string style, params OpenXmlElement[] runs) =>
        new([new ParagraphProperties(new ParagraphStyleId { Val = style }), .. runs]);

    private static RunProperties IsQuiet() => new(new Bold { Val = false }, new Color { Val = Quiet });

    private static Run Run(string text, RunProperties? properties = null) =>
        new(
            Markup
                .Legal(text)
                .Split('\n')
                .SelectMany(line =>
                    new OpenXmlElement[]
                    {
                        new Break(),
                        new Text(line) { Space = SpaceProcessingModeValues.Preserve },
                    }
                )
                .Skip(1)
        )
        {
            RunProperties = properties,
        };

    private static SectionProperties PageSetup(string footer) =>
        new(
            new FooterReference { Type = HeaderFooterValues.Default, Id = footer },
            new PageSize { Width = PageWidth, Height = PageHeight },
            new PageMargin
            {
                Top = Margin,
                Bottom = Margin,
                Left = Margin,
                Right = Margin,
                Header = Margin / 2,
                Footer = Margin / 2,
                Gutter = 0,
            }
        );

    private static Styles Styles() =>
        new(
            new DocDefaults(
                new RunPropertiesDefault(
                    new RunPropertiesBaseStyle(
                        new RunFonts
                        {
                            Ascii = "Arial",
                            HighAnsi = "Arial",
                            ComplexScript = "Arial",
                        }
                    )
                )
            ),
            Style("Normal", "Normal", points: 10, before: 0, after: 4),
            Style("Title", "Title", points: 18, before: 0, after: 2, bold: true),
            Style("Subtitle", "Subtitle", points: 12, before: 0, after: 8),
            Style("Opening", "Opening", points: 10, before: 10, after: 4),
            Style("Heading1", "heading 1", points: 13, before: 16, after: 2, bold: true, keepsWithNext: true, level: 0),
            Style("Heading2", "heading 2", points: 10, before: 10, after: 3, bold: true, keepsWithNext: true, level: 1),
            Style("Request", "Request", points: 10, before: 0, after: 4, keepsWithNext: true),
            Style("TableText", "Table Text", points: 9, before: 2, after: 2),
            Style("Signature", "Signature", points: 10, before: 36, after: 12, keepsWithNext: true),
            Style("Footer", "footer", points: 8, before: 0, after: 0)
        );

    private static Style Style(
        string id,
        string name,
        int points,
        int before,
        int after,
        bool bold = false,
        bool keepsWithNext = false,
        int? level = null
    ) =>
        new()
        {
            Type = StyleValues.Paragraph,
            StyleId = id,
            Default = id == "Normal",
            StyleName = new() { Val = name },
            StyleParagraphProperties = new()
            {
                KeepNext = new() { Val = keepsWithNext },
                SpacingBetweenLines = new() { Before = $"{before * 20}", After = $"{after * 20}" },
                OutlineLevel = level is null ? null : new() { Val = level },
            },
            StyleRunProperties = new()
            {
                Bold = new() { Val = bold },
                FontSize = new() { Val = $"{points * 2}" },
            },
        };
}
