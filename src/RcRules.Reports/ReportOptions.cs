namespace RcRules.Reports;

/// <summary>How much a report shows, and how.</summary>
public sealed record ReportOptions
{
    /// <summary>How much of each calculation to show; null for the format's usual amount.</summary>
    public ReportDetail? Detail { get; init; }

    /// <summary>The same, for a format that has no summary form.</summary>
    internal ReportDetail? BriefOrFull => Detail == ReportDetail.Summary ? ReportDetail.Brief : Detail;

    /// <summary>Whether text may use terminal colours.</summary>
    public bool Colour { get; init; }

    /// <summary>The width that text may fill, in characters.</summary>
    public int Width { get; init; } = 120;
}

/// <summary>How much of each calculation a report shows.</summary>
public enum ReportDetail
{
    /// <summary>Verdicts, and what governed.</summary>
    Brief,

    /// <summary>Every check with its formulas.</summary>
    Full,

    /// <summary>In HTML, the short package for an official: a cover, criteria, plans, schedules and a page for each member. Otherwise as brief.</summary>
    Summary,
}
