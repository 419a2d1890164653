using RcRules.Engine.Language;
using RcRules.Model;

namespace RcRules.Engine;

/// <summary>
/// Finds why two calculations of one check differ. It walks back from the demand and the capacity through the values that
/// changed, so a step that differs without reaching either is never blamed. Steps are matched by name, never by clause.
/// </summary>
public sealed class TraceDiff
{
    // Below this, a difference is the tolerance of a solver.
    private const double Noise = 1e-5;

    private readonly Dictionary<string, Step> _before;
    private readonly Dictionary<string, Step> _after;
    private readonly TraceSide _first;
    private readonly TraceSide _second;
    private readonly HashSet<string> _visited = [];
    private readonly List<StepChange> _changes = [];

    private TraceDiff(IReadOnlyList<Step> before, IReadOnlyList<Step> after, CodeForm form)
    {
        _before = ByName(before);
        _after = ByName(after);
        _first = new(_before, _after, form);
        _second = new(_after, _before, form);
    }

    /// <summary>The steps at which two calculations of a check part ways.</summary>
    public static IReadOnlyList<StepChange> Between(IReadOnlyList<Step> before, IReadOnlyList<Step> after, CodeForm form)
    {
        var diff = new TraceDiff(before, after, form);
        foreach (var part in new[] { Loading.RuleReader.Applies, Loading.RuleReader.Demand, Loading.RuleReader.Capacity })
        {
            diff.Follow(part, null);
        }

        return diff._changes;
    }

    /// <summary>Whether two values differ by more than rounding and the tolerance of a solver.</summary>
    public static bool Differ(double before, double after) =>
        !before.Equals(after) && !(Math.Abs(before - after) <= Noise * Math.Max(Math.Abs(before), Math.Abs(after)));

    // Where topics share a name, the last step is the one nearest to the check.
    private static Dictionary<string, Step> ByName(IReadOnlyList<Step> steps) =>
        steps.GroupBy(step => step.Name).ToDictionary(same => same.Key, same => same.Last());

    private static List<string> SymbolsOf(Formula? formula) =>
        [.. (formula?.Nodes() ?? []).OfType<Variable>().Where(variable => !variable.IsFlag).Select(variable => variable.Symbol).Distinct()];

    // A factor that is 1 moves nothing, whichever edition has it.
    private static IEnumerable<string> FactorsOfOne(Formula? formula, Dictionary<string, Step> steps) =>
        (formula?.Nodes() ?? [])
            .OfType<Variable>()
            .Where(variable =>
                steps.GetValueOrDefault(variable.Name)?.Value is { Measure: Measure.Number } factor && !Differ(factor.Value, 1)
            )
            .Select(variable => variable.Symbol);

    private bool HasChanged(string name) =>
        _before.ContainsKey(name) && _after.ContainsKey(name) && Differ(_first.ValueOf(name), _second.ValueOf(name));

    private void Follow(string name, StepPair? known)
    {
        if (!HasChanged(name) || !_visited.Add(name))
        {
            return;
        }

        StepPair pair = new(_before[name], _after[name]);
        if (known is null || known.After.Value.Measure is Measure.Flag || known.After.Value.Measure == pair.After.Value.Measure)
        {
            known = pair;
        }

        if (pair is not { Before.Formula: { } before, After.Formula: { } after })
        {
            _changes.Add(Describe(pair, known));
            return;
        }

        List<string> switches = [.. Switches(_first, pair.Before), .. Switches(_second, pair.After)];
        List<string> inputs =
        [
            .. _first.SharedInputs(_first.Governing(before)).Concat(_second.SharedInputs(_second.Governing(after))).Where(HasChanged),
        ];
        var isInherited =
            switches.Count > 0
            || (
                inputs.Count > 0
                && (
                    !Differ(_first.OnOtherInputs(before), _second.ValueOf(name))
                    || !Differ(_second.OnOtherInputs(after), _first.ValueOf(name))
                )
            );
        if (!isInherited)
        {
            _changes.Add(Describe(pair, known));
        }

        foreach (var input in switches.Concat(inputs))
        {
            Follow(input, known);
        }
    }

    /// <summary>The changed inputs that would send a step down another branch.</summary>
    private IEnumerable<string> Switches(TraceSide side, Step step) =>
        step.Conditions.Where(condition => side.OnOtherInputs(condition) == 0).SelectMany(side.SharedInputs).Where(HasChanged);

    private StepChange Describe(StepPair root, StepPair known)
    {
        List<string> clauses = [];
        var before = root.Before.Formula is { } first ? _first.Governing(first) : null;
        var after = root.After.Formula is { } second ? _second.Governing(second, clauses) : null;
        return new(root, known)
        {
            Before = before,
            After = after,
            Clause = clauses.FirstOrDefault() ?? root.After.Clause,
            Added = [.. SymbolsOf(after).Except(SymbolsOf(before)).Except(FactorsOfOne(after, _after))],
            Dropped = [.. SymbolsOf(before).Except(SymbolsOf(after)).Except(FactorsOfOne(before, _before))],
        };
    }
}
