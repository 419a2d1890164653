namespace RcRules.Model;

/// <summary>One design under several editions. Every list that runs by edition is in the order of <see cref="Reports"/>.</summary>
public sealed record Comparison(IReadOnlyList<Report> Reports, IReadOnlyList<MemberComparison> Members)
{
    /// <summary>The worst verdict under any edition.</summary>
    public Verdict Status => Reports.Max(report => report.Status);

    /// <summary>Where the design was sized: concrete, steel and cost by edition, and the clauses behind the difference.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];
}

/// <summary>One member under each edition, with the checks whose verdict or numbers differ.</summary>
public sealed record MemberComparison(string Id, IReadOnlyList<MemberResult> Results, IReadOnlyList<CheckChange> Changes)
{
    /// <summary>The checks that fail, or cannot be made, under any edition, worst first. One that does not differ has no cause.</summary>
    public IReadOnlyList<CheckChange> Failures { get; init; } = [];

    /// <summary>Whether the member's verdict depends on the edition.</summary>
    public bool Flips => Results.Any(result => result.Status != Results[0].Status);
}

/// <summary>A check under each edition (null where it is not made), and why it differs.</summary>
public sealed record CheckChange(string CheckId, string? Case, IReadOnlyList<CheckResult?> Checks, IReadOnlyList<Cause> Causes)
{
    /// <summary>Whether the check fails under some editions and not under others.</summary>
    public bool Flips => Checks.Any(check => check?.Status == CheckStatus.Fail) && Checks.Any(check => check?.Status != CheckStatus.Fail);
}

/// <summary>Why a check changed between two editions: "Vc 6.573 → 3.541 kip: Table 22.5.5.1(c) adds ρw".</summary>
public sealed record Cause(string From, string To, string? Clause, string Text);
