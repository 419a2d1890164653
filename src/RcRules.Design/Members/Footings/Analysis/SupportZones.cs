using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>
/// The stretches of a strip inside the critical sections of its supports: no moment is taken inside a support, nor shear close to one that the soil
/// pushes against.
/// </summary>
internal sealed class SupportZones
{
    private const double Tolerance = 1e-6;

    private readonly Strip _strip;
    private readonly double _reach;
    private readonly Block[] _blocks;

    public SupportZones(Footing footing, Strip strip, double shearDistance)
        : this(strip, shearDistance, BlocksOf(footing, strip)) { }

    private SupportZones(Strip strip, double reach, Block[] blocks) => (_strip, _reach, _blocks) = (strip, reach, blocks);

    public IReadOnlyList<Block> Blocks => _blocks;

    /// <summary>
    /// Those that count in one case. Soil near a support passes straight into it only as far as the support has load to meet it,
    /// so a light post beside a heavy wall has no such zone.
    /// </summary>
    public SupportZones Under(SoilReaction reaction)
    {
        bool Takes(Block block)
        {
            var near = _strip.Area.Between(_strip.LocalAxis, block.From - _reach, block.To + _reach).Within(_strip.Area);
            return Math.Abs(reaction.BaseLoad.AppliedOver(block.Loaded).Force) >= Math.Abs(reaction.NetOver(near).Force) * (1 - Tolerance);
        }

        return _blocks.Length < 2 ? this : new(_strip, _reach, Array.FindAll(_blocks, Takes));
    }

    public bool HideMoment(double x)
    {
        foreach (var block in _blocks)
        {
            if (x > block.From + Tolerance && x < block.To - Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    // Where the base hangs from a support, instead of pushing on it, the face is critical.
    public bool HideShear(double x, double shear)
    {
        var (relieved, hangs) = (false, false);
        foreach (var (from, to, _) in _blocks)
        {
            var side =
                x <= from + Tolerance && x > from - _reach + Tolerance ? 1
                : x >= to - Tolerance && x < to + _reach - Tolerance ? -1
                : 0;
            relieved |= side * shear > 0;
            hangs |= side * shear < 0;
        }

        return relieved && !hangs;
    }

    // A wall along the strip is given no stiffness. Supports side by side, such as a pilaster on a wall, count only where all overlap.
    private static Block[] BlocksOf(Footing footing, Strip strip)
    {
        var axis = strip.LocalAxis;
        List<Rect> cores =
        [
            .. footing.Cores.Where((core, i) => footing.Supports[i].WallAlong != axis && core.Within(strip.Area).Area > Tolerance),
        ];
        Block Shared(Rect core)
        {
            var abreast = cores.FindAll(other =>
                other.Min[axis] < core.Max[axis] - Tolerance && other.Max[axis] > core.Min[axis] + Tolerance
            );
            var whole = strip.Area.Between(axis, abreast.Min(other => other.Min[axis]), abreast.Max(other => other.Max[axis]));
            return new(abreast.Max(other => other.Min[axis]), abreast.Min(other => other.Max[axis]), whole);
        }

        return [.. cores.Select(Shared).Where(block => block.From < block.To).Distinct()];
    }

    /// <summary>The faces of a support along the strip, and the part of the strip on which its load stands.</summary>
    internal readonly record struct Block(double From, double To, Rect Loaded);
}
