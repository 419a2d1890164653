using System.Globalization;
using System.Text;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>What the text files of ETABS and SAP2000 share: words between spaces, names in quotes, and numbers in the author's locale.</summary>
internal static class ModelText
{
    private const int LongestName = 200;
    private const double Largest = 1e15;

    /// <summary>The lines of a stream, which is left open, each with its number.</summary>
    public static IEnumerable<(string Text, int Number)> Lines(Stream stream, Encoding encoding)
    {
        using var reader = new StreamReader(stream, encoding, false, 1 << 16, leaveOpen: true);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return (line.Trim().TrimStart('\uFEFF').TrimStart(), number);
        }
    }

    /// <summary>The words of a line. A quoted one may touch its neighbours, and has an inch mark as two quotation marks.</summary>
    public static List<(string Text, bool IsQuoted)> Words(string line)
    {
        List<(string, bool)> words = [];
        for (var at = 0; at < line.Length;)
        {
            var start = at++;
            if (line[start] == '"')
            {
                while (at < line.Length && (line[at] != '"' || line.AsSpan(at).StartsWith("\"\"")))
                {
                    at += line[at] == '"' ? 2 : 1;
                }

                words.Add((line[(start + 1)..at++].Replace("\"\"", "\"", StringComparison.Ordinal).Trim(), true));
            }
            else if (!char.IsWhiteSpace(line[start]))
            {
                while (at < line.Length && line[at] != '"' && !char.IsWhiteSpace(line[at]))
                {
                    at++;
                }

                words.Add((line[start..at], false));
            }
        }

        return words;
    }

    /// <summary>The programs write no thousands marks, so a comma is always the decimal mark.</summary>
    public static double? Number(string word) =>
        double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < Largest
            ? number
            : null;

    public static string Name(string text) =>
        text.Length <= LongestName
            ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter))
            : throw new ValueException($"A name here has more than {LongestName} characters.");

    /// <summary>A label, which the programs give as "None" where there is none.</summary>
    public static string? Label(string? text) => text?.ToUpperInvariant() is null or "" or "NONE" or "DEFAULT" or "N.A." ? null : text;

    public static int? Count(double? number) =>
        number is null ? null
        : number is >= 0 and <= 100_000 && double.IsInteger(number.Value) ? (int)number
        : throw new ValueException($"{NumberText.Exact(number.Value)} is not a count.");

    public static MaterialType? MaterialTypeOf(string? text) =>
        text?.ToUpperInvariant() switch
        {
            null or "ISOTROPIC" or "ORTHOTROPIC" => null,
            "CONCRETE" => MaterialType.Concrete,
            "REBAR" => MaterialType.Rebar,
            "STEEL" or "COLDFORMED" => MaterialType.Steel,
            _ => MaterialType.Other,
        };

    public static FrameType? FrameTypeOf(string? text) =>
        text?.ToUpperInvariant() switch
        {
            "BEAM" => FrameType.Beam,
            "COLUMN" => FrameType.Column,
            "BRACE" => FrameType.Brace,
            _ => null,
        };

    public static bool Says(this string? text, string word) => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Notes what a design uses a combination for. Steel's strength says nothing, since it may be by allowable stress.</summary>
    public static void Mark(this ModelCombination combination, string? design, string? purpose)
    {
        if (purpose.Says("Strength") && (design.Says("Conc") || design.Says("Wall")))
        {
            combination.IsForStrength = true;
        }
        else if (purpose.Says("Defl") || purpose.Says("Serv"))
        {
            combination.IsForStrength ??= false;
        }
    }
}
