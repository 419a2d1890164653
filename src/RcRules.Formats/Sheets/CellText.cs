using System.Globalization;
using System.Text.RegularExpressions;

namespace RcRules.Formats;

/// <summary>How a workbook holds text that XML cannot, or that is too long for one cell.</summary>
internal static partial class CellText
{
    // Excel takes 32,767 characters in a cell.
    private const int Longest = 32_000;
    private const string Continued = "[continued] ";

    /// <summary>Text with each _xHHHH_ as its character. Line ends lose their carriage returns, as they do in XML.</summary>
    public static string Unescaped(string stored) =>
        stored.Contains("_x", StringComparison.Ordinal)
            ? Escape()
                .Replace(stored, code => Convert.ToInt32(code.Groups[1].Value, 16) is not '\r' and var letter ? $"{(char)letter}" : "")
            : stored;

    public static string Escaped(string text) =>
        NeedsEscape().Replace(text, letter => string.Create(CultureInfo.InvariantCulture, $"_x{(int)letter.Value[0]:X4}_"));

    /// <summary>A text as the cells that hold it, side by side.</summary>
    public static IEnumerable<string> Pieces(string text)
    {
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = Math.Min(start + Longest, text.Length);
            end += end < text.Length && char.IsLowSurrogate(text[end]) ? 1 : 0;
            yield return (start == 0 ? "" : Continued) + text[start..end];
        }
    }

    /// <summary>A long text with the piece that carries it on; null where the next cell is a value of its own.</summary>
    public static string? Joined(string? text, string? next) =>
        text?.Length > Longest / 2 && next?.StartsWith(Continued, StringComparison.Ordinal) == true
            ? text + next[Continued.Length..]
            : null;

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex(
        @"_(?=x[0-9A-Fa-f]{4})|[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]"
            + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex NeedsEscape();
}
