using System.Globalization;
using System.Text.RegularExpressions;

namespace RcRules.Model;

/// <summary>Storeys as drawings and analysis programs name them: "Level 2", "Story2", "2F", "Piso 2" and "2nd floor" are one.</summary>
public static partial class StoreyNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Word = "(stor(y|ey|ies|eys)|levels?|lvl|floors?|flr|pisos?|nivel(es)?|plantas?)";
    private const string Numbered =
        $@"({Word}|[LFNP])?[ ._-]*0*(?<number>[0-9]{{1,3}}) ?(st|nd|rd|th|er|do|ro|to|mo|vo|no|°|º)?\.? ?({Word}|F|FL)?";

    /// <summary>Whether a text can only be the name of a storey, or of several.</summary>
    public static bool IsName(string text) => text.Length <= 40 && Name().IsMatch(Spaced(text));

    /// <summary>Whether a storey is one that a text names: alone, in a list, or in a range such as "2-5".</summary>
    public static bool Includes(string names, string storey)
    {
        ArgumentNullException.ThrowIfNull(names);
        ArgumentNullException.ThrowIfNull(storey);
        (names, storey) = (Spaced(names), Spaced(storey));
        var number = Alone().Match(storey.Trim()) is { Success: true } match ? NumberOf(match.Groups["number"].Value) : (int?)null;
        bool Fits(string name) =>
            AreSame(name, storey)
            || (
                Range().Match(name.Trim()).Groups["number"].Captures.Select(capture => NumberOf(capture.Value)).ToList() is [_, ..] ends
                && number >= ends.Min()
                && number <= ends.Max()
            );
        return Fits(names) || Separator().Split(names).Any(Fits);
    }

    /// <summary>Whether two names differ only in letter case and spaces.</summary>
    public static bool AreSame(string one, string other) =>
        string.Concat(one.Where(letter => !char.IsWhiteSpace(letter)))
            .Equals(string.Concat(other.Where(letter => !char.IsWhiteSpace(letter))), StringComparison.OrdinalIgnoreCase);

    private static string Spaced(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static int NumberOf(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex($"^{Numbered}$", AnyCase)]
    private static partial Regex Alone();

    [GeneratedRegex($"^{Numbered}( ?(-|–|~|to|thru|through|al?) ?{Numbered})?$", AnyCase)]
    private static partial Regex Range();

    [GeneratedRegex(
        $@"^({Word}[ ._-]*[0-9].*|{Word} [^ ]+|[^ ]+ {Word}|B?[0-9]{{1,3}}F|RF|roof|basement( ?[0-9])?|mezzanine|azotea|techo|cubierta|s[oó]tano( ?[0-9])?)$",
        AnyCase
    )]
    private static partial Regex Name();

    [GeneratedRegex("[,;&]| and | y ", AnyCase)]
    private static partial Regex Separator();
}
