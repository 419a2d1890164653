using System.IO.Compression;
using System.Security;

namespace RcRules.Formats.Tests;

/// <summary>Builds workbooks part by part, as a spreadsheet program saves them.</summary>
internal static class Workbooks
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A sheet's XML from lines of cells between bars. A cell that starts with &lt; is XML already.</summary>
    public static string Sheet(string lines) =>
        "<worksheet><sheetData>"
        + string.Concat(lines.Split('\n').Select(line => $"<row>{string.Concat(line.Split('|').Select(Cell))}</row>"))
        + "</sheetData></worksheet>";

    /// <summary>A workbook whose style 1 is a date and style 2 a percentage. A sheet whose name starts with ~ is hidden.</summary>
    public static byte[] Of(params (string Name, string Xml)[] sheets)
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create, leaveOpen: true))
        {
            var names = sheets.Select(
                (sheet, i) => $"<sheet name='{sheet.Name}' state='{(sheet.Name[0] == '~' ? "hidden" : "visible")}' r:id='s{i}'/>"
            );
            var links = sheets.Select((_, i) => $"<Relationship Id='s{i}' Target='worksheets/{i}.xml'/>");
            Add(zip, "xl/workbook.xml", $"<workbook xmlns:r='{Relations}'><sheets>{string.Concat(names)}</sheets></workbook>");
            Add(
                zip,
                "xl/_rels/workbook.xml.rels",
                $"""
                <Relationships>{string.Concat(links)}<Relationship Type='{Relations}/styles' Target='/xl/styles.xml'/>
                <Relationship Type='{Relations}/sharedStrings' Target='strings.xml'/></Relationships>
                """
            );
            Add(
                zip,
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='10'/></cellXfs></styleSheet>"
            );
            Add(zip, "xl/strings.xml", "<sst><si><r><t>3-</t></r><r><t>#8</t></r><rPh><t>x</t></rPh></si></sst>");
            foreach (var (index, sheet) in sheets.Index())
            {
                Add(zip, $"xl/worksheets/{index}.xml", sheet.Xml);
            }
        }

        return memory.ToArray();
    }

    /// <summary>A workbook with the name and the text of each part changed.</summary>
    public static byte[] Edited(
        byte[] workbook,
        Func<string, string> rename,
        Func<string, string> rewrite,
        params (string Path, string Xml)[] more
    )
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, xml) in Parts(workbook).Concat(more))
            {
                Add(zip, rename(path), rewrite(xml));
            }
        }

        return memory.ToArray();
    }

    public static IEnumerable<(string Path, string Xml)> Parts(byte[] workbook)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        foreach (var entry in zip.Entries)
        {
            using var reader = new StreamReader(entry.Open());
            yield return (entry.FullName, reader.ReadToEnd());
        }
    }

    private static string Cell(string text) =>
        text switch
        {
            "" => "<c/>",
            ['<', ..] => text,
            _ when double.TryParse(
                    text,
                    System.Globalization.NumberStyles.Float,
                    System.Globalization.CultureInfo.InvariantCulture,
                    out _
                ) => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        };

    private static void Add(ZipArchive zip, string path, string xml)
    {
        using var writer = new StreamWriter(zip.CreateEntry(path).Open());
        writer.Write(xml);
    }
}
