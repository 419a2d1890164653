using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads one piece of text as a value of any kind but a group.</summary>
internal static partial class ValueParser
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string PlacePattern =
        @"((?<word>span|support)[-_ ]?0*(?<number>[1-9][0-9]{0,3})|(?<part>left|middle|mid|right)|elsewhere)";

    public const string DateAdvice = "The spreadsheet has turned what was typed into a date. Format the column as text and type it again.";

    public static object Parse(string typed, ValueKind kind, Reading reading)
    {
        if (kind is TextKind)
        {
            return typed.Trim();
        }

        if (typed.Length > InputLimits.ValueLength && kind is not IListKind { Item: TextKind })
        {
            throw new ValueException($"The limit is {InputLimits.ValueLength} characters in a value, and this one has more.");
        }

        var text = kind is IListKind { Item: TextKind } ? typed.Trim() : Typography.Plain(typed);
        try
        {
            return text switch
            {
                "" => throw new ValueException("The value is empty."),
                "-" or "n/a" or "N/A" => throw new ValueException(
                    $"'{text}' may mean zero, none or not given. Give a value, or leave it empty."
                ),
                _ => ParsePlain(text, kind, reading),
            };
        }
        catch (ValueException) when (LooksLikeDate(text))
        {
            throw new ValueException($"{Wording.Quoted(text)} is a date. {DateAdvice}");
        }
    }

    public static bool LooksLikeDate(string text) => DateLike().IsMatch(text);

    /// <summary>A place as the member types name it, "span 1" or "left"; null where the text is none.</summary>
    public static string? Place(string text) => PlaceAlone().Match(text.Trim()) is { Success: true } match ? Place(match) : null;

    public static object Collect(IListKind kind, IReadOnlyCollection<object> items) =>
        items.Count <= kind.Most
            ? kind.Collect(items)
            : throw new ValueException($"The limit is {kind.Most} items in this list, and it has {items.Count}.");

    public static object Collect(IByPlaceKind kind, List<KeyValuePair<string, object>> places) =>
        places.CountBy(place => place.Key).FirstOrDefault(count => count.Value > 1).Key is { } repeated
            ? throw new ValueException($"'{repeated}' is given twice.")
            : kind.Collect(places.Find(place => place.Key == Keys.Elsewhere).Value, places.Where(place => place.Key != Keys.Elsewhere));

    /// <summary>Whether one text may list several values of a kind. The others use commas and semicolons themselves.</summary>
    public static bool IsListable(ValueKind kind) => kind is QuantityKind or CountKind or FlagKind or TextKind or ChoiceKind or BarSizeKind;

    private static object ParsePlain(string text, ValueKind kind, Reading reading) =>
        kind switch
        {
            QuantityKind quantity => QuantityParser.Parse(text, quantity, reading),
            CountKind count => Count(text, count, reading),
            FlagKind => Flag(text),
            ChoiceKind choice => Choice(text, choice),
            BarSizeKind size => BarParser.Size(BarParser.Unambiguous(text, reading, size.IsLink ? BarUse.Link : BarUse.Main)),
            SpacedBarsKind { TakesZones: true } when SteelParser.IsZoned(text) => SteelParser.Ties(text, reading),
            SpacedBarsKind bars => BarParser.Spaced(
                BarParser.Unambiguous(text, reading, bars.IsLink ? BarUse.Link : BarUse.Curtain),
                reading
            ),
            StirrupsKind => SteelParser.Stirrups(text, reading),
            SteelKind steel when SteelParser.Parse(text, steel, reading) is var bars => reading.Steel?.Of(bars) ?? bars,
            IListKind list => Collect(list, Items(text, list, reading)),
            IByPlaceKind byPlace => ByPlace(text, byPlace, reading),
            GroupKind group => throw new ValueException(
                $"This takes named fields ({string.Join(", ", group.Fields.Select(field => field.Name))}), "
                    + $"not the single value {Wording.Quoted(text)}."
            ),
            _ => throw new NotSupportedException($"No parser reads a {kind.GetType().Name}."),
        };

    private static int Count(string text, CountKind kind, Reading reading) =>
        NumberParser.Leading(text, reading) is (var number, "")
        && double.IsInteger(number)
        && number >= kind.Least
        && number <= kind.Greatest
            ? (int)number
            : throw new ValueException(
                $"{Wording.Quoted(text)} is not a whole number from {Wording.Digits(kind.Least)} to {kind.Greatest}."
            );

    private static bool Flag(string text) =>
        text.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "Y" or "1" => true,
            "FALSE" or "NO" or "N" or "0" => false,
            _ => throw new ValueException($"{Wording.Quoted(text)} is neither true nor false."),
        };

    private static string Choice(string text, ChoiceKind kind) =>
        Names.Match(text, kind.Choices)
        ?? throw new ValueException(
            $"{Wording.Quoted(text)} is not one of {Wording.Either(kind.Choices)}.{Spelling.Suggestion(text, kind.Choices)}"
        );

    private static List<object> Items(string text, IListKind list, Reading reading)
    {
        if (!IsListable(list.Item))
        {
            return [Parse(text, list.Item, reading)];
        }

        if (list.Item is not TextKind && BareCommaPair().IsMatch(text) && !reading.ExpectsDecimalComma)
        {
            throw new ValueException(
                $"{Wording.Quoted(text)} could be one number with a decimal comma, or a list. "
                    + "Use a decimal point, or a space after each comma."
            );
        }

        List<object> items = [];
        foreach (var item in Separator().Split(text))
        {
            var repeat = list.Item is QuantityKind ? Repeat().Match(item) : Match.Empty;
            var times = repeat.Success ? int.Parse(repeat.Groups["times"].ValueSpan, provider: null) : 1;
            items.AddRange(Enumerable.Repeat(Parse(item[repeat.Length..], list.Item, reading), times));
        }

        return items;
    }

    private static object ByPlace(string text, IByPlaceKind kind, Reading reading)
    {
        var labels = PlaceLabel().Matches(text);
        if (labels.Count == 0 || labels[0].Index > 0)
        {
            return kind.Collect(Parse(text, kind.Item, reading), []);
        }

        string ValueAfter(int i) => text[(labels[i].Index + labels[i].Length)..(i + 1 < labels.Count ? labels[i + 1].Index : text.Length)];
        return Collect(kind, [.. labels.Select((label, i) => KeyValuePair.Create(Place(label), Parse(ValueAfter(i), kind.Item, reading)))]);
    }

    private static string Place(Match match) =>
        match.Groups["word"].Success ? $"{match.Groups["word"].Value.ToLowerInvariant()} {match.Groups["number"].Value}"
        : match.Groups["part"].Value.ToLowerInvariant() is [_, ..] part ? (part == "mid" ? "middle" : part)
        : Keys.Elsewhere;

    [GeneratedRegex($"^{PlacePattern}$", AnyCase)]
    private static partial Regex PlaceAlone();

    [GeneratedRegex($"(^|[,;] ?| ){PlacePattern} ?: ?", AnyCase)]
    private static partial Regex PlaceLabel();

    [GeneratedRegex(";|(?<![0-9]),|,(?![0-9])")]
    private static partial Regex Separator();

    [GeneratedRegex("^[0-9]+,(?![0-9]{3}(?![0-9]))[0-9]+[^0-9;]*$")]
    private static partial Regex BareCommaPair();

    [GeneratedRegex("^ ?(?<times>[1-9][0-9]{0,3}) ?[x*@] ?", AnyCase)]
    private static partial Regex Repeat();

    [GeneratedRegex(
        @"^([0-9]{1,2}[- .]+(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*([- .]+[0-9]{2,4})?"
            + @"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ][0-9]{1,4}|[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{2,4})$",
        AnyCase
    )]
    private static partial Regex DateLike();
}
