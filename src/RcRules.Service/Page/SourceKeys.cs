using System.Text.RegularExpressions;

namespace RcRules.Service.Page;

/// <summary>Rule files name their sources by keys such as [RB], which docs/sources.md explains.</summary>
internal static partial class SourceKeys
{
    private static readonly Dictionary<string, string> Titles = Read();

    /// <summary>A rule's note on its sources, with the title of each in place of its key.</summary>
    public static string? SpeltOut(string? source) =>
        source is null ? null : Key().Replace(source, key => Titles.TryGetValue(key.Value, out var title) ? $"[{title}]" : key.Value);

    private static Dictionary<string, string> Read()
    {
        using var file = new StreamReader(typeof(SourceKeys).Assembly.GetManifestResourceStream("sources.md")!);
        return Row()
            .Matches(file.ReadToEnd())
            .DistinctBy(row => row.Groups["key"].Value)
            .ToDictionary(row => row.Groups["key"].Value, row => Markdown().Replace(row.Groups["title"].Value, "${text}").Trim());
    }

    [GeneratedRegex(@"\[[\w-]+\]")]
    private static partial Regex Key();

    [GeneratedRegex(@"^\| (?<key>\[[\w-]+\]) \|(?<title>[^|]*)\|", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\[`?(?<text>[^\]`]*)`?\]\((?:[^()]|\([^()]*\))*\)|[*`]")]
    private static partial Regex Markdown();
}
