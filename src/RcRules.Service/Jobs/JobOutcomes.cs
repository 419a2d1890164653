using Microsoft.Extensions.Caching.Memory;
using RcRules.Service.Rules;
using RcRules.Service.Running;
using RcRules.Service.Storage;

namespace RcRules.Service.Jobs;

/// <summary>
/// The calculations behind finished jobs. Only the JSON result is stored; pages and reports need formulas and drawings too,
/// so those come from memory, or from running the job's input on the job's rules again.
/// </summary>
internal sealed class JobOutcomes(
    JobStore jobs,
    RuleArchive archive,
    SubmissionReader reader,
    ICalculator calculator,
    ServiceLimits limits,
    IHostApplicationLifetime lifetime
) : IDisposable
{
    private const int MembersKept = 60_000;
    private const int LeastSize = 200;

    private readonly MemoryCache _cache = new(new MemoryCacheOptions { SizeLimit = MembersKept });
    private readonly SemaphoreSlim _recalculating = new(2);

    public async Task<PreparedRun> PrepareAsync(JobRow job)
    {
        var submission = await jobs.InputAsync(job);
        return new(reader.Read(submission), submission, await archive.RestoreAsync(job.Rules));
    }

    public void Keep(JobRow job, Outcome outcome) =>
        _cache.Set(
            job.Id,
            outcome,
            new MemoryCacheEntryOptions
            {
                Size = Math.Clamp(outcome.Reports.Sum(report => report.Members.Count), LeastSize, MembersKept / 2),
                SlidingExpiration = TimeSpan.FromMinutes(20),
            }
        );

    public void Forget(string id) => _cache.Remove(id);

    public async Task<Outcome> GetAsync(JobRow job, CancellationToken cancellation)
    {
        RequireDone(job);
        if (_cache.TryGetValue(job.Id, out Outcome? kept))
        {
            return kept!;
        }

        await _recalculating.WaitAsync(cancellation);
        try
        {
            return _cache.Get<Outcome>(job.Id) ?? await RecalculateAsync(job);
        }
        finally
        {
            _recalculating.Release();
        }
    }

    public static void RequireDone(JobRow job)
    {
        if (job.State != JobState.Done)
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict,
                job.State == JobState.Failed
                    ? $"The job failed, so it has no result. {job.Error}"
                    : "The job is not done yet. Ask for its state until it is."
            );
        }
    }

    public void Dispose()
    {
        _cache.Dispose();
        _recalculating.Dispose();
    }

    // It outlives the request that began it, so that a reader who gave up waiting finds it ready on the next try.
    private async Task<Outcome> RecalculateAsync(JobRow job)
    {
        var limit = TimeSpan.FromSeconds(limits.JobSeconds);
        var outcome = await calculator.RunOnThreadAsync(await PrepareAsync(job), limit, progress: null, lifetime.ApplicationStopping);
        var record = await jobs.RequireFileAsync(job.Id, FileRole.Result);
        if (!StoredResult.Agrees(record.Content, outcome.Json()))
        {
            outcome = outcome.WithNotice(
                $"Recalculated by RcRules {ServiceHost.Version}, whose result differs from the one that {job.ToolVersion} stored for this job "
                    + $"(verdict: {job.Verdict}). The stored JSON result is the record."
            );
        }

        Keep(job, outcome);
        return outcome;
    }
}
