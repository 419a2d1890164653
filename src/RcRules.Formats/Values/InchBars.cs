using System.Text.RegularExpressions;

namespace RcRules.Formats;

/// <summary>Bars named by their diameter in inches, as Ø5/8" is. Up to an inch, a bar's number is its diameter in eighths.</summary>
internal static partial class InchBars
{
    private const string Inch = @"( ?(""|in(ch)?\b|pulg\b))";
    private const string Fraction = "(1/[248]|3/[48]|[57]/8)";

    /// <summary>The text with each such bar by its number.</summary>
    public static string Numbered(string text) => Diameter().Replace(text, bar => $"#{Wording.Digits(Number(bar))}");

    private static int Number(Match bar) =>
        bar.Groups["size"].Value switch
        {
            "3/8" => 3,
            "1/2" => 4,
            "5/8" => 5,
            "3/4" => 6,
            "7/8" => 7,
            "1" => 8,

            // A #10 has 3% more steel than a round bar of 1 1/4 in, and countries differ on which they mean.
            _ => throw new ValueException(
                $"{Wording.Quoted(bar.Value)} is not one of the bars from Ø3/8\" to Ø1\". "
                    + "Give its number, as #10, or its diameter in millimetres, as Ø6."
            ),
        };

    // Ø8/15 is a bar at a spacing and 2Ø5/8Ø10 is two layers, so only an inch's own fractions count, with no bar after them.
    [GeneratedRegex(
        $@"Ø ?((?<size>(1[ -])?{Fraction}|1){Inch}|(?<size>(1[ -])?{Fraction})(?=$| ?[@+/;]| at | for | bars?$))"
            + $@"|(?<![0-9/])(?<size>{Fraction}|1){Inch} ?Ø(?! ?[0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Diameter();
}
