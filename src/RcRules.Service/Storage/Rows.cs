using RcRules.Service.Running;

namespace RcRules.Service.Storage;

internal enum JobState
{
    Queued,
    Running,
    Done,
    Failed,
}

/// <summary>Why a job failed.</summary>
internal enum Failure
{
    Cancelled,
    TimeLimit,
    Input,
    Error,
}

/// <summary>What a file is to its job.</summary>
internal enum FileRole
{
    Design,
    Forces,
    Result,
}

/// <summary>A job. This row is the truth about it; Quartz only says when it runs, and where.</summary>
internal sealed class JobRow
{
    /// <summary>Ids sort by the time of submission.</summary>
    public string Id { get; init; } = Guid.CreateVersion7().ToString("N");

    public required string Name { get; init; }

    public required int Members { get; init; }

    public required RunSettings Settings { get; init; }

    public required RulePins Rules { get; init; }

    public required DateTime CreatedAt { get; init; }

    public string? RerunOf { get; init; }

    public string? IdempotencyKey { get; init; }

    /// <summary>The hash of the request that used <see cref="IdempotencyKey"/>.</summary>
    public string? RequestHash { get; init; }

    public JobState State { get; init; }

    public int Attempts { get; init; }

    /// <summary>Marks the one attempt that may report on the job.</summary>
    public string? Lease { get; init; }

    public DateTime? HeartbeatAt { get; init; }

    public DateTime? StartedAt { get; init; }

    public DateTime? FinishedAt { get; init; }

    public int Done { get; init; }

    public int Total { get; init; }

    public string? Verdict { get; init; }

    public Failure? Failure { get; init; }

    public string? Error { get; init; }

    /// <summary>The version of the tool that gave the result.</summary>
    public string? ToolVersion { get; init; }

    /// <summary>Its place in a project, where it has one and the query asked for it.</summary>
    public RevisionRow? Revision { get; set; }
}

/// <summary>A job's input or result. A result has position 0, so the key itself refuses a second one.</summary>
internal sealed record JobFileRow(string JobId, FileRole Role, int Position, string Name, byte[] Content);

/// <summary>The files of a rule set that was uploaded or that a job ran on, under its hash. It is never changed or deleted.</summary>
internal sealed record RuleSetRow(string Sha256, string SetId, string? AmendedSha256, bool BuiltIn, string Files);

/// <summary>A version of an uploaded rule set.</summary>
internal sealed record UploadRow(string SetId, string Version, string Kind, string Title, string Sha256, DateTime UploadedAt);

/// <summary>A rule set as a job names it.</summary>
internal sealed record RulePin(string Id, string Version, string Sha256);

/// <summary>The editions that a job runs on, and the sets of loads that it may draw on.</summary>
internal sealed record RulePins(IReadOnlyList<RulePin> Editions, IReadOnlyList<RulePin> Loads);
