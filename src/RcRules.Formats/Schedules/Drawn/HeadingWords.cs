using System.Text.RegularExpressions;

namespace RcRules.Formats;

/// <summary>Takes a heading apart into words, in capitals and without accents.</summary>
internal static partial class HeadingWords
{
    private static readonly HashSet<string> Joining = ["OF", "THE", "AT", "TO", "DE", "DEL", "LA", "EL", "EN", "LAS", "LOS", "POR"];

    public static List<string> Of(string heading)
    {
        var letters = Typography.Plain(Abbreviation().Replace(heading, "")).ToUpperInvariant().Where(letter => letter != '\'');
        var plain = string.Concat(letters.Select(WithoutAccent));
        return [.. Word().Matches(plain).Select(word => word.Value).Where(word => !Joining.Contains(word))];
    }

    /// <summary>A table from groups of words or phrases, each group between spaces or bars.</summary>
    public static Dictionary<string, T> Table<T>(char separator, params (T Meaning, string Words)[] groups) =>
        groups.SelectMany(group => group.Words.Split(separator).Select(word => (word, group.Meaning))).ToDictionary();

    private static char WithoutAccent(char letter) =>
        "ÁÉÍÓÚÜÑ".IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? "AEIOUUN"[index] : letter;

    // A sign that joins nothing, as in Mu-, is a word that nothing knows.
    [GeneratedRegex(@"\p{L}+|[0-9]+|[#@+%]|^-|-$")]
    private static partial Regex Word();

    // "Left (TL)" says the same thing twice.
    [GeneratedRegex(@"(?<=\p{L}{4} ?)\(([A-Z]|[TB][LMR])\)$")]
    private static partial Regex Abbreviation();
}
