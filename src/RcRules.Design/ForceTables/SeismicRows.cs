using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>Seismic checks rest on all of a member's rows together. These are the rows with the extremes that they read.</summary>
internal sealed class SeismicRows
{
    private static readonly Func<ForceRow, double>[] Measures =
    [
        row => row.Pu,
        row => -row.Pu,
        row => Math.Abs(row.Vu),
        row => Math.Abs(row.Vuy),
        row => Math.Abs(row.Mu),
        row => Math.Abs(row.Muy),
        row => row.Length ?? 0,
        row => -row.Length ?? double.NegativeInfinity,
    ];

    private readonly GoverningRows.Kept?[] _greatest = new GoverningRows.Kept?[Measures.Length];

    public IEnumerable<GoverningRows.Kept> Rows => _greatest.OfType<GoverningRows.Kept>();

    public void Add(GoverningRows.Kept row)
    {
        for (var i = 0; i < Measures.Length; i++)
        {
            _greatest[i] = _greatest[i] is { } known && Measures[i](known.Demand.Actions) >= Measures[i](row.Demand.Actions) ? known : row;
        }
    }
}
