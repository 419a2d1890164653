namespace RcRules.Design.Members.Beams;

/// <summary>
/// An inclined strut, from its foot on the bottom chord to its head on the top one, both measured from the support's node. It carries a
/// load, or with none, what the stirrups at its head lift.
/// </summary>
internal sealed record Diagonal(double Foot, double Head, double Shear, double Thrust, TrussLoad? Load)
{
    public double Force => double.Hypot(Shear, Thrust);

    public double Angle => double.RadiansToDegrees(Math.Atan2(Shear, Thrust));
}

/// <summary>
/// A truss with parallel chords, solved by statics. Each load goes straight to the support if its strut is steep enough. Any other goes
/// to the foot of a tie of stirrups, and these stand at equal distances.
/// </summary>
internal sealed class Truss
{
    // So that rounding never leaves a strut flatter than it may be.
    private const double Margin = 1 - 1e-6;

    public Truss(ShearSpan loaded, double leverArm, double leastAngle)
    {
        (Loaded, LeverArm) = (loaded, leverArm);
        var reach = Margin * leverArm / Math.Tan(double.DegreesToRadians(leastAngle));
        Length = loaded.Distance(loaded.Loads[^1]);
        var panels = Math.Max(1, (int)Math.Ceiling(Length / reach));
        Panel = Length / panels;
        int FootOf(TrussLoad load) => Math.Clamp((int)Math.Ceiling((loaded.Distance(load) - reach) / Panel), 0, panels - 1);
        Diagonal Strut(double foot, double head, double shear, TrussLoad? load) =>
            new(foot, head, shear, shear * (head - foot) / leverArm, load);
        Diagonals =
        [
            .. loaded.Loads.Select(load => Strut(FootOf(load) * Panel, loaded.Distance(load), load.Force, load)),
            .. Enumerable
                .Range(1, panels - 1)
                .Select(tie =>
                    Strut((tie - 1) * Panel, tie * Panel, loaded.Loads.Where(load => FootOf(load) >= tie).Sum(load => load.Force), null)
                ),
        ];
    }

    public ShearSpan Loaded { get; }

    public double LeverArm { get; }

    /// <summary>From the support's node to the last load.</summary>
    public double Length { get; }

    /// <summary>The distance between ties of stirrups, and so the length of web whose stirrups make up each.</summary>
    public double Panel { get; }

    public IReadOnlyList<Diagonal> Diagonals { get; }

    /// <summary>The force in the bottom chord behind the support's node, tension positive. The top chord's is its opposite.</summary>
    public double ChordAtSupport => Loaded.Moment / LeverArm;

    /// <summary>The force in the bottom chord just beyond a point, tension positive.</summary>
    public double Bottom(double distance) => ChordAtSupport + Diagonals.Where(strut => strut.Foot <= distance).Sum(strut => strut.Thrust);

    /// <summary>The same in the top chord.</summary>
    public double Top(double distance) => -ChordAtSupport - Diagonals.Where(strut => strut.Head <= distance).Sum(strut => strut.Thrust);

    /// <summary>The force in the top chord just short of a point.</summary>
    public double TopBefore(double distance) =>
        -ChordAtSupport - Diagonals.Where(strut => strut.Head < distance).Sum(strut => strut.Thrust);

    /// <summary>A point of the truss, from the centre of the span's left support.</summary>
    public double X(double distance) => Loaded.Node + (Loaded.Region.Inward * distance);
}
