using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>Bending and shear across a beam's web, with the actions in its plane. The web carries them alone, without flange or skin bars.</summary>
internal sealed class WeakAxisCheck(Beam beam)
{
    public const string Bending = "beam-biaxial";
    public const string Shear = "beam-weak-shear";

    // Steel given as an area is taken to lie as this many bars.
    private const int BarsOfAnArea = 4;

    // A table brings row after row for one section, most of them with no axial force that counts.
    private (Section Section, bool Sagging, ColumnSection Solver, double? Strength)? _last;

    /// <summary>Checks both moments together. Gives the share of the strength that they use, and that which Muy uses alone.</summary>
    public (double Both, double Weak) CheckBending(Calculation calculation, Section section, ForceRow row, double pu, double strongRatio)
    {
        var (sagging, muy, at) = (section.SagsUnder(row.Mu), Math.Abs(row.Muy), new At(row.Case));
        var (phi, side) = (beam.Material.Phi(), SideOf(section));
        if (_last is not { } last || !ReferenceEquals(last.Section, section) || last.Sagging != sagging)
        {
            var bars = Bars(section, bottom: true, sagging).Concat(Bars(section, bottom: false, sagging));
            last = (
                section,
                sagging,
                ColumnSection.Rectangle(section.Width, section.Height, [.. bars], beam.Material.Block, beam.Material.Steel),
                null
            );
        }

        double Strength(double mx, double my) =>
            last.Solver.AtFactoredAxial(pu, mx, my, phi) is { } state ? phi(state.TensionStrain) * state.ResultantMoment : 0;
        var alone = pu == 0 ? last.Strength ??= Strength(0, 1) : Strength(0, 1);
        _last = last;
        var facts = beam.Material.Facts().Set("Mu", Math.Abs(row.Mu)).Set("Muy", muy);
        if (alone <= 0)
        {
            var advice = "The bars cannot carry the axial force with a moment across the web: add steel to both faces.";
            calculation.NoEquilibrium(calculation.Provisions(Bending).Screen(facts), 0, new(muy, Measure.Moment), advice, at);
            return (1, 1);
        }

        // A search needs only to know that it passes, which the sum of the two shares shows more cheaply.
        var isSettled = calculation is Screening && strongRatio + (muy / alone) <= 1 && row.Tu == 0;
        var sheet = calculation.Check(
            Bending,
            facts
                .Set("strongRatio", strongRatio)
                .Set("phiMny", alone)
                .Set("phiMnSkew", isSettled ? 0 : Strength(row.Mu, muy))
                .Set("As", side.TensionSteel)
                .Set("bw", side.Width)
                .Set("bt", side.Width)
                .Set("d", side.Depth)
                .Set("isDeterminate", false),
            at
        );
        calculation.Assume("Moment and shear across the web are carried by the web and its top and bottom bars alone.");
        return (sheet.Find("skewRatio") ?? 1, muy / alone);
    }

    /// <summary>Checks the shear across the web, and with the shear along its depth where the edition joins them.</summary>
    public void CheckShear(
        Calculation calculation,
        Section section,
        SpacedBars? stirrups,
        ForceRow row,
        Worksheet? strong,
        bool torsionCounts
    )
    {
        var (at, legSpacing) = (new At(row.Case), section.Height - (2 * beam.Material.Cover) - (stirrups?.Size.Diameter ?? 0));
        StirrupSet closed = new(beam.LegCount > 1 ? stirrups : null, 2, legSpacing);
        var facts = OneWayShear.Facts(beam.Material, SideOf(section), closed, new(row.Vuy, row.Muy, row.Pu));

        // With no moment given for it, the detailed Vc has nothing to work from.
        var sheet = calculation.Check(Shear, facts.Set("torsionCounts", torsionCounts).Set("usesDetailedVc", false), at);
        if (calculation.IsReported && sheet.Find("isHeld") == 1)
        {
            calculation.Assume("For shear across the web the stirrups are taken as closed.");
        }

        if (strong is { } along && row.Vu != 0)
        {
            calculation.Check(
                "column-shear",
                beam.Material.Facts()
                    .Set("Vu", Math.Abs(row.Vu))
                    .Set("Vuy", Math.Abs(row.Vuy))
                    .Set("Vn", along.Find("Vc") + along.Find("Vs"))
                    .Set("Vny", sheet.Find("Vny")),
                at
            );
        }
    }

    private static int CountIn(Face face, int layer) => face.Steel is CountedBars bars ? bars.Layers[layer].Count : BarsOfAnArea;

    // The section on its side. Its tension steel is the end bar of each layer.
    private Web SideOf(Section section)
    {
        Face[] faces = [section.Bottom, section.Top];
        var area = faces.Sum(face =>
            face.Layers.Select((layer, i) => CountIn(face, i) is var count && count > 1 ? layer.Area / count : 0).Sum()
        );
        var depth = section.Width - beam.BarCover - (faces.Max(face => face.Bar?.Diameter ?? 0) / 2);
        return new(section.Height, depth, section.Width, section.Width * section.Height, area);
    }

    private IEnumerable<BarPoint> Bars(Section section, bool bottom, bool sagging)
    {
        var face = section.TensionFace(bottom);
        for (var i = 0; i < face.Layers.Length; i++)
        {
            var (layer, count) = (face.Layers[i], CountIn(face, i));
            var inset = bottom == sagging && section.GivenDepth is { } given ? section.Height - given : layer.Depth;
            var reach = Math.Max(0, ((section.Width - layer.BarDiameter) / 2) - beam.BarCover);
            for (var bar = 0; bar < count; bar++)
            {
                var x = count == 1 ? 0 : reach * ((2.0 * bar / (count - 1)) - 1);
                yield return new(x, (bottom ? -1 : 1) * ((section.Height / 2) - inset), layer.Area / count);
            }
        }
    }
}
