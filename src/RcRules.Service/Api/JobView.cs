using RcRules.Service.Storage;

namespace RcRules.Service.Api;

/// <summary>A job, and how far it has come.</summary>
internal sealed class JobView(JobRow job)
{
    /// <summary>Its id.</summary>
    public string Id => job.Id;

    /// <summary>check, design or compare.</summary>
    public string Kind => job.Settings.Kind.Word();

    /// <summary>queued, running, done or failed.</summary>
    public string State => job.State.Word();

    /// <summary>The name of the design, or of its file.</summary>
    public string Name => job.Name;

    /// <summary>The number of members that the file lists.</summary>
    public int Members => job.Members;

    /// <summary>The exact rule sets that it runs on.</summary>
    public IReadOnlyList<RulePin> Editions => job.Rules.Editions;

    /// <summary>Whether it chooses what the file leaves out.</summary>
    public bool Sizes => job.Settings.Sizes;

    /// <summary>Whether it finds the greatest live load.</summary>
    public bool Rates => job.Settings.Rate;

    /// <summary>The work done so far.</summary>
    public JobProgress Progress => new(job.Done, job.Total);

    /// <summary>Once it is done, the design's verdict: pass, incomplete or fail.</summary>
    public string? Status => job.Verdict;

    /// <summary>Once it has failed, why: cancelled, time-limit, input or error.</summary>
    public string? Failure => job.Failure?.Word();

    /// <summary>What ended it, or its last attempt.</summary>
    public string? Error => job.Error;

    /// <summary>How many times it was started.</summary>
    public int Attempts => job.Attempts;

    /// <summary>The job that first brought its input, if it is a rerun.</summary>
    public string? RerunOf => job.RerunOf;

    /// <summary>The id of the project that it is a revision of.</summary>
    public string? Project => job.Revision?.ProjectId;

    /// <summary>Its number in that project, from 1.</summary>
    public int? Revision => job.Revision?.Number;

    /// <summary>The version of RcRules that gave its result.</summary>
    public string? ToolVersion => job.ToolVersion;

    /// <summary>When it was accepted.</summary>
    public DateTime CreatedAt => job.CreatedAt;

    /// <summary>When its last attempt began.</summary>
    public DateTime? StartedAt => job.StartedAt;

    /// <summary>When it was done, or failed.</summary>
    public DateTime? FinishedAt => job.FinishedAt;
}

/// <summary>Members done, of all to do. The total is 0 until the job has begun.</summary>
internal sealed record JobProgress(int Done, int Total);

/// <summary>A page of jobs.</summary>
/// <param name="Jobs">The jobs, newest first.</param>
/// <param name="Next">What to give as "before" for the next page; absent on the last.</param>
internal sealed record JobPage(IReadOnlyList<JobView> Jobs, string? Next);
