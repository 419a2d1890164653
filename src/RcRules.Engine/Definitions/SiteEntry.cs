using RcRules.Model;

namespace RcRules.Engine;

/// <summary>What a set of loads says of a building's site: a field that it takes, a fact that it looks up, or a notice that it gives.</summary>
public abstract class SiteEntry
{
    internal const string TopicName = "site";
    internal const string WindTopicName = "wind-site";

    private protected SiteEntry(string name, string title, SourcePlace place) => (Name, Title, Place) = (name, title, place);

    /// <summary>The name of the field, the fact or the notice.</summary>
    public string Name { get; }

    /// <summary>What it is; of a notice, its text.</summary>
    public string Title { get; }

    /// <summary>Whether it is an input, a look-up or a notice.</summary>
    public abstract RuleEntry Kind { get; }

    /// <summary>What it does, in words.</summary>
    public abstract string Meaning { get; }

    internal SourcePlace Place { get; }

    /// <summary>The look-up, fact or value that it reads, if it reads one.</summary>
    internal abstract string? Reads { get; }
}

/// <summary>A field of a building's <c>seismic</c> or <c>wind</c> section that the set takes.</summary>
internal sealed class SiteInput(string name, string title, SourcePlace place) : SiteEntry(name, title, place)
{
    /// <summary>A word or a number.</summary>
    public object? Default { get; init; }

    /// <summary>Whether it may be left out though it has no default.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The flag without which the set has no use for it.</summary>
    public string? When { get; init; }

    /// <summary>The flag with which it may be left out.</summary>
    public string? Unless { get; init; }

    /// <summary>What a message says needs it, or has no use for it.</summary>
    public string? NeededBy { get; init; }

    /// <summary>The flag that says whether it has a value: "hasPeriod" for "period".</summary>
    public string HasName => Name is [var first, .. var rest] ? $"has{char.ToUpperInvariant(first)}{rest}" : "has";

    public override RuleEntry Kind => RuleEntry.Input;

    public override string Meaning =>
        Default switch
        {
            double number => $"{NumberText.Exact(number)} by default",
            string word => $"'{word}' by default",
            _ => IsOptional ? "optional"
            : Unless is null ? "needed"
            : $"needed unless {Unless}",
        } + (When is null ? "" : $" where {When}, and refused elsewhere");

    internal override string? Reads => When ?? Unless;
}

/// <summary>A fact that comes from a table of the topic. It has one of the three ways to find its column.</summary>
internal sealed class SiteLookup(string name, string title, SourcePlace place, string table) : SiteEntry(name, title, place)
{
    public string Table => table;

    /// <summary>The input whose word labels the row; null for a table of one row.</summary>
    public string? RowBy { get; init; }

    public string? Column { get; init; }

    /// <summary>The input whose word names the column.</summary>
    public string? ColumnBy { get; init; }

    /// <summary>The number at which to interpolate between the columns.</summary>
    public string? InterpolateAt { get; init; }

    /// <summary>The fact where an input that it names has no value.</summary>
    public double? Otherwise { get; init; }

    public override RuleEntry Kind => RuleEntry.Lookup;

    public override string Meaning =>
        $"table {Table}"
        + (RowBy is null ? "" : $", row by {RowBy}")
        + (
            Column is not null ? $", column {Column}"
            : ColumnBy is not null ? $", column by {ColumnBy}"
            : $", interpolated at {InterpolateAt}"
        )
        + (Otherwise is { } number ? $"; otherwise {NumberText.Exact(number)}" : "");

    internal override string? Reads => InterpolateAt;
}

/// <summary>A sentence that the report gives where a flag holds.</summary>
internal sealed class SiteNotice(string name, string title, SourcePlace place, string when) : SiteEntry(name, title, place)
{
    public string When => when;

    public override RuleEntry Kind => RuleEntry.Notice;

    public override string Meaning => $"given where {When}";

    internal override string Reads => When;
}
