using System.Text.Json.Serialization;
using RcRules.Model;

namespace RcRules.Review.Revisions;

/// <summary>What became of a member, the most pressing first. To fail here is not to pass, so an incomplete member is never fixed.</summary>
internal enum Change
{
    NewlyFailing,
    StillFailing,
    Removed,
    Added,
    Fixed,
    Changed,
    Unchanged,
}

/// <summary>Why a failure that went away may not have been mended.</summary>
internal enum Doubt
{
    LoadsLowered,
    MemberDropped,
    CheckDropped,
    RulesChanged,
}

/// <summary>What changed from one submission to the next.</summary>
internal sealed record RevisionDiff(Side Old, Side New, IReadOnlyList<InputChange> Inputs, IReadOnlyList<MemberChange> Members)
{
    [JsonPropertyOrder(-2)]
    public int Format { get; init; } = 1;

    [JsonPropertyOrder(-1)]
    public Verdict Status => New.Status;

    public IReadOnlyList<string> Notices { get; init; } = [];
}

/// <summary>One of the two submissions.</summary>
internal sealed record Side(string Name, string Edition, string Version, string Sha256, Verdict Status);

/// <summary>One member, with its verdict before and after. A verdict is null where the submission lacks the member.</summary>
internal sealed record MemberChange(string Id, string Type, Change Change, Verdict? Old = null, Verdict? New = null)
{
    public IReadOnlyList<InputChange> Inputs { get; init; } = [];

    /// <summary>The checks that fail, or could not be made, in either submission; of a member that only changed, the one that governs.</summary>
    public IReadOnlyList<CheckOutcomes> Checks { get; init; } = [];

    public IReadOnlyList<Caution> Cautions { get; init; } = [];
}

/// <summary>A field's value before and after; null where it is not given.</summary>
internal sealed record InputChange(string Field, string? Old = null, string? New = null)
{
    /// <summary>Whether it says what loads the member.</summary>
    public bool IsLoad { get; init; }

    /// <summary>Whether it is a load that was made smaller, left out, or changed in a way that may ease it.</summary>
    [JsonIgnore]
    public bool MayEase { get; init; }

    public override string ToString() => $"{Field} {Old ?? "none"} → {New ?? "none"}";
}

/// <summary>The worst case of a check before and after; null where it is not made.</summary>
internal sealed record CheckOutcomes(string Id, string Title, string Clause, CheckOutcome? Old = null, CheckOutcome? New = null);

internal sealed record CheckOutcome(CheckStatus Status, string? Case = null, double? Ratio = null, string? Detail = null);

/// <summary>Something that the reviewer should confirm before taking the failure of some checks as mended.</summary>
internal sealed record Caution(Doubt Cause, IReadOnlyList<string> Checks, string Text);
