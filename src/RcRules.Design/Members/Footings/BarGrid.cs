using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Members.Footings.FootingFields;

namespace RcRules.Design.Members.Footings;

/// <summary>
/// The bars of a base, in two layers at each face. Those along the longer side lie outermost. In a square either may, so each
/// is given the depth of the inner layer.
/// </summary>
internal sealed class BarGrid
{
    private readonly Footing _footing;
    private readonly FieldSet _fields;
    private readonly double? _givenDepth;

    public BarGrid(Footing footing, FieldSet fields)
    {
        (_footing, _fields, _givenDepth) = (footing, fields, fields.Find(MaterialFields.D));
        UnderColumns = fields.Find(SharedBaseFields.BottomUnderColumns);
    }

    public bool IsHooked => _fields.Find(BarEnds) == Hooked;

    /// <summary>Bars that replace the bottom ones in the transverse strips under columns.</summary>
    public Steel? UnderColumns { get; }

    /// <summary>The depth of concrete above the bottom bars.</summary>
    public double DepthAboveBars =>
        _footing.Thickness - _footing.Material.Cover - Diameter(LocalAxis.Length, true) - Diameter(LocalAxis.Width, true);

    /// <summary>Whether the layers fit in the thickness.</summary>
    public bool Fits =>
        DepthAboveBars
        > (LocalAxes.Both.Any(axis => Steel(axis, false) is not null) ? _footing.Material.Cover : 0)
            + Diameter(LocalAxis.Length, false)
            + Diameter(LocalAxis.Width, false);

    /// <summary>The bars of one face in one direction; null where there are none.</summary>
    public static Steel? SteelOf(FootingType type, FieldSet fields, LocalAxis axis, bool bottom) =>
        type.Axes.Contains(axis) ? fields.Find(BarsField(axis, bottom)) ?? fields.Find(bottom ? Bottom : Top) : null;

    public static BarSize? SizeOf(Steel? steel) =>
        steel switch
        {
            CountedBars counted => counted.Layers[0].Largest,
            SpacedBars spaced => spaced.Size,
            _ => null,
        };

    public Steel? Steel(LocalAxis axis, bool bottom) => SteelOf(_footing.Type, _fields, axis, bottom);

    /// <summary>The mean effective depth of the two layers at a face.</summary>
    public double MeanDepth(bool bottom)
    {
        var (along, across) = (Diameter(LocalAxis.Length, bottom), Diameter(LocalAxis.Width, bottom));
        var outer =
            IsOutermost(LocalAxis.Length) ? along
            : IsOutermost(LocalAxis.Width) ? across
            : Math.Max(along, across);
        return _givenDepth ?? (_footing.Thickness - _footing.Material.Cover - (outer / 2) - ((along + across) / 4));
    }

    /// <summary>The cross-section of a strip, with its share of the bars.</summary>
    public Section SectionOf(Strip strip) =>
        new(strip.Breadth, _footing.Thickness, FaceOf(strip, true), FaceOf(strip, false)) { GivenDepth = _givenDepth };

    /// <summary>The cross-section of any band, whose bottom steel counts what lies in the transverse strips under columns.</summary>
    public Section MeanSectionOf(Strip band)
    {
        var section = SectionOf(band);
        if (UnderColumns is null || band.LocalAxis != LocalAxis.Width)
        {
            return section;
        }

        var (covered, reached) = (0.0, band.Area.Min.X);
        foreach (
            var part in _footing
                .Type.Strips(_footing, LocalAxis.Width)
                .Where(strip => strip.Use.HasFlag(StripUse.UnderColumn))
                .Select(strip => strip.Area.Within(band.Area))
                .Where(part => part.Area > 0)
                .OrderBy(part => part.Min.X)
        )
        {
            covered += Math.Max(0, part.Max.X - Math.Max(reached, part.Min.X));
            reached = Math.Max(reached, part.Max.X);
        }

        return section with
        {
            Bottom = section.Bottom.WithArea((section.Bottom.Area * (1 - (covered / band.Breadth))) + UnderColumns.AreaIn(covered)),
        };
    }

    private Face FaceOf(Strip strip, bool bottom)
    {
        var steel =
            bottom && strip.Use.HasFlag(StripUse.UnderColumn) && UnderColumns is not null ? UnderColumns : Steel(strip.LocalAxis, bottom);
        var (cover, breadth) = (_footing.Material.Cover, _footing.Plan.Size[strip.LocalAxis.Across()]);
        var beneath = IsOutermost(strip.LocalAxis) ? 0 : Diameter(strip.LocalAxis.Across(), bottom);
        var face = Face.Of(steel, breadth, cover + beneath, cover, areaDepth: _footing.Thickness - _givenDepth);
        return strip.Breadth < breadth ? face.WithArea(face.Area * strip.Breadth / breadth) : face;
    }

    private bool IsOutermost(LocalAxis axis) => _footing.Plan.Size[axis] > _footing.Plan.Size[axis.Across()] + 1e-6;

    private double Diameter(LocalAxis axis, bool bottom) =>
        Math.Max(SizeOf(Steel(axis, bottom))?.Diameter ?? 0, bottom && axis == LocalAxis.Width ? SizeOf(UnderColumns)?.Diameter ?? 0 : 0);
}
