using System.IO.Compression;
using RcRules.Engine;
using RcRules.Tests;

namespace RcRules.Design.Tests;

/// <summary>The rule sets as version 1 exported them, and an office's overlay of that day.</summary>
internal static class ReleasedRules
{
    private static readonly string[] Archives = ["rules.zip", "older-rules.zip"];

    /// <summary>The texts of each set's files, by its id.</summary>
    public static IReadOnlyDictionary<string, Dictionary<string, string>> Texts { get; } =
        Archives
            .SelectMany(Read)
            .GroupBy(file => file.Set)
            .ToDictionary(set => set.Key, set => set.ToDictionary(file => file.Name, file => file.Text));

    /// <summary>The library of a user who gives them all to --rules.</summary>
    public static RuleLibrary Library { get; } = BuiltInRules.Library.With(Texts.Select(set => RuleFiles.Of(set.Key, set.Value)));

    private static List<(string Set, string Name, string Text)> Read(string archive)
    {
        using var zip = ZipFile.OpenRead(Repository.PathOf("fixtures", "compatibility", "v1", archive));
        return
        [
            .. zip
                .Entries.Where(entry => entry.Length > 0 && !entry.FullName.Contains("/schemas/", StringComparison.Ordinal))
                .Select(entry =>
                {
                    using var reader = new StreamReader(entry.Open());
                    var parts = entry.FullName.Split('/', 2);
                    return (parts[0], parts[1], reader.ReadToEnd());
                }),
        ];
    }
}
