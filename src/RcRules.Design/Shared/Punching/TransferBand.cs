using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;

namespace RcRules.Design.Shared.Punching;

/// <summary>The band of slab over a column whose bars take the part of an unbalanced moment that shear does not.</summary>
internal sealed class TransferBand
{
    private readonly Connection _connection;
    private readonly LocalAxis _axis;

    public TransferBand(Connection connection, LocalAxis axis)
    {
        (_connection, _axis) = (connection, axis);
        var (support, across) = (connection.Support, axis.Across());
        var band = support.Footprint.Grown(connection.TransferReach(axis)).Within(support.Slab);

        // Bars that run into a near opening, on either side of the column, carry nothing.
        var from = band.Min[across];
        foreach (var opening in connection.OpeningsNear(0).OrderBy(opening => opening.Min[across]))
        {
            Breadth += Math.Max(0, Math.Min(opening.Min[across], band.Max[across]) - from);
            from = Math.Max(from, opening.Max[across]);
        }

        Breadth += Math.Max(0, band.Max[across] - from);
    }

    public double Breadth { get; }

    /// <summary>Whether a case puts the bottom bars in tension, as a moment that sags at an edge does.</summary>
    public bool Sags(ConnectionLoad load) => _connection.Support.HasEdge(_axis) && load[_axis] < 0;

    /// <summary>Checks the top or the bottom bars of the band's section, in the worst of some cases.</summary>
    public void Check(Section section, bool sagging, IEnumerable<ConnectionLoad> loads, At at)
    {
        _connection.Calculation.CheckWorst("slab-transfer", Cases(section, sagging, loads), at);
        _connection.Calculation.NameChoice(
            "the band at a column takes γf of the moment at the column's centre, and γf is not raised where the code would permit it."
        );
    }

    /// <summary>The facts of the topic "slab-transfer" in each case. The moment of a case that bends the other face counts as nothing.</summary>
    public IEnumerable<(Facts Facts, string Name)> Cases(Section section, bool sagging, IEnumerable<ConnectionLoad> loads)
    {
        var state = section.Layered(_connection.Material, sagging)?.AtAxial(0);
        return _connection
            .UnderForces(loads)
            .Select(each =>
                (
                    each.Facts.Set("isAlongLength", _axis == LocalAxis.Length)
                        .Set("Mcolumn", Sags(each.Load) == sagging ? Math.Abs(each.Load[_axis] ?? 0) : 0)
                        .Set("bSlab", Breadth)
                        .Set("AsSlab", section.TensionFace(sagging).Area)
                        .Set("Mn", state?.Moment)
                        .Set("et", state?.TensionStrain),
                    each.Load.Name!
                )
            );
    }

    /// <summary>Where the bars end at an edge, checks their hooks from the inner face of the column.</summary>
    public void CheckHooks(Anchorage anchorage, Section section, bool sagging, At at)
    {
        var (support, cover) = (_connection.Support, _connection.Material.Cover);
        if (support.HasEdge(_axis))
        {
            var place = BarPlace.Of(section, sagging) with
            {
                SideCover = support.HasEdge(_axis.Across()) ? cover + support.Overhang : Breadth,
            };
            anchorage.CheckHook(_connection.Calculation, place, support.Column[_axis] + support.Overhang - cover, at);
        }
    }
}
