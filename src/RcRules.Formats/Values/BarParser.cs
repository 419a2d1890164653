using System.Globalization;
using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>What a bar is for, which says how large it is likely to be. A curtain is the spaced bars of a wall or a beam's side.</summary>
internal enum BarUse
{
    Main,
    Curtain,
    Link,
}

/// <summary>Reads bars as drawings give them: #8, 2-#8+1-#6, (3+3)-#8, 2Ø16, #3 @ 9" c/c, T12@200.</summary>
internal static partial class BarParser
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string SizePattern = @"(?<mark>#|no\.?|db|[ØTYHD]) ?(?<size>[0-9]{1,3})(?![0-9])( ?mm)?";
    private const int MostBars = 1000;
    private const int MostLayers = 20;
    private const int LargestUsualLink = 5;

    private static readonly QuantityKind Spacing = new(Measure.Length, 10, 3000);

    public static bool NamesABar(string text) => AnySize().IsMatch(InchBars.Numbered(text));

    public static bool StartsWithCount(string text) => InchBars.Numbered(text)[0] is (>= '0' and <= '9') or '(';

    public static BarSize Size(string text) =>
        SizeAlone().Match(InchBars.Numbered(text)) is { Success: true } match
            ? Size(match)
            : throw new ValueException($"{Wording.Quoted(text)} is not a bar size, such as #8 or Ø20.");

    public static SpacedBars Spaced(string text, Reading reading)
    {
        var match = SpacedPattern().Match(InchBars.Numbered(text));
        if (!match.Success)
        {
            throw new ValueException($"{Wording.Quoted(text)} is not a bar size at a spacing, such as #3@9in or Ø12@200mm.");
        }

        var size = Size(match);
        var typed = match.Groups["spacing"].Value;
        if (BareFraction().IsMatch(typed))
        {
            throw new ValueException($"{Wording.Quoted(text)} reads as two spacings. Give one, or on a beam give zones.");
        }

        if (reading.ColumnUnit is null && NumberParser.Leading(typed, reading) is (var number, ""))
        {
            typed += ImpliedUnit(text, size, number, reading.Units);
        }

        var spacing = QuantityParser.Parse(typed, Spacing, reading);
        return spacing >= size.Diameter
            ? new(size, spacing)
            : throw new ValueException($"In {Wording.Quoted(text)} the spacing is less than the bar's diameter.");
    }

    /// <summary>Refuses, in a metric file, a bar number that may well have been meant as millimetres.</summary>
    public static string Unambiguous(string text, Reading reading, BarUse use)
    {
        if (reading.Units == UnitSystem.Us)
        {
            return text;
        }

        foreach (Match bar in AnySize().Matches(text))
        {
            var (mark, number) = (bar.Groups["mark"].Value[0], int.Parse(bar.Groups["size"].Value, CultureInfo.InvariantCulture));

            // In 318M, No. 10 is a bar of 71 mm², a tenth of the inch-pound one. And some countries write #8 for an 8 mm stirrup.
            var isDoubtful = use switch
            {
                BarUse.Link => number > LargestUsualLink,
                BarUse.Curtain => number == 10,
                _ => number == 10 && mark != '#',
            };
            if (mark is '#' or 'n' or 'N' && isDoubtful && BarSize.OfNumber(number) is { } large)
            {
                var (meant, read) = (Wording.Digits(number), Wording.Digits((int)Math.Round(large.Diameter)));
                throw new ValueException(
                    $"In a metric file, the bar in {Wording.Quoted(text)} could be of {meant} mm or of {read} mm. "
                        + $"Give its diameter, as Ø{meant} or Ø{read}."
                );
            }
        }

        return text;
    }

    public static CountedBars Counted(string text) =>
        Layered(InchBars.Numbered(text).Split('/', StringSplitOptions.TrimEntries).SelectMany(Layers));

    public static CountedBars Layered(IEnumerable<BarLayer> layers) =>
        layers.ToArray() is { Length: > 0 and <= MostLayers } all
            ? new(all)
            : throw new ValueException($"Give from 1 to {MostLayers} layers of bars.");

    private static IEnumerable<BarLayer> Layers(string text) =>
        Stacked().Match(text) is { Success: true } stack
            ? stack.Groups["count"].Captures.Select(count => new BarLayer(Group(count.Value, stack)))
            : [new BarLayer([.. text.Split('+', StringSplitOptions.TrimEntries).Select(Group)])];

    private static BarGroup Group(string text) =>
        GroupPattern().Match(text) is { Success: true } match
            ? Group(match.Groups["count"].Value, match)
            : throw new ValueException($"{Wording.Quoted(text)} is not a number of bars and their size, such as 4-#8 or 3Ø20.");

    private static BarGroup Group(string count, Match size) =>
        int.Parse(count, CultureInfo.InvariantCulture) is >= 1 and <= MostBars and var bars
            ? new(bars, Size(size))
            : throw new ValueException($"{count} bars is not plausible: expected 1 to {MostBars}.");

    private static BarSize Size(Match match)
    {
        var number = int.Parse(match.Groups["size"].Value, CultureInfo.InvariantCulture);
        if (match.Groups["mark"].Value[0] is '#' or 'n' or 'N')
        {
            return BarSize.OfNumber(number)
                ?? throw new ValueException(
                    $"There is no #{number} bar: the inch-pound sizes are #3 to #11, #14 and #18. "
                        + "Write a metric bar by its diameter, as Ø20."
                );
        }

        return number is >= 4 and <= 60
            ? BarSize.OfMillimetres(number)
            : throw new ValueException($"A bar of {number} mm is not plausible: expected Ø4 to Ø60.");
    }

    // Metric drawings give spacings in centimetres too, and some call for # bars: Ø10@20 and #3@15 could be either.
    public static string ImpliedUnit(string text, BarSize size, double spacing, UnitSystem units) =>
        size.Name[0] switch
        {
            _ when units != UnitSystem.Us && spacing < 1 => " m",
            '#' when units == UnitSystem.Us && spacing <= 48 => " in",
            not '#' when spacing >= 60 => " mm",
            _ => throw new ValueException(
                $"The spacing in {Wording.Quoted(text)} could be in inches, centimetres or millimetres. Give its unit."
            ),
        };

    [GeneratedRegex("^[0-9.]+ ?/ ?[0-9]")]
    private static partial Regex BareFraction();

    [GeneratedRegex(SizePattern, AnyCase)]
    private static partial Regex AnySize();

    [GeneratedRegex($"^{SizePattern}$", AnyCase)]
    private static partial Regex SizeAlone();

    [GeneratedRegex(
        $@"^(e(st)?\.? ?)?{SizePattern} ?(@|at|-|/|c/|cada|a) ?(?<spacing>[0-9.].*?)( ?(c/c|c\.?c\.?|o\.?c\.?|o/c|crs|ctrs))?$",
        AnyCase
    )]
    private static partial Regex SpacedPattern();

    [GeneratedRegex($@"^(?<count>[0-9]{{1,6}}) ?[-x]? ?{SizePattern}( bars?)?$", AnyCase)]
    private static partial Regex GroupPattern();

    [GeneratedRegex($@"^\( ?(?<count>[0-9]{{1,6}})( ?\+ ?(?<count>[0-9]{{1,6}}))* ?\) ?[-x]? ?{SizePattern}( bars?)?$", AnyCase)]
    private static partial Regex Stacked();
}
