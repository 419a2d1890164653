using RcRules.Model;
using RcRules.Reports.Sheets;
using RcRules.Reports.Text;

namespace RcRules.Review.Revisions;

/// <summary>Compares two submissions of a design. Members are matched by their marks.</summary>
internal sealed class Differ
{
    private readonly Submitted _old;
    private readonly Submitted _new;
    private readonly List<InputChange> _designInputs;
    private readonly Cautions _cautions;

    private Differ(Submitted old, Submitted now)
    {
        (_old, _new) = (old, now);
        _designInputs = new InputComparer(now.Report.Units).Compare(old.Sections, now.Sections);
        _cautions = new(old, now, _designInputs);
    }

    public static RevisionDiff Between(Submitted old, Submitted now) => new Differ(old, now).Compare();

    private static Side SideOf(Report report) =>
        new(report.Design.Title(), report.Edition.Id, report.Edition.Version, report.Edition.Sha256, report.Status);

    private static CheckOutcome? OutcomeOf(CheckResult? check, UnitSystem units) =>
        check is null
            ? null
            : new(
                check.Status,
                check.Case,
                check.Ratio is { } ratio && double.IsFinite(ratio) ? Math.Round(ratio, 6) : null,
                Phrases.Inequality(check, units) ?? check.Reason
            );

    private RevisionDiff Compare()
    {
        var ids = _new.Report.Members.Concat(_old.Report.Members).Select(member => member.Id).Distinct();
        return new(SideOf(_old.Report), SideOf(_new.Report), _designInputs, [.. ids.Select(Compare)]) { Notices = [.. Notices()] };
    }

    private MemberChange Compare(string id)
    {
        var (old, now) = (_old.Find(id), _new.Find(id));
        InputComparer comparer = new(_new.Report.Units, isDerived: !_new.Lists(id));
        List<InputChange> inputs = old is null || now is null ? [] : comparer.Compare(_old.InputsOf(old), _new.InputsOf(now));
        if (old is not null && now is not null && old.Member.Type != now.Member.Type)
        {
            inputs.Insert(0, new("type", old.Member.Type, now.Member.Type));
        }

        var change = (old?.Status, now?.Status) switch
        {
            (null, _) => Change.Added,
            (_, null) => Change.Removed,
            (Verdict.Pass, Verdict.Pass) => inputs.Count > 0 || IsLoadedOtherwise(old!, now!) ? Change.Changed : Change.Unchanged,
            (_, Verdict.Pass) => Change.Fixed,
            (Verdict.Pass, _) or (Verdict.Incomplete, Verdict.Fail) => Change.NewlyFailing,
            _ => Change.StillFailing,
        };
        return new(id, (now ?? old)!.Member.Type, change, old?.Status, now?.Status)
        {
            Inputs = inputs,
            Checks = [.. Checks(old, now, withGoverning: change == Change.Changed)],
            Cautions = old is null ? [] : _cautions.Of(old, now, inputs),
        };
    }

    // A frame loads its beams through no field of theirs.
    private bool IsLoadedOtherwise(MemberResult old, MemberResult now) =>
        _cautions.RulesChange is null && _old.Fingerprint(old) != _new.Fingerprint(now);

    private IEnumerable<CheckOutcomes> Checks(MemberResult? old, MemberResult? now, bool withGoverning) =>
        (withGoverning && now?.Governing is { } governing ? [governing] : now?.Faults() ?? [])
            .Concat(old?.Faults() ?? [])
            .DistinctBy(check => check.Id)
            .Select(check => new CheckOutcomes(
                check.Id,
                check.Title,
                check.Clause,
                OutcomeOf(old?.Worst(check.Id), _new.Report.Units),
                OutcomeOf(now?.Worst(check.Id), _new.Report.Units)
            ));

    private IEnumerable<string> Notices()
    {
        var (old, now) = (_old.Report, _new.Report);
        if (_cautions.RulesChange is { } rules)
        {
            yield return $"The rules differ: {rules}.";
        }

        if (
            now
                .Design.UnmatchedElements.Select(element => element.Id)
                .Except(old.Design.UnmatchedElements.Select(element => element.Id))
                .ToList()
            is [_, ..] left
        )
        {
            yield return $"No member stands for these elements of the force tables, so they are not checked: {Phrases.Some(left)}.";
        }

        foreach (var notice in now.Notices.Concat(now.Design.Notices).Except(old.Notices.Concat(old.Design.Notices)))
        {
            yield return notice;
        }
    }
}
