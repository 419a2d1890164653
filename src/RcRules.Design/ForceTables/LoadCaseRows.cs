using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>The unfactored rows of one frame element, held until the table ends and then factored by the edition's combinations.</summary>
internal sealed class LoadCaseRows(TableElement element)
{
    // With more cases of one kind than this, not every set of them is tried.
    private const int MostPatterned = 4;

    // A station is listed twice where two pieces of an element meet, so each case's rows there are counted off.
    private readonly OrderedDictionary<(double? Station, int Count), Dictionary<Part, ForceRow>> _stations = [];
    private readonly List<Part> _parts = [];
    private List<string>? _absent;

    /// <summary>Whether some case has no row at a station where another has one.</summary>
    public bool IsRagged => _stations.Values.Any(rows => rows.Count < _parts.Count);

    public void Add(in TableRow row, TableCase loadCase)
    {
        var (part, count) = (new Part(loadCase.Name, row.Step, loadCase.Kind!.Value), 0);
        while (_stations.TryGetValue((row.Station, count), out var known) && known.ContainsKey(part))
        {
            count++;
        }

        _stations.TryAdd((row.Station, count), []);
        _stations[(row.Station, count)][part] = row.Actions;
        _absent = row.AbsentActions is { } absent ? [.. absent.Union(_absent ?? [])] : _absent;
        if (!_parts.Contains(part))
        {
            _parts.Add(part);
        }
    }

    /// <summary>A row for each station under each combination. One with a response spectrum, which has no signs, is an envelope.</summary>
    public IEnumerable<TableRow> Combined(IReadOnlyList<RuleSet> ruleSets)
    {
        var choices = _parts.GroupBy(part => part.Kind).ToDictionary(kind => kind.Key, kind => Choices(kind.Key, [.. kind]));
        foreach (var combination in CombinationsOf(ruleSets, [.. choices.Keys]))
        {
            var acting = choices.Where(kind => combination[kind.Key] != 0).Select(kind => kind.Value);
            IEnumerable<Choice> sets = [new([], "")];
            foreach (var set in acting.Aggregate(sets, (sofar, kind) => sofar.SelectMany(one => kind.Select(one.And))))
            {
                var name = combination.Name + (set.Name.Length > 0 ? $" [{set.Name}]" : "");
                var unsigned = set.Parts.FindAll(part => part.IsUnsigned);
                if (unsigned.Count > 0 && unsigned.TrueForAll(part => combination[part.Kind] < 0))
                {
                    continue;
                }

                foreach (var ((station, _), rows) in _stations)
                {
                    TableRow Row(string? step, int sign) =>
                        new(element, OutputCase.Combination, step, station, Sum(name, set.Parts, rows, combination, sign))
                        {
                            AbsentActions = _absent,
                        };
                    foreach (var row in unsigned.Count == 0 ? new[] { Row(null, 0) } : [Row(TableRow.Max, 1), Row(TableRow.Min, -1)])
                    {
                        yield return row;
                    }
                }
            }
        }
    }

    // A member's rows are the same under every rule set, so the sets must agree on the factors.
    private static IReadOnlyList<Combination> CombinationsOf(IReadOnlyList<RuleSet> ruleSets, List<LoadKind> kinds)
    {
        static InputException Fault(string message) => new(new InputProblem(message, Field: "load cases"));
        try
        {
            var each = ruleSets.Select(rules => Combinations.Strength(rules, kinds)).ToList();
            var factors = each.ConvertAll(all => all.Select(combination => string.Join(' ', combination.Factors)).ToHashSet());
            var odd = factors.FindIndex(other => !other.SetEquals(factors[0]));
            return each.Count == 0 ? throw Fault("Load cases of beams and columns need a rule set to combine them.")
                : odd < 0 ? each[0]
                : throw Fault(
                    $"{ruleSets[0].Id} and {ruleSets[odd].Id} factor these load cases differently. Check the table under each on its own."
                );
        }
        catch (RuleGapException gap)
        {
            throw Fault(gap.Message);
        }
    }

    private static ForceRow Sum(string name, List<Part> parts, Dictionary<Part, ForceRow> rows, Combination combination, int sign)
    {
        Span<double> sums = stackalloc double[ActionFields.Count];
        foreach (var part in parts)
        {
            var row = rows.GetValueOrDefault(part);
            for (var action = 0; action < sums.Length; action++)
            {
                var factored = combination[part.Kind] * ActionFields.ValueOf(row, action);
                sums[action] += part.IsUnsigned ? sign * Math.Abs(factored) : factored;
            }
        }

        return new(name, sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
    }

    // Dead cases add up. Wind and seismic ones are alternatives. Any others may be patterns, so each acts with and without the rest.
    private List<Choice> Choices(LoadKind kind, List<Part> parts)
    {
        if (kind.Reverses())
        {
            return parts.ConvertAll(part => new Choice([part], parts.Count > 1 ? part.Name : ""));
        }

        if (parts.GroupBy(part => part.Case).FirstOrDefault(steps => steps.Count() > 1 || steps.First().IsUnsigned) is { } stepped)
        {
            throw new InputException(
                new InputProblem(
                    $"The load case '{Listing.Of([stepped.Key])}' has steps or an envelope for {element.Id}, as only wind and seismic cases may. Use combinations.",
                    Field: "load cases"
                )
            );
        }

        IEnumerable<List<Part>> fewer =
            kind == LoadKind.Dead ? []
            : parts.Count <= MostPatterned
                ? Enumerable.Range(1, (1 << parts.Count) - 2).Select(mask => parts.Where((_, i) => (mask & (1 << i)) != 0).ToList())
            : parts.SelectMany(part => new[] { [part], parts.FindAll(other => other != part) });
        return [new(parts, ""), .. fewer.Select(some => new Choice(some, string.Join(" + ", some.Select(part => part.Name))))];
    }

    /// <summary>A load case, or one step of it.</summary>
    private readonly record struct Part(string Case, string? Step, LoadKind Kind)
    {
        public bool IsUnsigned => Step is TableRow.Max or TableRow.Min;

        public string Name => Step is null or TableRow.Max ? Case : $"{Case}, step {Step}";
    }

    /// <summary>Parts that act together, and what to call them where there are other such sets.</summary>
    private sealed record Choice(List<Part> Parts, string Name)
    {
        public Choice And(Choice other) =>
            new([.. Parts, .. other.Parts], Name.Length > 0 && other.Name.Length > 0 ? $"{Name}; {other.Name}" : Name + other.Name);
    }
}
