using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A value as a file holds it, whatever the file's format. What is not given has no node.</summary>
internal abstract record Node(SourcePlace Place);

/// <summary>What a file says that a single value is.</summary>
internal enum TextForm
{
    Text,
    Number,
    Flag,
    Date,
    Error,
}

/// <summary>One value. The unit is its column's, and serves where the value has none of its own.</summary>
internal sealed record TextNode(string Text, SourcePlace Place, TextForm Form = TextForm.Text, string? Unit = null) : Node(Place)
{
    /// <summary>Whether it has no unit, and has been read as inch-pound only because the file names no other units.</summary>
    public bool IsInchPoundImplied { get; init; }
}

internal sealed record ListNode(List<Node> Items, SourcePlace Place) : Node(Place);

/// <summary>Named values in the file's order. A name may repeat, which the binder reports.</summary>
internal sealed record MapNode(List<Entry> Entries, SourcePlace Place) : Node(Place)
{
    /// <summary>Whether reading has already found a fault in it, so that some of its values may be missing.</summary>
    public bool IsFaulty { get; set; }

    public Node? Find(string name)
    {
        foreach (var entry in Entries)
        {
            if (entry.Value is not null && entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return entry.Value;
            }
        }

        return null;
    }
}

/// <summary>A name and its value, which is null where the file leaves it empty.</summary>
internal readonly record struct Entry(string Name, Node? Value, SourcePlace Place)
{
    public Entry(string name, Node value)
        : this(name, value, value.Place) { }
}

/// <summary>A design's top level, and its members one at a time so that a large file is never held as one tree.</summary>
internal sealed record Document(MapNode Head, IEnumerable<Node> Members)
{
    /// <summary>Whether the file's form suggests decimal commas, as semicolons between cells do.</summary>
    public bool SuggestsDecimalComma { get; init; }

    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The faults found so far, to which binding adds its own.</summary>
    public ProblemList Problems { get; init; } = new();
}
