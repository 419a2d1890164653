namespace RcRules.Model;

/// <summary>Finds the name that a misspelt one most likely meant.</summary>
public static class Spelling
{
    /// <summary>The nearest of some names; null where none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        const int LongestName = 80;
        if (typed.Length > LongestName)
        {
            return null;
        }

        var upper = typed.ToUpperInvariant();
        return names
            .Select(name => (Name: name, Edits: Edits(upper, name.ToUpperInvariant())))
            .Where(match => match.Edits <= Math.Max(1, (Math.Max(typed.Length, match.Name.Length) + 1) / 2))
            .OrderBy(match => match.Edits)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>" Did you mean 'x'?", to end a message with; empty where no name is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>Whether a word is a name but for a slip of the hand: one letter, or two in a long name.</summary>
    internal static bool IsSlipFor(string typed, string name) =>
        name.Length > 3
        && Math.Abs(typed.Length - name.Length) <= 2
        && Edits(typed.ToUpperInvariant(), name.ToUpperInvariant()) <= (name.Length < 8 ? 1 : 2);

    // Insertions, deletions, substitutions and swaps of neighbours. Written here so that the model has no dependencies.
    private static int Edits(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var best = Math.Min(
                    Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                    edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                );
                var swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[from.Length, to.Length];
    }
}
