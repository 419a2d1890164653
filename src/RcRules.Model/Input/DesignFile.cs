using System.Collections.ObjectModel;

namespace RcRules.Model;

/// <summary>A design as a file gives it. Its defaults are already merged into the members.</summary>
public sealed record DesignFile(UnitSystem Units, IReadOnlyList<Member> Members)
{
    /// <summary>The version of the file format that this release writes.</summary>
    public const int Format = 1;

    /// <summary>The name of the design.</summary>
    public string? Name { get; init; }

    /// <summary>The id of the rule set that the file asks for.</summary>
    public string? Edition { get; init; }

    /// <summary>Free text.</summary>
    public string? Notes { get; init; }

    /// <summary>The file's other top-level fields, such as <c>project</c>, <c>sizing</c> and <c>building</c>.</summary>
    public FieldSet Sections { get; init; } = FieldSet.Empty;

    /// <summary>What the reader wants the report to say, such as the rows of a force table that matched no member.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The elements of its force tables that no member stands for, and that are therefore not checked.</summary>
    public IReadOnlyList<TableElement> UnmatchedElements { get; init; } = [];

    /// <summary>The ETABS or SAP2000 model that it was made from.</summary>
    internal IDesignSource? Source { get; init; }

    /// <summary>In a schedule that goes with a model, its defaults by type, for the members that it does not list.</summary>
    internal IReadOnlyDictionary<string, FieldSet> Defaults { get; init; } = ReadOnlyDictionary<string, FieldSet>.Empty;
}
