using RcRules.Service.Rules;

namespace RcRules.Service.Running;

/// <summary>Runs a design while its sender waits, and stores nothing.</summary>
internal sealed class DirectRuns(SubmissionReader reader, RuleCatalogue catalogue, ICalculator calculator, ServiceLimits limits)
{
    // Up to here, starting a thread costs about as much as the check.
    private const int FewMembers = 10;

    public async Task<Outcome> RunAsync(Submission submission, CancellationToken cancellation)
    {
        var read = reader.Read(submission, limits.DirectMembers, "in a request that is answered at once (a job takes more)");
        PreparedRun run = new(read, submission, await catalogue.ChooseAsync(read.Design, submission.Settings));
        var limit = TimeSpan.FromSeconds(limits.DirectSeconds);
        return
            submission is { Settings: { Kind: JobKind.Check, Rate: false } }
            && read.Tables is []
            && read.Design.Members.Count is > 0 and <= FewMembers
            ? calculator.RunWithin(run, limit, progress: null, cancellation)
            : await calculator.RunOnThreadAsync(run, limit, progress: null, cancellation);
    }
}
