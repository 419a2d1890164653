using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>Checks one section of a beam against given factored actions.</summary>
internal sealed class BeamSectionCheck(Beam beam, FieldSet fields)
{
    private readonly bool _isDeterminate = fields.Get(BeamFields.Determinate, false);
    private readonly bool _isCompatibility = fields.Find(BeamFields.Torsion) == "compatibility";
    private bool? _isDeep;

    public Beam Beam => beam;

    public void Check(Calculation calculation, Section section, SpacedBars? stirrups, ForceRow row)
    {
        var flexureRatio = double.NaN;
        calculation.Part(() => flexureRatio = CheckBending(calculation, section, row));
        calculation.Part(() => CheckWeb(calculation, section, stirrups, row, flexureRatio));
    }

    /// <summary>Checks the moment and the axial force, and gives the share of the flexural strength that they use.</summary>
    public double CheckBending(Calculation calculation, Section section, ForceRow row)
    {
        var at = new At(row.Case);
        var pu = row.Pu == 0 ? 0 : calculation.Check("beam-axial", AxialFacts(section, row), at)["PuCounted"];
        if (row.Mu == 0 && pu == 0)
        {
            return 0;
        }

        var strength = beam.CheckBending(calculation, section, row.Mu, pu, at, _isDeterminate);
        if (row.Mu < 0 && section.IsFlanged && !fields.Has(BeamFields.Determinate))
        {
            calculation.Assume("The member is taken as continuous, so its flange in tension does not raise As,min.");
            if (calculation.IsReported && LacksSteelIfDeterminate(calculation, section, row.Mu, pu))
            {
                calculation.LeaveUnverified("flexure.min-steel", "Give 'determinate': a determinate member would need more top steel.");
            }
        }

        // Axial tension uses steel too: of the face's strength in pure bending, only the margin in moment is left for torsion.
        var plain = pu < 0 && row.Tu != 0 ? Flexure.Capacity(calculation, beam.Material, section, section.SagsUnder(row.Mu)) : strength;
        return plain > 0 ? Math.Max(0, 1 - ((strength - Math.Abs(row.Mu)) / plain)) : 1;
    }

    /// <summary>Checks the stirrups: for shear, for torque, and as ties.</summary>
    public void CheckWeb(Calculation calculation, Section section, SpacedBars? stirrups, ForceRow row, double flexureRatio)
    {
        var counted = row.Pu > 0 ? calculation.Provisions("beam-axial").Screen(AxialFacts(section, row))["PuCounted"] : row.Pu;
        beam.CheckTies(calculation, section, stirrups, new(row.Vu, row.Mu, counted), new(row.Case));
        foreach (var bottom in (ReadOnlySpan<bool>)[true, false])
        {
            if ((bottom ? row.Mu > 0 : row.Mu < 0) || section.IsWhollyInTension(row.Mu, row.Pu))
            {
                beam.Anchorage.CheckHookTies(calculation, section.TensionFace(bottom), bottom, stirrups, new(row.Case));
            }
        }

        if (row.Vu == 0 && row.Tu == 0)
        {
            return;
        }

        var (at, sagging) = (new At(row.Case), section.SagsUnder(row.Mu));
        var (web, stirrupSet, action) = (
            beam.WebOf(section, sagging),
            beam.StirrupSetOf(stirrups),
            new ShearAction(row.Vu, row.Mu, row.Pu)
        );
        if (IsDeep(calculation))
        {
            DeepLimits.CheckShear(calculation, beam, web.Depth, row.Vu, at);
            DeepLimits.CheckWeb(calculation, beam, web.Depth, stirrups, beam.SkinBars, at);
        }

        if (row.Mu == 0 && section.Bottom.Area > 0 && section.Top.Area > 0)
        {
            calculation.Assume("In a case with no moment, the bottom bars are taken as the tension steel.");
        }

        var torsionCounts = row.Tu != 0 && CheckTorsion(calculation, section, stirrupSet, row, flexureRatio);
        OneWayShear.CheckWithStirrups(calculation, beam.Material, web, stirrupSet, action, at, torsionCounts);
    }

    private static double? SmallestCornerBar(Face face) =>
        face.Steel switch
        {
            CountedBars bars => bars.Layers[0].Count < 2 ? 0 : bars.Layers[0].Smallest.Diameter,
            null => 0,
            _ => null,
        };

    private bool IsDeep(Calculation calculation) =>
        _isDeep ??=
            beam.IsJudgedIfDeep
            && fields.Find(BeamFields.ClearSpan) is { } span
            && BeamProportions.IsDeep(fields, span, false, null, calculation);

    private bool LacksSteelIfDeterminate(Calculation calculation, Section section, double mu, double pu)
    {
        int Objections(bool isDeterminate) =>
            calculation.ObjectionsTo(trial => beam.CheckBending(trial, section, mu, pu, default, isDeterminate)).Count;
        return Objections(isDeterminate: true) > Objections(isDeterminate: false);
    }

    private Facts AxialFacts(Section section, ForceRow row) =>
        beam
            .Material.Facts()
            .Set("Pu", row.Pu)
            .Set("Ag", section.Width * section.Height)
            .Set("Ast", section.Bottom.Area + section.Top.Area);

    private bool CheckTorsion(Calculation calculation, Section section, StirrupSet stirrupSet, ForceRow row, double flexureRatio)
    {
        var sagging = section.SagsUnder(row.Mu);
        var (bottom, top, skin) = (section.Bottom, section.Top, beam.SkinBars);
        var side = section.Height - bottom.Centroid - top.Centroid;
        var sideBars = skin is null ? 0 : Math.Ceiling((side / skin.Spacing) - 1e-9) - 1;
        var knowsBars = bottom.Steel is not SteelArea && top.Steel is not SteelArea;
        var corner = Math.Min(SmallestCornerBar(bottom) ?? 0, SmallestCornerBar(top) ?? 0);
        var facts = OneWayShear
            .Facts(beam.Material, beam.WebOf(section, sagging), stirrupSet, new(row.Vu, row.Mu, row.Pu))
            .Set("Tu", Math.Abs(row.Tu))
            .Set("Mu", Math.Abs(row.Mu))
            .Set("flexureRatio", flexureRatio)
            .Set("isCompatibility", _isCompatibility)
            .Set("isDeterminate", _isDeterminate)
            .Set("flangeSides", beam.FlangeSides)
            .Set("tFlange", beam.FlangeDepth)
            .Set("stirrupInset", beam.Material.Cover + ((stirrupSet.Bars?.Size.Diameter ?? 0) / 2))
            .Set("legs", stirrupSet.Legs)
            .Set("AsOther", section.TensionFace(!sagging).Area)
            .Set("AsSides", 2 * sideBars * (skin?.Size.Area ?? 0))
            .Set(
                "sLong",
                knowsBars ? Math.Max(Math.Min(side, skin?.Spacing ?? side), Math.Max(bottom.Spacing ?? 0, top.Spacing ?? 0)) : null
            )
            .Set("dbLeast", knowsBars ? Math.Min(corner, skin?.Size.Diameter ?? corner) : null);
        calculation.Assume("For torsion the stirrups are taken as closed, and the web alone resists it.");
        return calculation.Check("beam-torsion", facts, new(row.Case)).Is("needsTorsionSteel");
    }
}
