using System.Diagnostics.CodeAnalysis;
using Microsoft.EntityFrameworkCore;

namespace RcRules.Service.Storage;

/// <summary>Which jobs or projects to list: those older than the one whose id is <paramref name="Before"/>, with some words in their names.</summary>
internal sealed record ListFilter(string? Before, string? Words, string? Verdict)
{
    public JobState? State { get; init; }

    public DateTime? From { get; init; }

    public DateTime? Until { get; init; }

    // SQLite knows the lower case of ASCII letters only, so a word is also sought with each other letter as it was typed.
    [SuppressMessage("Globalization", "CA1304", Justification = "It is translated to SQL.")]
    [SuppressMessage("Globalization", "CA1311", Justification = "It is translated to SQL.")]
    [SuppressMessage("Performance", "CA1862", Justification = "It is translated to SQL.")]
    public IQueryable<T> Named<T>(IQueryable<T> rows)
        where T : class
    {
        foreach (var word in Queries.Storable(Words ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var lower = word.ToLowerInvariant();
            var asTyped = string.Concat(word.Select(letter => char.IsAscii(letter) ? char.ToLowerInvariant(letter) : letter));
            rows = rows.Where(row =>
                EF.Property<string>(row, "Name").ToLower().Contains(lower) || EF.Property<string>(row, "Name").ToLower().Contains(asTyped)
            );
        }

        return rows;
    }
}
