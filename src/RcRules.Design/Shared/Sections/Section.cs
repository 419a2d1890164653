using RcRules.Engine;
using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>A rectangular or flanged section with steel at its bottom and top. The flange, if any, is at the top.</summary>
internal sealed record Section(double Width, double Height, Face Bottom, Face Top)
{
    public double FlangeWidth { get; init; }

    public double FlangeDepth { get; init; }

    /// <summary>An effective depth that replaces the computed one, for either face in tension, and serves as dt.</summary>
    public double? GivenDepth { get; init; }

    public bool IsFlanged => FlangeWidth > Width && FlangeDepth > 0;

    public double GrossArea => (Width * Height) + (IsFlanged ? (FlangeWidth - Width) * FlangeDepth : 0);

    /// <summary>A strip of slab, footing or wall. Bars given by count are spread over its width, inside the cover.</summary>
    public static Section Strip(double width, double height, Steel? bottom, Steel? top, double cover, double? givenDepth = null) =>
        new(
            width,
            height,
            Face.Of(bottom, width, cover, cover, areaDepth: height - givenDepth),
            Face.Of(top, width, cover, cover, areaDepth: height - givenDepth)
        )
        {
            GivenDepth = givenDepth,
        };

    public Face TensionFace(bool sagging) => sagging ? Bottom : Top;

    public Section WithTensionFace(bool sagging, Face face) => sagging ? this with { Bottom = face } : this with { Top = face };

    /// <summary>The section where only some of a face's bars are left, at the same depth.</summary>
    public Section WithTensionAtMost(bool sagging, double area) =>
        TensionFace(sagging) is var face && area < face.Area * (1 - 1e-9)
            ? WithTensionFace(sagging, area > 0 ? face.WithArea(area) : Face.Of(null, Width, face.ClearCover))
            : this;

    /// <summary>The effective depth, d.</summary>
    public double Depth(bool sagging) => GivenDepth ?? (Height - TensionFace(sagging).Centroid);

    /// <summary>The depth of the extreme tension steel, dt.</summary>
    public double ExtremeDepth(bool sagging) => GivenDepth ?? (Height - (TensionFace(sagging).Layers is [var outer, ..] ? outer.Depth : 0));

    public double CompressionWidth(bool sagging) => sagging && IsFlanged ? FlangeWidth : Width;

    /// <summary>The face that a shear with this moment relies on. With no moment it is the bottom, if that has steel.</summary>
    public bool SagsUnder(double moment) => moment == 0 ? Bottom.Area > 0 || Top.Area == 0 : moment > 0;

    /// <summary>Whether an axial tension and its moment act between the bars of the two faces, so that both are in tension.</summary>
    public bool IsWhollyInTension(double mu, double pu)
    {
        var sagging = SagsUnder(mu);
        var overhangs = GrossArea - (Width * Height);
        var centroidRise = overhangs * (Height - FlangeDepth) / 2 / GrossArea;
        return pu < 0 && Math.Abs(mu) <= -pu * (Depth(sagging) - (Height / 2) + (sagging ? centroidRise : -centroidRise));
    }

    /// <summary>The outline, from the compression face.</summary>
    public Band[] Bands(bool sagging)
    {
        if (!IsFlanged || FlangeDepth >= Height)
        {
            return [new(IsFlanged ? FlangeWidth : Width, Height)];
        }

        Band flange = new(FlangeWidth, FlangeDepth),
            web = new(Width, Height - FlangeDepth);
        return sagging ? [flange, web] : [web, flange];
    }

    /// <summary>The section as mechanics takes it, seen from the compression face; null where it has no steel.</summary>
    public LayeredSection? Layered(Material material, bool sagging)
    {
        // Bad input is caught where it is read, but a default cover is not known until the rules give it.
        if (!HoldsItsSteel())
        {
            throw new RuleGapException("The cover and the bars do not fit in the depth of the section.");
        }

        var tension = TensionFace(sagging);
        var compression = TensionFace(!sagging).Layers;
        var count = GivenDepth is null ? tension.Layers.Length : Math.Min(1, tension.Layers.Length);
        var layers = new SteelLayer[count + compression.Length];
        for (var i = 0; i < count; i++)
        {
            layers[i] = GivenDepth is { } depth
                ? new(depth, tension.Area, 0)
                : tension.Layers[i] with
                {
                    Depth = Height - tension.Layers[i].Depth,
                };
        }

        compression.CopyTo(layers, count);
        return layers.Length == 0 ? null : new(Bands(sagging), layers, material.Block, material.Steel);
    }

    /// <summary>Whether the steel of both faces lies within the depth, without the faces passing through each other.</summary>
    public bool HoldsItsSteel() => Bottom.Reach + Top.Reach < Height && (GivenDepth ?? 0) < Height;
}
