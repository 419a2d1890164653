using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Shared.Strips;

/// <summary>The gravity loads per area of plan on a floor, by kind, with where each comes from.</summary>
internal sealed class AreaLoads
{
    private readonly List<(LoadKind Kind, double Pressure, Func<UnitSystem, string> What)> _entries = [];
    private readonly double[] _totals = new double[LoadKinds.All.Count];

    public IEnumerable<LoadKind> Kinds => _entries.Select(entry => entry.Kind);

    public double this[LoadKind kind] => _totals[(int)kind];

    /// <summary>What is wrong with an entry of <c>loads</c> for a floor that is analysed for gravity alone; null if nothing is.</summary>
    public static string? Fault(FieldSet load) =>
        LoadFields.PressureOf(load) is not { } pressure ? "give 'q', or a layer's 'thickness' and 'density'."
        : pressure < 0 || LoadFields.KindOf(load) is LoadKind.Wind or LoadKind.Seismic or LoadKind.Earth
            ? "this type takes only downward dead, live, roof-live and snow load."
        : null;

    /// <summary>Leaves a floor with no <c>loads</c> incomplete: passing under its own weight alone would say nothing.</summary>
    public static void Require(IReadOnlyList<FieldSet>? loads, Calculation calculation)
    {
        if (loads is not { Count: > 0 })
        {
            calculation.NotChecked("input.actions", "The member has something to carry", "It has no 'loads'.");
        }
    }

    public AreaLoads AddOwn(string what, double pressure) => Add(LoadKind.Dead, pressure, _ => what);

    /// <summary>Adds an entry of <c>loads</c>. The factor is the area that it covers over the area of plan.</summary>
    public AreaLoads Add(FieldSet load, double factor = 1) =>
        Add(LoadFields.KindOf(load), factor * LoadFields.PressureOf(load) ?? 0, units => LoadFields.Describe(load, units));

    public double Factored(Combination combination) => combination.Of(kind => this[kind]);

    public void Show(Calculation calculation, string title) =>
        calculation.Show(() =>
            new(
                title,
                ["Kind", "Load", "On plan"],
                [
                    .. _entries.Select(entry => Row(entry.Kind, entry.What(calculation.Units), entry.Pressure)),
                    .. _entries
                        .CountBy(entry => entry.Kind)
                        .Where(kind => kind.Value > 1)
                        .Select(kind => Row(kind.Key, "total", this[kind.Key])),
                ]
            )
        );

    private static Cell[] Row(LoadKind kind, string what, double pressure) => [kind.Name(), what, new Quantity(pressure, Measure.Pressure)];

    private AreaLoads Add(LoadKind kind, double pressure, Func<UnitSystem, string> what)
    {
        _entries.Add((kind, pressure, what));
        _totals[(int)kind] += pressure;
        return this;
    }
}
