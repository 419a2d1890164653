using RcRules.Model;
using RcRules.Reports.Text;

namespace RcRules.Review.Revisions;

/// <summary>Finds the failures that went away for some other reason than a better member.</summary>
internal sealed class Cautions(Submitted old, Submitted now, IReadOnlyList<InputChange> designInputs)
{
    private readonly ILookup<string, string> _addedByInputs = now
        .Report.Members.Where(member => old.Find(member.Id) is null)
        .ToLookup(member => ExactText.Of(now.InputsOf(member)), member => member.Id);

    /// <summary>How the rules differ; null where they do not.</summary>
    public string? RulesChange { get; } =
        (old.Report, now.Report) switch
        {
            var (was, @is) when was.Edition.Sha256 != @is.Edition.Sha256 =>
                $"{was.Edition.Id} {was.Edition.Version} → {@is.Edition.Id} {@is.Edition.Version}",
            var (was, @is) when was.Units.Form() != @is.Units.Form() =>
                $"the code's form for {was.Units.Name()} → {@is.Units.Name()} units",
            _ => null,
        };

    public List<Caution> Of(MemberResult before, MemberResult? after, IReadOnlyList<InputChange> inputs)
    {
        if (after is null)
        {
            return before.Status == Verdict.Pass ? [] : [Dropped(before)];
        }

        var doubts = before
            .Faults()
            .Select(fault => (Fault: fault, Doubt: DoubtOf(fault, after, inputs)))
            .Where(each => each.Doubt is not null)
            .GroupBy(each => each.Doubt!.Value, each => each.Fault.Id);
        return [.. doubts.Select(same => new Caution(same.Key.Cause, [.. same], same.Key.Text))];
    }

    private static string Listed(IEnumerable<InputChange> changes) => Phrases.Some([.. changes.Select(change => change.ToString())], "; ");

    private static bool CarriesTheOldDemand(CheckResult before, CheckResult? after) =>
        (before.Demand, before.Capacity, after?.Capacity) is ({ } demand, { } was, { } capacity)
        && demand.Measure == capacity.Measure
        && capacity.Value > was.Value
        && Verdicts.RatioOf(demand.Value, capacity.Value) <= Verdicts.LargestPassingRatio;

    // A limit such as the least cover has not moved with the loads if what is provided would have met the old one.
    private static bool MayRestOnLoads(CheckResult before, CheckResult? after) =>
        before.Kind != CheckKind.Detailing || !(after?.Demand?.Value <= before.Capacity?.Value && after?.Capacity == before.Capacity);

    private Caution Dropped(MemberResult member)
    {
        var twins = _addedByInputs[ExactText.Of(old.InputsOf(member))].ToList();
        return new(
            Doubt.MemberDropped,
            [.. member.Faults().Select(check => check.Id)],
            $"It {(member.Status == Verdict.Fail ? "failed" : "was incomplete")}, and is no longer in the design."
                + (twins.Count > 0 ? $" It may have been renamed {Phrases.Some(twins)}." : " Confirm that it will not be built.")
        );
    }

    private (Doubt Cause, string Text)? DoubtOf(CheckResult fault, MemberResult member, IReadOnlyList<InputChange> inputs)
    {
        var check = member.Worst(fault.Id);
        if (check.IsFault())
        {
            return null;
        }

        // A check that could not be made often stands in for others, and goes once they have their input.
        var failed = fault.Status == CheckStatus.Fail;
        var isAsBefore = inputs.All(change => change.IsLoad);

        // What a building hands down shifts with every size in it, so only its own loads count as lowered.
        var eased = (now.Lists(member.Id) ? inputs : designInputs).Where(change => change.MayEase).ToList();
        if (eased.Count > 0 && (isAsBefore || (failed && !CarriesTheOldDemand(fault, check) && MayRestOnLoads(fault, check))))
        {
            return (
                Doubt.LoadsLowered,
                $"{(isAsBefore ? "The member is as it was, and its" : "The member was changed, but also its")} loads were lowered: {Listed(eased)}."
            );
        }

        if (RulesChange is not null && (isAsBefore || (failed && !CarriesTheOldDemand(fault, check))))
        {
            return (Doubt.RulesChanged, $"It is judged by other rules: {RulesChange}.");
        }

        if (failed && isAsBefore && check is { Status: CheckStatus.Pass })
        {
            return (
                Doubt.LoadsLowered,
                "The member is as it was, and passes because what loads it has changed" + (inputs.Count > 0 ? $": {Listed(inputs)}." : ".")
            );
        }

        var left = inputs.Where(change => change is { New: null, IsLoad: false }).ToList();
        if (failed && left.Count > 0 && !CarriesTheOldDemand(fault, check) && MayRestOnLoads(fault, check))
        {
            return (Doubt.CheckDropped, $"It no longer fails, but the file now leaves out what it gave before: {Listed(left)}.");
        }

        return failed && check is not { Status: CheckStatus.Pass }
            ? (Doubt.CheckDropped, $"The check is no longer made{(inputs.Count > 0 ? $": {Listed(inputs)}" : "")}.")
            : null;
    }
}
