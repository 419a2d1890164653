using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>
/// The two ways in which a column bends: about X, as Mu does, with h as the depth; and about Y, with b as the depth.
/// </summary>
internal enum BendingAxis
{
    X,
    Y,
}

/// <summary>The concrete of a column or a wall in section: b along X and h along Y, or a circle whose diameter is both.</summary>
internal readonly record struct Profile(double B, double H, bool IsRound = false)
{
    public double Area => IsRound ? Math.PI * B * B / 4 : B * H;

    public double Perimeter => IsRound ? Math.PI * B : 2 * (B + H);

    public double LeastSide => Math.Min(B, H);

    /// <summary>A column's profile; null where its size is left to sizing.</summary>
    public static Profile? Of(FieldSet fields) =>
        fields.Find(CompressionFields.Diameter) is { } diameter ? new(diameter, diameter, IsRound: true)
        : fields.Find(CompressionFields.B) is { } b && fields.Find(CompressionFields.H) is { } h ? new(b, h)
        : null;

    public double Depth(BendingAxis axis) => axis == BendingAxis.X ? H : B;

    public double Width(BendingAxis axis) => axis == BendingAxis.X ? B : H;

    public double Inertia(BendingAxis axis) => Area * Depth(axis) * Depth(axis) / (IsRound ? 16 : 12);
}
