using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Design.Shared.Walls;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;
using static RcRules.Design.Members.EarthWalls.RetainingFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The checks of a cantilever wall: stability, the stem, the toe and the heel.</summary>
internal sealed class RetainingCheck
{
    private const string Stem = "stem";
    private const string ToePlace = "toe";
    private const string HeelPlace = "heel";

    /// <summary>Follows the name of a toe that hogs or a heel that sags.</summary>
    private const string Reversed = ", reversed";

    private readonly Member _member;
    private readonly Calculation _calculation;
    private readonly Material _stem;
    private readonly Backfill _backfill;
    private readonly List<IReadOnlyList<Cell>> _actions = [];

    public RetainingCheck(Member member, Calculation calculation)
    {
        (_member, _calculation) = (member, calculation);
        var isTapered = member.Fields.Find(HTop) * Verdicts.LargestPassingRatio < member.Fields.Find(H);
        _stem = new(member, calculation, isTapered ? Role.Wall | Role.Tapered : Role.Wall, MaterialFields.Exposed);
        _backfill = new(member.Fields, calculation, isPropped: false);
    }

    private FieldSet Fields => _member.Fields;

    private UnitSystem Units => _calculation.Units;

    public void Run()
    {
        var underside = Fields.Without(MaterialFields.Cover).With(MaterialFields.Exposure, MaterialFields.Earth);
        var material = new Material(
            _member with
            {
                Fields = Fields.Find(BaseCover) is { } cover ? underside.With(MaterialFields.Cover, cover) : underside,
            },
            _calculation,
            Role.Footing
        );
        var wall = new Cantilever(Fields, _backfill, Units);
        if (
            !StripBars.Fit(_calculation, Fields, wall.Thickness, material.Cover + _stem.Cover, BaseBottom, BaseTop)
            || CheckStem() is not { } stem
        )
        {
            return;
        }

        wall.CheckStability(_calculation);
        var seat = wall.Thickness - material.Cover - (Fields.Find(BaseBottom).Size()?.Diameter ?? 0);
        var place = BarPlace.Of(stem, bottom: false) with { ConcreteBelow = 0, SideCover = wall.Strip };
        new Anchorage(_member, _stem).CheckHook(_calculation, place, seat, new(Stem) { Bars = new FieldBars(EarthFace) });
        if (_calculation.Covers(WallCurtains.LaterLimits))
        {
            CheckProportions(wall, material, place, seat);
        }

        CheckBase(wall, material);
        if (_calculation.IsReported)
        {
            RetainingReport.Add(_calculation, wall, _actions, _stem.Cover, material.Cover);
            new Anchorage(_member, _stem).Show(_calculation, ("stem, earth face", place));
        }
    }

    /// <summary>Checks the stem at its foot, and gives that section; null where the bars do not fit. It needs no base.</summary>
    public Section? CheckStem()
    {
        if (!WallCurtains.Check(_calculation, _stem, Fields, Fields.Get(HTop, Fields.Get(H)), WallUse.CantileverRetaining))
        {
            return null;
        }

        var combination = Combinations.Strength(_calculation.Rules, [LoadKind.Earth]).MaxBy(each => each[LoadKind.Earth])!;
        var (section, sheet) = (
            WallCurtains.Section(Fields, _stem, sagging: false, Units),
            _backfill.Thrust(0, combination[LoadKind.Earth])
        );
        At at = new(Stem, combination.Name, PerStrip: true) { Bars = new FieldBars(EarthFace) };
        SlabStrip.CheckBending(_calculation, _stem, section, -sheet["Mu"], at);
        SlabStrip.CheckShear(_calculation, _stem, section, new(sheet["Vu"], -sheet["Mu"]), at);
        Note(at, sheet["Mu"], "earth");
        return section;
    }

    // The seat is the depth of the base above its bottom bars.
    private void CheckProportions(Cantilever wall, Material material, BarPlace stemBars, double seat)
    {
        // The stem's bars must develop above its foot as well as below.
        new Anchorage(_member, _stem).CheckStraight(
            _calculation,
            stemBars,
            Fields.Get(Height) - _stem.Cover,
            new(Stem) { Bars = new FieldBars(EarthFace) }
        );
        var depth = (seat + wall.Thickness - material.Cover) / 2;
        _calculation.Check(
            "footing-depth",
            material.Facts().Set("h", wall.Thickness).Set("d", depth).Set("depthAboveBars", seat),
            new("base")
        );
        foreach (var (bars, name) in new[] { (BaseBottom, ToePlace), (BaseTop, HeelPlace) })
        {
            if (Fields.Get(Hooks, false) && Fields.Find(bars) is { } steel)
            {
                _calculation.Check(
                    "footing-hooks",
                    material
                        .Facts()
                        .Set("h", wall.Thickness)
                        .Set("cover", (material.Cover + _stem.Cover) / 2)
                        .Set("db", steel.Size()?.Diameter),
                    new(name) { Bars = new FieldBars(bars) }
                );
                _calculation.LeaveUnverified("development.hook-fit", "Check that the bend and tail of the stem's hooks fit.");
            }
        }

        if (wall.ToeDepth > _backfill.Height * Verdicts.LargestPassingRatio)
        {
            _calculation.AskFor(
                "The ground in front is higher than the backfill, and pushes the wall the other way: correct 'soil.depth', or turn the wall round.",
                default
            );
        }
    }

    private void CheckBase(Cantilever wall, Material material)
    {
        _calculation.Check("cover", material.Facts().Set("cover", material.Cover).Set("barCover", material.Cover), new("base"));
        _stem.CheckCover(_calculation, StripBars.Largest(Fields, EarthFace, BaseTop));
        SlabStrip.CheckShrinkage(
            _calculation,
            material,
            Fields.Get(BaseShrinkage),
            wall.Strip,
            wall.Thickness,
            new("base", PerStrip: true)
        );
        var loadings = BaseLoading.All(wall, _calculation);
        if (loadings.Find(loading => !loading.HasEquilibrium) is { } lost)
        {
            _calculation.NotChecked(
                "base.equilibrium",
                "The soil can balance the factored loads",
                $"Under {lost.Name} the wall overturns or floats."
            );
            return;
        }

        foreach (var toe in (bool[])[true, false])
        {
            if ((toe ? wall.Toe : wall.Heel) > 0)
            {
                CheckProjection(wall, material, loadings, toe);
            }
        }
    }

    // A toe sags and a heel hogs, as a rule; each is also checked the other way if any combination bends it so.
    private void CheckProjection(Cantilever wall, Material material, List<BaseLoading> loadings, bool toe)
    {
        var (name, length) = toe ? (ToePlace, wall.Toe) : (HeelPlace, wall.Heel);
        foreach (var sagging in (bool[])[toe, !toe])
        {
            List<(BaseLoading Loading, ShearAction AtFace)> bent =
            [
                .. loadings.Select(each => (each, each.On(toe, length))).Where(each => sagging ? each.Item2.Mu > 0 : each.Item2.Mu < 0),
            ];
            if (bent.Count == 0)
            {
                continue;
            }

            var section = StripBars.Section(
                Fields.Find(sagging ? BaseBottom : BaseTop),
                sagging,
                wall.Thickness,
                sagging ? material.Cover : _stem.Cover,
                null,
                Units
            );
            var (worst, atFace) = bent.MaxBy(each => Math.Abs(each.AtFace.Mu));
            At at = new(sagging == toe ? name : name + Reversed, worst.Name, PerStrip: true)
            {
                Bars = new FieldBars(sagging ? BaseBottom : BaseTop),
            };
            SlabStrip.CheckBending(_calculation, material, section, atFace.Mu, at);
            Note(at, Math.Abs(atFace.Mu), sagging ? "bottom" : "top");

            // Soil that pushes up puts the support in compression, so shear is taken at d. What hangs from the stem is taken at its face.
            var outside = sagging ? Math.Max(0, length - section.Depth(sagging)) : length;
            var (shearing, action) = bent.Select(each => (each.Loading, each.Loading.On(toe, outside)))
                .MaxBy(each => Math.Abs(each.Item2.Vu));
            OneWayShear.CheckPlain(_calculation, material, Web.Of(section, sagging), action, at with { Combination = shearing.Name });
            if (sagging == toe)
            {
                CheckDevelopment(
                    material,
                    section,
                    sagging,
                    Math.Min(length, wall.Width - length) - material.Cover,
                    new(name) { Bars = at.Bars }
                );
            }
        }
    }

    private void CheckDevelopment(Material material, Section section, bool bottom, double available, At at)
    {
        var (anchorage, place) = (new Anchorage(_member, material), BarPlace.Of(section, bottom) with { SideCover = section.Width });
        if (Fields.Get(Hooks, false))
        {
            anchorage.CheckHook(_calculation, place, available, at);
        }
        else
        {
            anchorage.CheckStraight(_calculation, place, available, at);
        }
    }

    private void Note(At at, double moment, string face)
    {
        if (_calculation.IsReported)
        {
            _actions.Add([at.Case, at.Combination, new Quantity(moment, Measure.Moment, true), face]);
        }
    }
}
