using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Shared.Punching;

/// <summary>A straight part of a perimeter.</summary>
internal readonly record struct Side(Xy From, Xy To)
{
    private const double Shortest = 1e-6;

    public Xy Run => To - From;

    public double Length => Run.Norm;

    public Xy Centre => 0.5 * (From + To);

    /// <summary>The same side, less some length at an end that is at a point.</summary>
    public Side ShortenedAt(Xy point, double by) =>
        From == point ? this with { From = At(by / Length) }
        : To == point ? this with { To = At(1 - (by / Length)) }
        : this;

    /// <summary>What is left outside the two tangents from the origin to an opening, which must not hold the origin.</summary>
    public IEnumerable<Side> OutsideShadowOf(Rect opening)
    {
        static double Cross(Xy a, Xy b) => (a.X * b.Y) - (a.Y * b.X);
        Xy[] corners = [opening.Min, new(opening.Max.X, opening.Min.Y), opening.Max, new(opening.Min.X, opening.Max.Y)];
        var first = corners.Aggregate((tangent, corner) => Cross(tangent, corner) < 0 ? corner : tangent);
        var last = corners.Aggregate((tangent, corner) => Cross(tangent, corner) > 0 ? corner : tangent);

        // Each tangent leaves in shadow the part of the side on which its cross product is positive.
        var (enters, leaves) = (0.0, 1.0);
        foreach (var (atStart, atEnd) in new[] { (Cross(first, From), Cross(first, To)), (Cross(From, last), Cross(To, last)) })
        {
            if (atStart <= 0 && atEnd <= 0)
            {
                return [this];
            }

            var crossing = atStart / (atStart - atEnd);
            enters = atStart < 0 ? Math.Max(enters, crossing) : enters;
            leaves = atEnd < 0 ? Math.Min(leaves, crossing) : leaves;
        }

        return enters >= leaves ? [this] : new Side[] { new(From, At(enters)), new(At(leaves), To) }.Where(part => part.Length > Shortest);
    }

    private Xy At(double share) => From + (share * Run);
}
