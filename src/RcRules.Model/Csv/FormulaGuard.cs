namespace RcRules.Model;

/// <summary>
/// A spreadsheet runs a CSV cell that starts like a formula. An apostrophe before it keeps it text, and reading takes that
/// apostrophe off again.
/// </summary>
internal static class FormulaGuard
{
    public static string Guarded(string text) => StartsFormula(text) ? $"'{text}" : text;

    public static ReadOnlySpan<char> Unguarded(ReadOnlySpan<char> cell) => cell is ['\'', ..] && StartsFormula(cell) ? cell[1..] : cell;

    private static bool StartsFormula(ReadOnlySpan<char> text) => text.TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];
}
