using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace RcRules.Formats;

/// <summary>The parts of an XLSX package that its sheets refer to: their names, the shared strings and the number formats.</summary>
internal sealed partial class Workbook
{
    private const int DeepestXml = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CloseInput = true,
    };

    private readonly WorkbookParts _parts;

    public Workbook(ZipArchive zip)
    {
        _parts = new(zip);
        var main = PathOf(Links(""), "/officeDocument") ?? "xl/workbook.xml";
        var links = Links(main);
        var paths = links.ToLookup(link => link.Id, link => link.Path);
        Sheets =
        [
            .. Elements(main, "sheet")
                .Select(xml => new Sheet(
                    xml["name"] ?? "",
                    xml["state"] is "hidden" or "veryHidden",
                    paths[RelationshipId(xml)].FirstOrDefault() ?? ""
                ))
                // Excel lists the macro modules of an old workbook as hidden sheets that have no part.
                .Where(sheet => sheet is not { IsHidden: true, Path: "" })
                .DistinctBy(sheet => sheet.Path),
        ];
        AwaitsCalculation = Elements(main, "calcPr").Any(AsksForCalculation);
        var strings = PathOf(links, "/sharedStrings") ?? WorkbookParts.Resolve(main, "sharedStrings.xml");
        Strings = _parts.Has(strings) ? [.. Elements(strings, "si").Select(RichText)] : [];
        Styles = PathOf(links, "/styles") is { } styles ? ReadStyles(styles) : [];
    }

    /// <summary>How a cell's style shows its number.</summary>
    public enum Shown
    {
        Number,
        Date,
        Percentage,
    }

    public IReadOnlyList<Sheet> Sheets { get; }

    public IReadOnlyList<string> Strings { get; }

    public IReadOnlyList<Shown> Styles { get; }

    private bool AwaitsCalculation { get; }

    public static bool Advance(XmlReader xml) =>
        xml.Read() && (xml.Depth <= DeepestXml ? true : throw new XmlException("Its XML nests too deep."));

    /// <summary>The text within an element, without phonetic guides. The reader is left on the element's end.</summary>
    public static string RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        var (depth, isEmpty, phonetic, inText) = (xml.Depth, xml.IsEmptyElement, false, false);
        while (!isEmpty && Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                inText = opens && xml.LocalName == "t";
            }
            else if (inText && !phonetic)
            {
                text.Append(xml.Value);
            }
        }

        return CellText.Unescaped(text.ToString());
    }

    public XmlReader Open(string path) => XmlReader.Create(_parts.Open(path), Settings);

    /// <summary>Whether the results saved with a sheet's formulas are mere stand-ins, or older than the cells that they use.</summary>
    public bool HasStaleResults(Sheet sheet) => AwaitsCalculation || Elements(sheet.Path, "sheetCalcPr").Any(AsksForCalculation);

    // A library that cannot calculate saves 0, or the last result, and asks the spreadsheet to calculate on opening.
    private static bool AsksForCalculation(XmlReader xml) =>
        xml["fullCalcOnLoad"] is "1" or "true"
        || xml["calcCompleted"] is "0" or "false"
        || (xml["calcMode"] == "manual" && xml["calcOnSave"] is "0" or "false");

    private static string? PathOf(List<Link> links, string type) =>
        links.Find(link => link.Type.EndsWith(type, StringComparison.OrdinalIgnoreCase))?.Path;

    private static string? RelationshipId(XmlReader xml) =>
        xml["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"]
        ?? xml["id", "http://purl.oclc.org/ooxml/officeDocument/relationships"];

    private static Shown ShownBy(int id, string? code) =>
        (id, code is null ? null : Literals().Replace(code, "")) switch
        {
            (_, { } bare) when bare.Any("dmyhsDMYHS".Contains) => Shown.Date,
            (_, { } bare) => bare.Contains('%', StringComparison.Ordinal) ? Shown.Percentage : Shown.Number,
            (9 or 10, _) => Shown.Percentage,
            ((>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58), _) => Shown.Date,
            _ => Shown.Number,
        };

    private List<Link> Links(string from) =>
        WorkbookParts.LinksOf(from) is var path && (from.Length > 0 || _parts.Has(path))
            ?
            [
                .. Elements(path, "Relationship")
                    .Select(xml => new Link(xml["Id"], xml["Type"] ?? "", WorkbookParts.Resolve(from, xml["Target"] ?? ""))),
            ]
            : [];

    private List<Shown> ReadStyles(string path)
    {
        Dictionary<int, string?> codes = [];
        List<Shown> styles = [];
        var ofCells = false;
        foreach (var xml in Elements(path, "numFmt", "cellXfs", "cellStyleXfs", "xf"))
        {
            var id = NumberParser.Whole(xml["numFmtId"] ?? "") ?? 0;
            if (xml.LocalName == "numFmt")
            {
                codes.TryAdd(id, xml["formatCode"] is { Length: < 256 } code ? code : null);
            }
            else if (xml.LocalName != "xf")
            {
                ofCells = xml.LocalName == "cellXfs";
            }
            else if (ofCells)
            {
                styles.Add(ShownBy(id, codes.GetValueOrDefault(id)));
            }
        }

        return styles;
    }

    private IEnumerable<XmlReader> Elements(string path, params string[] names)
    {
        using var xml = Open(path);
        while (Advance(xml))
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                yield return xml;
            }
        }
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    internal sealed record Sheet(string Name, bool IsHidden, string Path);

    private sealed record Link(string? Id, string Type, string Path);
}
