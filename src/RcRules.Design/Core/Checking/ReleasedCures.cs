using System.Collections.Frozen;

namespace RcRules.Design.Core.Checking;

/// <summary>What cures each rule of version 1.0.0, whose exported sets do not say. The table is frozen: a newer rule says it itself.</summary>
internal static class ReleasedCures
{
    public static FrozenDictionary<(string Topic, string Rule), string[]> Table { get; } = Read();

    private static FrozenDictionary<(string, string), string[]> Read()
    {
        using var reader = new StreamReader(typeof(ReleasedCures).Assembly.GetManifestResourceStream("released-cures.tsv")!);
        return reader
            .ReadToEnd()
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(line => line.Split('\t'))
            .ToFrozenDictionary(cells => (cells[0], cells[1]), cells => cells[2] == "-" ? [] : cells[2].Split(", "));
    }
}
