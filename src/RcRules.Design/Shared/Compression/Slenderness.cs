using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Shared.Compression.CompressionFields;

namespace RcRules.Design.Shared.Compression;

/// <summary>How a member is held in one plane. <see cref="KBraced"/> is its factor with the ends held against sway.</summary>
internal readonly record struct EffectiveLength(double Lu, double K, bool Sways, double KBraced)
{
    /// <summary>A column's restraint; null where it has no unsupported length.</summary>
    public static EffectiveLength? Of(FieldSet fields, BendingAxis axis)
    {
        var (lu, k, sways) = (fields.Find(CompressionFields.Lu), fields.Get(CompressionFields.K, 1), fields.Get(Sway, false));
        if (axis == BendingAxis.Y)
        {
            (lu, k, sways) = (fields.Find(LuY) ?? lu, fields.Get(KY, k), fields.Get(SwayY, sways));
        }

        return lu is { } length ? new(length, k, sways, sways ? fields.Get(CompressionFields.KBraced, 1) : k) : null;
    }
}

/// <summary>Magnifies the moments of a member that may be slender, and has its section checked under them.</summary>
internal sealed class Slenderness(
    AxialSection section,
    EffectiveLength? aboutX,
    EffectiveLength? aboutY,
    bool countsBars = false,
    bool hasTransverseLoad = false
)
{
    private const string Magnifier = "column-magnifier";

    /// <summary>Where it is set, a row for each axis of each action is added to it.</summary>
    public List<IReadOnlyList<Cell>>? Workings { get; init; }

    public static Table Table(IReadOnlyList<IReadOnlyList<Cell>> rows) =>
        new("Slenderness", ["Case", "Moment", "k lu/r", "Limit", "M2", "δs", "Cm", "Pc", "δ", "Mc"], rows);

    /// <summary>The same member, for a trial that must leave no workings.</summary>
    public Slenderness WithoutWorkings() => new(section, aboutX, aboutY, countsBars, hasTransverseLoad);

    public bool IsSlender(BendingAxis axis, ColumnAction action, Calculation calculation) =>
        (axis == BendingAxis.X ? aboutX : aboutY) is { } restraint
        && calculation.Provisions("column-slenderness").Screen(FactsOf(axis, restraint, action)).Is("isSlender");

    /// <summary>
    /// Checks the real moments about both axes together, then each minimum moment that exceeds them, alone. Gives the real ones.
    /// </summary>
    public LoadPoint CheckBending(ColumnAction action, Calculation calculation)
    {
        var (x, y) = (Magnify(BendingAxis.X, action, calculation), Magnify(BendingAxis.Y, action, calculation));
        var real = new LoadPoint(action.Pu, x.Moment, y.Moment, Buckles: x.Buckles || y.Buckles) { IsSlender = x.IsSlender || y.IsSlender };
        if (real.Mx + real.My > 0 || real.Buckles || !(x.NeedsMinimum || y.NeedsMinimum))
        {
            if (calculation.IsReported)
            {
                Recall(real.MainAxis == BendingAxis.X ? x : y, calculation);
            }

            section.CheckBending(real, action, calculation);
        }

        CheckMinimum(x, action, calculation);
        CheckMinimum(y, action, calculation);
        return real;
    }

    // A check's trace takes in the latest worksheet of each topic, which must be that of the axis it is about.
    private static void Recall(Magnified plane, Calculation calculation)
    {
        if (plane.Facts is not null)
        {
            if (plane.DeltaS is not null)
            {
                calculation.Values("column-sway", plane.Facts);
            }

            calculation.Values(Magnifier, plane.Facts);
        }
    }

    private static Worksheet CheckSway(PlaneAction plane, Facts facts, ColumnAction action, Calculation calculation) =>
        calculation.Check(
            "column-sway",
            plane
                .StoreySway.AddTo(facts)
                .Set("MnsA", plane.A.Total - plane.A.Sway)
                .Set("MsA", plane.A.Sway)
                .Set("MnsB", plane.B.Total - plane.B.Sway)
                .Set("MsB", plane.B.Sway),
            action.At
        );

    private Magnified Magnify(BendingAxis axis, ColumnAction action, Calculation calculation)
    {
        var plane = action[axis];
        if ((axis == BendingAxis.X ? aboutX : aboutY) is not { } restraint)
        {
            return new(axis, plane.M2);
        }

        var facts = FactsOf(axis, restraint, action);
        var result = new Magnified(axis, plane.M2) { Facts = facts };
        var isSlender = restraint.Sways && calculation.Values("column-slenderness", facts).Is("isSlender");
        if (restraint.Sways && !isSlender && plane.StoreySway.IsKnown)
        {
            // A stocky column needs no magnifier, but it still falls with a storey that buckles.
            CheckSway(plane, facts.Copy(), action, calculation);
        }

        if (isSlender)
        {
            if (!plane.StoreySway.IsKnown)
            {
                // The first-order moments are still checked, since a failure under them stands.
                calculation.NotChecked(AxialSection.Strength, "Strength under axial force and moment", LacksStorey(axis), action.At);
                return new(axis, plane.M2);
            }

            var sway = CheckSway(plane, facts, action, calculation);
            facts.Set("M1", sway["M1"]).Set("M2", sway["M2"]).Set("isSingleCurvature", sway["MA"] * sway["MB"] >= 0);
            result = result with { Buckles = sway.Is("storeyBuckles"), DeltaS = sway["deltaS"] };
        }

        // With no end moments, the minimum moment's own worksheet makes these checks.
        var sheet = calculation.Values(Magnifier, facts);
        var needsMinimum = sheet.Is("needsMinimum");
        if (!needsMinimum || sheet["M2"] > 0)
        {
            calculation.Check(Magnifier, facts, action.At);
            Note(action, result, sheet, isMinimum: false);
        }

        return result with
        {
            Moment = sheet["Mc"],
            Buckles = result.Buckles || sheet.Is("columnBuckles"),
            NeedsMinimum = needsMinimum,
            IsSlender = sheet.Is("isSlender"),
        };
    }

    private void CheckMinimum(Magnified plane, ColumnAction action, Calculation calculation)
    {
        if (plane is { NeedsMinimum: true, Facts: { } facts })
        {
            var sheet = calculation.Check(Magnifier, facts.Set("takesMinimum", true), action.At);
            Note(action, plane, sheet, isMinimum: true);
            section.CheckBending(
                LoadPoint.About(plane.Axis, action.Pu, sheet["Mc"]) with
                {
                    IsMinimum = true,
                    Buckles = plane.Buckles,
                },
                action,
                calculation
            );
        }
    }

    private Facts FactsOf(BendingAxis axis, EffectiveLength restraint, ColumnAction action)
    {
        var (plane, profile) = (action[axis], section.Profile);
        return section
            .Facts(action.Pu)
            .Set("lu", restraint.Lu)
            .Set("k", restraint.K)
            .Set("kBraced", restraint.KBraced)
            .Set("isSway", restraint.Sways)
            .Set("h", profile.Depth(axis))
            .Set("isRound", profile.IsRound)
            .Set("Ig", profile.Inertia(axis))
            .Set("countsBarStiffness", countsBars)
            .Set("Ise", countsBars ? section.SteelInertia(axis) : null)
            .Set("M1", plane.M1)
            .Set("M2", plane.M2)
            .Set("M2first", plane.M2)
            .Set("isSingleCurvature", plane.A.Total * plane.B.Total >= 0)
            .Set("hasTransverseLoad", hasTransverseLoad || action.HasTransverseLoad)
            .Set("takesMinimum", false)
            .Set("isShareKnown", action.SustainedShare is not null)
            .Set("sustainedShare", action.SustainedShare);
    }

    private void Note(ColumnAction action, Magnified plane, Worksheet sheet, bool isMinimum)
    {
        if (Workings is null)
        {
            return;
        }

        Cell Value(string name, Measure measure = Measure.Number) => new Quantity(sheet[name], measure);
        Cell[] start =
        [
            action.At.Combination ?? action.At.Case,
            (plane.Axis == BendingAxis.X ? "Mu" : "Muy") + (isMinimum ? ", minimum" : ""),
            Value("slenderness"),
            Value("slendernessLimit"),
            Value(isMinimum ? "M2min" : "M2", Measure.Moment),
            plane.DeltaS is { } deltaS && !isMinimum ? new Quantity(deltaS, Measure.Number) : "",
        ];
        Workings.Add(
            !sheet.Is("isSlender") ? [.. start, "", "", "not slender", Value("Mc", Measure.Moment)]
            : plane.Buckles || sheet.Is("columnBuckles") ? [.. start, Value("Cm"), Value("Pc", Measure.Force), "buckles", ""]
            : [.. start, Value("Cm"), Value("Pc", Measure.Force), Value("delta"), Value("Mc", Measure.Moment)]
        );
    }

    private static string LacksStorey(BendingAxis axis) =>
        axis == BendingAxis.X
            ? "The column is slender and its storey sways, but nothing is known of the storey: give 'Q', or 'sumPu' with 'sumPc'; with loads, 'sumP' and 'storey'."
            : "The column is slender along b and its storey sways, but nothing is known of the storey that way: give 'Qy', or 'sumPu' with 'sumPcY'; "
                + "with loads, 'sumP' and 'storey'; or set 'swayY' to false.";

    /// <summary>The moment about one axis after magnification, and the facts that gave it.</summary>
    private readonly record struct Magnified(BendingAxis Axis, double Moment)
    {
        public Facts? Facts { get; init; }

        public double? DeltaS { get; init; }

        public bool Buckles { get; init; }

        public bool NeedsMinimum { get; init; }

        public bool IsSlender { get; init; }
    }
}
