using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using RcRules.Engine;

namespace RcRules.Design.Core.Loads;

/// <summary>A load combination, cut down to the kinds of load that a member has. Its name reads "1.2D + 1.6L (Eq. 5.3.1b)".</summary>
internal sealed class Combination(double[] factors, string? clause)
{
    public string Name { get; } = NameOf(factors) + (clause is null ? "" : $" ({clause})");

    public IReadOnlyList<double> Factors => factors;

    public double this[LoadKind kind] => factors[(int)kind];

    /// <summary>The factored sum of an effect that each kind of load has.</summary>
    public double Of(Func<LoadKind, double> effect)
    {
        double sum = 0;
        for (var kind = 0; kind < factors.Length; kind++)
        {
            sum += factors[kind] == 0 ? 0 : factors[kind] * effect((LoadKind)kind);
        }

        return sum;
    }

    private static string NameOf(double[] factors) =>
        string.Concat(
            LoadKinds
                .All.Where(kind => factors[(int)kind] != 0)
                .Select(
                    (kind, i) =>
                    {
                        var factor = factors[(int)kind];
                        var sign = factor < 0 ? (i == 0 ? "−" : " − ") : (i == 0 ? "" : " + ");
                        return sign + Math.Abs(factor).ToString("0.0##", CultureInfo.InvariantCulture) + kind.Symbol();
                    }
                )
        );
}

/// <summary>
/// A rule set's load combinations for the kinds of load that a member has, with wind and seismic load both ways. <c>vertical</c> is the
/// vertical part of the earthquake as a share of the dead load, which a member has even if no horizontal part reaches it.
/// </summary>
internal static class Combinations
{
    private const string Topic = "load-combinations";
    private const string ServiceTable = "service";

    // Sizing asks for the same combinations for every candidate.
    private static readonly ConditionalWeakTable<
        RuleSet,
        ConcurrentDictionary<(string Table, int Kinds, bool Absences, double Vertical), Combination[]>
    > Known = [];

    /// <summary>The strength combinations. Each also appears with any loads but the dead left off, since one may relieve another.</summary>
    public static IReadOnlyList<Combination> Strength(RuleSet rules, IEnumerable<LoadKind> kinds, double vertical = 0) =>
        Of(rules, "strength", kinds, absences: true, vertical);

    /// <summary>The strength combinations with every load acting, for an envelope that itself leaves off what relieves.</summary>
    public static IReadOnlyList<Combination> ForEnvelope(RuleSet rules, IEnumerable<LoadKind> kinds, double vertical = 0) =>
        Of(rules, "strength", kinds, absences: false, vertical);

    /// <summary>The combinations for soil pressure, likewise with loads left off. The vertical earthquake only adds to these.</summary>
    public static IReadOnlyList<Combination> Service(RuleSet rules, IEnumerable<LoadKind> kinds, double vertical = 0) =>
        Of(rules, ServiceTable, kinds, absences: true, vertical);

    /// <summary>The greatest factor on a kind of load for strength.</summary>
    public static double GreatestFactor(RuleSet rules, LoadKind kind) => Greatest(rules.Table(Topic, "strength"), kind);

    /// <summary>Whether a set takes a kind of load at strength level, and so takes less of it on the soil.</summary>
    public static bool IsAtStrengthLevel(RuleSet rules, LoadKind kind) => Greatest(rules.Table(Topic, ServiceTable), kind) < 1;

    private static double Greatest(RuleTable table, LoadKind kind) => table.Rows.Max(row => table.Value(row, kind.Name()));

    private static Combination[] Of(RuleSet rules, string table, IEnumerable<LoadKind> kinds, bool absences, double vertical)
    {
        var present = kinds.Aggregate(0, (mask, kind) => mask | Bit(kind));
        return Known
            .GetOrCreateValue(rules)
            .GetOrAdd((table, present, absences, vertical), _ => Build(rules.Table(Topic, table), present, absences, vertical));
    }

    private static Combination[] Build(RuleTable table, int present, bool absences, double vertical)
    {
        var uncovered = LoadKinds
            .All.Where(kind => (present & Bit(kind)) != 0 && table.Rows.All(row => table.Value(row, kind.Name()) == 0))
            .ToList();
        if (uncovered.Count > 0)
        {
            throw new RuleGapException($"No combination in the table '{table.Name}' has {uncovered[0].Name()} load.");
        }

        // Every load acting comes first, so that of two equal combinations the one with its own clause is kept.
        var acting = Enumerable.Range(0, absences ? present + 1 : 1).Select(off => present & ~(off & ~Bit(LoadKind.Dead))).Distinct();
        return
        [
            .. acting
                .SelectMany(mask => table.Rows.SelectMany(row => BothWays(table, row, mask, vertical)))
                .Where(combination => combination.Factors.Any(factor => factor != 0))
                .DistinctBy(combination => string.Join(' ', combination.Factors)),
        ];
    }

    private static IEnumerable<Combination> BothWays(RuleTable table, RuleTableRow row, int acting, double vertical)
    {
        // It acts down where a combination raises the dead load, and up where one counts on less of it.
        var upward = table.Name == ServiceTable ? 0 : -1;
        var shaken = vertical * table.Value(row, LoadKind.Seismic.Name()) * (table.Value(row, LoadKind.Dead.Name()) < 1 ? upward : 1);
        var clause = shaken == 0 ? row.Clause : string.Join(", ", new[] { row.Clause, "Ev included" }.OfType<string>());
        foreach (var sign in (int[])[1, -1])
        {
            double Factor(LoadKind kind) =>
                (acting & Bit(kind)) != 0 && table.Value(row, kind.Name()) is not 0 and var factor
                    ? (factor * (kind.Reverses() ? sign : 1)) + (kind == LoadKind.Dead ? shaken : 0)
                    : 0;
            yield return new([.. LoadKinds.All.Select(Factor)], clause);
        }
    }

    private static int Bit(LoadKind kind) => 1 << (int)kind;
}
