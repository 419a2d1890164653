using System.Text;
using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// The text of a SAP2000 model, .s2k or .$2k, as one sheet of titles, headings and rows. A row there names its keys and leaves out those
/// that it has no value for, and the units may come last, so the file is read twice.
/// </summary>
internal sealed partial class S2kSheets : Sheets
{
    private const string TitleMark = "TABLE:";

    private readonly IEnumerator<string[]> _rows;
    private bool _started;

    public S2kSheets(Stream stream, string fileName, Encoding encoding)
        : base(fileName)
    {
        InputFile.RefuseLarger(stream.Length - stream.Position, InputLimits.ModelTextBytes, fileName);
        var start = stream.Position;
        var headings = Headings(Records(stream, encoding));
        stream.Position = start;
        _rows = Rows(Records(stream, encoding), headings).GetEnumerator();
    }

    public override int Count => _rows.Current.Length;

    public override ReadOnlySpan<char> this[int column] => column >= 0 && column < Count ? _rows.Current[column] : [];

    public static bool Fits(string start) => TableOfPairs().IsMatch(start);

    public override bool NextSheet() => !_started && (_started = true);

    public override bool NextRow() => _rows.MoveNext();

    public override void Dispose() => _rows.Dispose();

    private static List<(string Key, string Value)> Pairs(string line)
    {
        var words = ModelText.Words(line);
        List<(string, string)> pairs = [];
        foreach (var (index, (text, isQuoted)) in words.Index())
        {
            if (!isQuoted && text.IndexOf('=', StringComparison.Ordinal) is > 0 and var cut)
            {
                var value = text[(cut + 1)..];
                value =
                    value.Length == 0 && words.ElementAtOrDefault(index + 1) is (var quoted, true) ? quoted
                    : ModelText.Number(value) is not null ? value.Replace(',', '.')
                    : value;
                pairs.Add((text[..cut], value));
            }
        }

        return pairs;
    }

    [GeneratedRegex("""(^|[\r\n])\W?TABLE: +"[^"\r\n]+"\s*[\r\n]\s*\w+=""", RegexOptions.NonBacktracking)]
    private static partial Regex TableOfPairs();

    // A title has no pairs. A line that ends in " _" goes on in the next.
    private IEnumerable<(string? Title, List<(string Key, string Value)> Pairs)> Records(Stream stream, Encoding encoding)
    {
        List<(string, string)> pairs = [];
        foreach (var (line, number) in ModelText.Lines(stream, encoding))
        {
            Row = pairs.Count == 0 ? number : Row;
            if (line.StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase))
            {
                pairs = [];
                yield return ($"{TitleMark} {line[TitleMark.Length..].Trim().Trim('"')}", []);
                continue;
            }

            pairs.AddRange(Pairs(line));
            if (pairs.Count > 0 && !line.EndsWith(" _", StringComparison.Ordinal))
            {
                yield return (null, pairs);
                pairs = [];
            }
        }
    }

    private List<OrderedDictionary<string, int>> Headings(IEnumerable<(string? Title, List<(string Key, string Value)> Pairs)> records)
    {
        List<OrderedDictionary<string, int>> tables =
        [
            [],
        ];
        foreach (var (title, pairs) in records)
        {
            if (title is not null)
            {
                tables.Add([]);
            }

            foreach (var (key, value) in pairs)
            {
                if (tables[^1].TryAdd(key, tables[^1].Count) && tables[^1].Count > InputLimits.Columns)
                {
                    throw InputLimits.Exceeded(RowPlace, InputLimits.Columns, "columns");
                }

                try
                {
                    Units = key.Equals("CurrUnits", StringComparison.OrdinalIgnoreCase) ? ModelUnits.Parse(value) : Units;
                }
                catch (ValueException fault)
                {
                    throw new InputException(new InputProblem(fault.Message, RowPlace, Field: key));
                }
            }
        }

        return tables;
    }

    private static IEnumerable<string[]> Rows(
        IEnumerable<(string? Title, List<(string Key, string Value)> Pairs)> records,
        List<OrderedDictionary<string, int>> tables
    )
    {
        var table = 0;
        foreach (var (title, pairs) in records)
        {
            if (title is not null)
            {
                yield return [title];
                yield return [.. tables[++table].Keys];
            }
            else if (table > 0)
            {
                var cells = new string[tables[table].Count];
                pairs.ForEach(pair => cells[tables[table][pair.Key]] = pair.Value);
                yield return cells;
            }
        }
    }
}
