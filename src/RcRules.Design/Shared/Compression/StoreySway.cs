using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>What is known of a storey's sway in one direction under one case. Any of it may be missing.</summary>
internal readonly record struct StoreySway(double? Q, double? SumPu, double? SumPc, double? Shear, double? Drift, double? Height)
{
    /// <summary>Data that a column would ignore is refused, since whoever gave it expects its moments to be magnified.</summary>
    public const string Unused =
        "storey data is used only by a column that has 'lu' and sways in that direction: set 'sway', or leave the data out.";

    private static readonly QuantityKind Positive = new(Measure.Force, 1, 1e13);
    private static readonly QuantityKind Movement = new(Measure.Length, 0, 2_000);

    public static Field<double> SumPcField { get; } =
        new("sumPc", "ΣPc: the critical loads of the storey's columns, for sway along h.", Positive);

    public static Field<double> SumPcYField { get; } = new("sumPcY", "ΣPc for sway along b.", Positive);

    public static Field<double> ShearField { get; } = new("shear", "Any shear on the whole storey; with a drift it gives Q.", Positive);

    public static Field<double> DriftField { get; } =
        new("drift", "First-order drift of the storey with that shear along h, at cracked stiffness.", Movement);

    public static Field<double> DriftYField { get; } = new("driftY", "The same with that shear along b.", Movement);

    public static Field<FieldSet> Field { get; } =
        new("storey", "The stiffness of a storey that sways.", new GroupKind(ShearField, DriftField, DriftYField, SumPcField, SumPcYField));

    /// <summary>Whether the case has no lateral load, as far as the file says.</summary>
    public bool IsGravityCase { get; init; }

    /// <summary>Whether ΣPc is the case's own, and so allows for its sustained load, as that of 'storey' cannot.</summary>
    public bool IsSumPcOfCase { get; init; }

    /// <summary>The sustained share of ΣPu.</summary>
    public double? SustainedShare { get; init; }

    /// <summary>The sustained share of the sway moments.</summary>
    public double SustainedSway { get; init; }

    public bool IsKnown => Q is not null || HasDrift || HasCriticalLoads;

    private bool HasDrift => SumPu + Shear + Drift + Height is not null;

    private bool HasCriticalLoads => SumPu + SumPc is not null;

    /// <summary>What a column says of its storey, under a vertical load.</summary>
    public static StoreySway Of(FieldSet column, BendingAxis axis, double? sumPu)
    {
        var storey = column.Find(Field) ?? FieldSet.Empty;
        var (critical, drift) = axis == BendingAxis.X ? (SumPcField, DriftField) : (SumPcYField, DriftYField);
        return new(null, sumPu, storey.Find(critical), storey.Find(ShearField), storey.Find(drift), CompressionFields.HeightOf(column));
    }

    public Facts AddTo(Facts facts) =>
        facts
            .Set("isQGiven", Q is not null)
            .Set("hasDrift", HasDrift)
            .Set("hasCriticalLoads", HasCriticalLoads)
            .Set("Qgiven", Q)
            .Set("sumPu", SumPu)
            .Set("sumPc", SumPc)
            .Set("storeyShear", Shear)
            .Set("storeyDrift", Drift)
            .Set("isGravityCase", IsGravityCase)
            .Set("isSumPcOfCase", IsSumPcOfCase)
            .Set("isStoreyShareKnown", SustainedShare is not null)
            .Set("storeyShare", SustainedShare)
            .Set("betaDs", SustainedSway)
            .Set("lc", Height);
}
