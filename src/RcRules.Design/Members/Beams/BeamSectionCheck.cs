using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The share of each face's bars that bending uses, and that torsion cannot have. Only a moment across the web uses the other face.</summary>
internal readonly record struct BendingShare(double OfTensionFace, double OfOtherFace);

/// <summary>Checks one section of a beam against given factored actions.</summary>
internal sealed class BeamSectionCheck(Beam beam, FieldSet fields)
{
    private readonly bool _isDeterminate = fields.Get(BeamFields.Determinate, false);
    private readonly bool _isCompatibility = fields.Find(BeamFields.Torsion) == "compatibility";
    private readonly WeakAxisCheck _weakAxis = new(beam);
    private bool? _isDeep;

    public Beam Beam => beam;

    public void Check(Calculation calculation, Section section, SpacedBars? stirrups, ForceRow row)
    {
        BendingShare used = new(double.NaN, 0);
        calculation.Part(() => used = CheckBending(calculation, section, row));
        calculation.Part(() => CheckWeb(calculation, section, stirrups, row, used));
    }

    /// <summary>Checks the moments and the axial force, and gives the share of the flexural strength that they use.</summary>
    public BendingShare CheckBending(Calculation calculation, Section section, ForceRow row)
    {
        var pu = row.Pu == 0 ? 0 : calculation.Check("beam-axial", AxialFacts(section, row), new(row.Case))["PuCounted"];
        var (share, strength) = CheckStrongAxis(calculation, section, row, pu);

        // A section that fails in its own plane needs no second reason.
        if (row.Muy == 0 || Math.Abs(row.Mu) > strength)
        {
            return new(share, 0);
        }

        var strongRatio = row.Mu == 0 ? 0 : Math.Abs(row.Mu) / strength;
        var (both, weak) = _weakAxis.CheckBending(calculation, section, row, pu, strongRatio);
        return new(share + Math.Max(0, both - strongRatio), Math.Max(0, Math.Min(weak, both - strongRatio)));
    }

    private (double Share, double Strength) CheckStrongAxis(Calculation calculation, Section section, ForceRow row, double pu)
    {
        var at = new At(row.Case);
        if (row.Mu == 0 && pu == 0)
        {
            return (0, 0);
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
        return (plain > 0 ? Math.Max(0, 1 - ((strength - Math.Abs(row.Mu)) / plain)) : 1, strength);
    }

    /// <summary>Checks the stirrups: for shear, for torque, and as ties.</summary>
    public void CheckWeb(Calculation calculation, Section section, SpacedBars? stirrups, ForceRow row, BendingShare used)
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

        var (strong, torsionCounts) = row.Vu == 0 && row.Tu == 0 ? default : CheckShear(calculation, section, stirrups, row, used);
        if (row.Vuy != 0)
        {
            _weakAxis.CheckShear(calculation, section, stirrups, row, strong, torsionCounts);
        }
    }

    private (Worksheet? Sheet, bool TorsionCounts) CheckShear(
        Calculation calculation,
        Section section,
        SpacedBars? stirrups,
        ForceRow row,
        BendingShare used
    )
    {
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

        var torsionCounts = row.Tu != 0 && CheckTorsion(calculation, section, stirrupSet, row, used);
        return (OneWayShear.CheckWithStirrups(calculation, beam.Material, web, stirrupSet, action, at, torsionCounts), torsionCounts);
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

    private bool CheckTorsion(Calculation calculation, Section section, StirrupSet stirrupSet, ForceRow row, BendingShare used)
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
            .Set("flexureRatio", used.OfTensionFace)
            .Set("isCompatibility", _isCompatibility)
            .Set("isDeterminate", _isDeterminate)
            .Set("flangeSides", beam.FlangeSides)
            .Set("tFlange", beam.FlangeDepth)
            .Set("stirrupInset", beam.Material.Cover + ((stirrupSet.Bars?.Size.Diameter ?? 0) / 2))
            .Set("legs", stirrupSet.Legs)
            .Set("AsOther", section.TensionFace(!sagging).Area * Math.Max(0, 1 - used.OfOtherFace))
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
