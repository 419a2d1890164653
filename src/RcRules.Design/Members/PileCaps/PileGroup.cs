using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.PileCaps;

/// <summary>Like piles under a rigid cap, each pinned to it. Positions are from the column's centre.</summary>
internal sealed class PileGroup(IReadOnlyList<Xy> piles, double diameter)
{
    private const double Slight = 1e-6;

    public IReadOnlyList<Xy> Piles => piles;

    public double Diameter => diameter;

    /// <summary>The side of the square with a pile's area.</summary>
    public double Side => diameter * Math.Sqrt(Math.PI) / 2;

    /// <summary>The rectangle through the centres of the outer piles.</summary>
    public Rect Bounds { get; } = piles.Select(pile => new Rect(pile, pile)).Aggregate((all, pile) => all.Joined(pile));

    /// <summary>The least distance between the centres of two piles.</summary>
    public double LeastSpacing =>
        piles.SelectMany((one, i) => piles.Skip(i + 1).Select(other => (one - other).Norm)).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>The reactions to a force and its moment about the column's centre; null where the piles are in a line that it would turn about.</summary>
    public double[]? Reactions(double force, Xy moment)
    {
        var centroid = 1.0 / piles.Count * piles.Aggregate((sum, pile) => sum + pile);
        List<Xy> arms = [.. piles.Select(pile => pile - centroid)];
        var (xx, yy, xy) = (arms.Sum(arm => arm.X * arm.X), arms.Sum(arm => arm.Y * arm.Y), arms.Sum(arm => arm.Product));
        var (about, determinant) = (moment - (force * centroid), (xx * yy) - (xy * xy));
        var slope =
            determinant > Slight * (xx + yy) * (xx + yy)
                ? 1 / determinant * new Xy((about.X * yy) - (about.Y * xy), (about.Y * xx) - (about.X * xy))
                : 1 / (xx + yy) * about;
        double[] reactions = [.. arms.Select(arm => (force / piles.Count) + (slope.X * arm.X) + (slope.Y * arm.Y))];
        var resisted = arms.Zip(reactions, (arm, reaction) => reaction * arm).Aggregate((sum, each) => sum + each);

        // A tenth of a millimetre of eccentricity is rounding in the positions.
        return (resisted - about).Norm <= 1 + (0.1 * Math.Abs(force)) ? reactions : null;
    }
}
