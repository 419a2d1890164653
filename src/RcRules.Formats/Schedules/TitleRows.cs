using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Judges the rows above the headings that are no setting. Most are titles. One that was meant as a setting is refused, since the
/// default that would stand in for it may let a member pass.
/// </summary>
internal sealed partial class TitleRows(IReadOnlyList<Field> memberFields, ProblemList problems)
{
    private const int LongestCell = 200;
    private const int MostNamed = 10;

    private readonly string[] _settings = [.. memberFields.Select(field => field.Name).Concat([Keys.Edition, Keys.Units]).Distinct()];
    private readonly List<InputProblem> _valuesOfSheet = [];
    private readonly List<string> _skippedOfSheet = [];
    private readonly List<string> _skipped = [];

    public IEnumerable<string> Notices =>
        _skipped.Count == 0
            ? []
            :
            [
                $"Taken as titles, not as settings: {string.Join(", ", _skipped.Take(MostNamed))}{(_skipped.Count > MostNamed ? " and others" : "")}.",
            ];

    public void Judge(Sheets row, List<int> filled)
    {
        List<string> cells =
        [
            .. filled
                .Select(row.Text)
                .Select(cell => Typography.Plain(cell.Length > LongestCell ? cell[..LongestCell] : cell))
                .SelectMany(cell => cell.Split([':', '='], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
        ];

        // "Cover 3 in" is a name and a value with nothing between them.
        cells =
            cells is [var only] && NameThenNumber().Match(only) is { Success: true } parts && IsQuantity(parts.Groups["value"].Value)
                ? [parts.Groups["name"].Value, parts.Groups["value"].Value]
                : cells;
        var text = Wording.Quoted(string.Join(", ", cells));
        var meant = cells.Zip(cells.Skip(1), Meant).FirstOrDefault(name => name is not null);
        InputProblem Refusal(string advice) =>
            new($"{text} is not a setting, and would not be used. {advice} If the row is only a title, start it with #.", row.RowPlace);
        if (meant is not null)
        {
            problems.Add(Refusal($"Did you mean '{meant}'? A setting has a row to itself: its name, then its value."));
        }
        else if (
            cells.Count > 1
            && cells
                .Index()
                .Any(cell => IsValue(cell.Item, cells.ElementAtOrDefault(cell.Index - 1), cells.ElementAtOrDefault(cell.Index + 1)))
        )
        {
            _valuesOfSheet.Add(Refusal("A setting is named as its field is, such as fc or cover."));
        }
        else if (cells.Count(cell => Named(cell) is not null) > 2)
        {
            _valuesOfSheet.Add(Refusal("A row of headings needs one called 'id'."));
        }
        else if (cells.Skip(1).Any(cell => ShortValue().IsMatch(cell)) || cells.Exists(cell => NumberWithUnit().IsMatch(cell)))
        {
            _skippedOfSheet.Add($"{text} ({row.RowPlace})");
        }
    }

    /// <summary>A sheet with neither headings nor settings may hold any workings, and gets one notice as a whole.</summary>
    public void EndSheet(bool isUsed)
    {
        if (isUsed)
        {
            _valuesOfSheet.ForEach(problems.Add);
            _skipped.AddRange(_skippedOfSheet);
        }

        _valuesOfSheet.Clear();
        _skippedOfSheet.Clear();
    }

    // The unit may stand with the number, in the name before it, or in the cell after it.
    private static bool IsValue(string cell, string? before, string? after) =>
        IsQuantity(cell)
        || Bars().IsMatch(cell)
        || IsQuantity($"{cell} {after}")
        || (before is not null && IsQuantity($"{cell} {Headings.Split(before, _ => false).Unit}"));

    private static bool IsQuantity(string text) =>
        NumberThenRest().Match(text) is { Success: true } match && Headings.Unit(match.Groups["unit"].Value) is not (null or "" or "%");

    // The setting that a name and the cell after it were meant to be; null where they seem to be none.
    private string? Meant(string name, string value)
    {
        if (Edition().IsMatch(value) && EditionName().IsMatch(name))
        {
            return Keys.Edition;
        }

        var bare = Headings.Split(name, _ => false).Name;
        var words = bare.Split(' ', '_', '.', '-').Where(word => word.Length > 1).ToList();
        return words.Count > 4
            ? null
            : words.Prepend(bare).Select(Resembled).FirstOrDefault(setting => setting is not null && Fits(setting, value));
    }

    private string? Named(string cell) => Names.Match(Headings.Split(cell, _ => false).Name, _settings);

    private string? Resembled(string word) => Names.Match(word, _settings) ?? Array.Find(_settings, name => Spelling.IsSlipFor(word, name));

    private bool Fits(string setting, string value) =>
        setting switch
        {
            Keys.Edition => value.Contains("318", StringComparison.Ordinal),
            Keys.Units => value.ToUpperInvariant() is "US" or "SI" or "MKS" or "METRIC" or "IMPERIAL",
            _ => memberFields.Any(field =>
                field.Name == setting
                && field.Kind switch
                {
                    ChoiceKind choice => Names.Match(value, choice.Choices) is not null,
                    FlagKind => value.ToUpperInvariant() is "TRUE" or "FALSE" or "YES" or "NO",
                    TextKind => false,
                    QuantityKind or CountKind => IsQuantity(value) || PlainNumber().IsMatch(value),
                    _ => IsQuantity(value) || Bars().IsMatch(value),
                }
            ),
        };

    [GeneratedRegex("^(?<name>[^0-9]+) (?<value>[0-9.].*)$")]
    private static partial Regex NameThenNumber();

    [GeneratedRegex("""^[-+]?[0-9.][0-9.,/ ]*(-[0-9]/[0-9] ?|'[- 0-9/]*(?="))?(?<unit>[^0-9.,/ -][^ ]*)( .*)?$""")]
    private static partial Regex NumberThenRest();

    [GeneratedRegex("^[-+]?[0-9]*[.,]?[0-9]+$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex("^([0-9]+ ?[-x]? ?[#Ø] ?[0-9]|[#ØT][0-9]+ ?@)")]
    private static partial Regex Bars();

    [GeneratedRegex("^(ACI[ -]?)?318", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Edition();

    [GeneratedRegex("code|standard|norm|aci|version|rule", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EditionName();

    [GeneratedRegex(
        "^([0-9]*[.,][0-9]+|yes|no|true|false|si|mks|metric|[BCM][0-9]{2,3}(/[0-9]+)?|grade.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShortValue();

    [GeneratedRegex(
        """[0-9] ?("|(in|mm|cm|psi|ksi|psf|MPa|kPa|kips?|kN|kg)\b)|\b318M?-[0-9]""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumberWithUnit();
}
