namespace RcRules.Model;

/// <summary>What became of one clause of the code for one member.</summary>
public enum ClauseStatus
{
    /// <summary>Its checks were made, whether they pass or fail.</summary>
    Checked,

    /// <summary>It does not apply to this member.</summary>
    NotApplicable,

    /// <summary>It applies, or may, and someone must still verify it.</summary>
    NotVerified,
}

/// <summary>One line of a member's checklist.</summary>
public sealed record ClauseResult(string Clause, string Title, ClauseStatus Status)
{
    /// <summary>Why it does not apply, or what input or manual check it needs.</summary>
    public string? Note { get; init; }

    /// <summary>The ids of the checks that verify it.</summary>
    public IReadOnlyList<string> Checks { get; init; } = [];
}
