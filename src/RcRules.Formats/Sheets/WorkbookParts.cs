using System.IO.Compression;

namespace RcRules.Formats;

/// <summary>Finds the parts of an XLSX package. Their names may be in any letter case, and some writers put backslashes in them.</summary>
internal sealed class WorkbookParts(ZipArchive zip)
{
    private readonly ILookup<string, ZipArchiveEntry> _entries = zip.Entries.ToLookup(
        entry => Resolve("", entry.FullName),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The name of the part that a link in another part leads to.</summary>
    public static string Resolve(string from, string target)
    {
        var path = Uri.UnescapeDataString(target).Replace('\\', '/');
        List<string> steps = path.StartsWith('/') ? [] : [.. from.Split('/').SkipLast(1)];
        foreach (var step in path.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step != "..")
            {
                steps.Add(step);
            }
            else if (steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>The name of the part that lists another's links; those of the package itself, for an empty name.</summary>
    public static string LinksOf(string path) => Resolve(path, $"_rels/{path[(path.LastIndexOf('/') + 1)..]}.rels");

    public bool Has(string path) => _entries.Contains(path);

    public Stream Open(string path) =>
        _entries[path].ToList() is [var only]
            ? only.Open()
            : throw new InvalidDataException($"It has {(Has(path) ? "more than one" : "no")} part {Wording.Quoted(path)}.");
}
