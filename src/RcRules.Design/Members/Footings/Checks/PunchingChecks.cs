using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>Two-way shear with moment transfer, around each area that may punch.</summary>
internal sealed class PunchingChecks(ConcreteChecks checks)
{
    private Footing Footing => checks.Footing;

    public void Check()
    {
        var depth = checks.Bars.MeanDepth(true);
        var distances = Footing.Distances(depth);
        var hasTop = LocalAxes.Both.All(axis => checks.Bars.Steel(axis, false) is not null);
        foreach (var (name, loaded) in Footing.Reactions.Any() ? PunchingAreas.Of(Footing, distances["punchingDistance"]) : [])
        {
            var sections = CriticalSection.Around(loaded, distances["punchingDistance"], Footing.Plan, depth);
            List<Punch> punches =
            [
                .. sections.SelectMany(section => Footing.Reactions.Select(reaction => PunchOf(section, reaction, loaded, depth, hasTop))),
            ];
            checks.Calculation.CheckWorst("punching", punches.SelectMany(AtCorners), checks.At(name));
            foreach (var axis in LocalAxes.Both)
            {
                CheckSteel(axis, name, loaded, distances["transferReach"], punches);
            }
        }
    }

    private Punch PunchOf(CriticalSection section, SoilReaction reaction, Rect loaded, double depth, bool hasTop)
    {
        var (applied, soil, size) = (reaction.BaseLoad.AppliedOver(section.Area), reaction.NetOver(section.Area), section.Area.Size);
        var (through, pulls) = (applied - soil, applied.Force < 0);

        var facts = section
            .Describe(checks.Material.Facts(), loaded.Size)
            .Set("d", pulls && hasTop ? Math.Min(depth, checks.Bars.MeanDepth(false)) : depth)
            .Set("isPlain", pulls && !hasTop)
            .Set("PuInside", applied.Force)
            .Set("quInside", soil.Force / section.Area.Area);

        // A perimeter wholly outside the base has nothing to carry; its nominal length keeps the strength defined.
        if (section.Faces == 0)
        {
            facts.Set("bo", 2 * (size.X + size.Y)).Set("sides", 4).Set("PuInside", 0.0).Set("quInside", 0.0);
        }

        var moment = through.MomentAbout(section.Centroid);

        // A single straight side has no lever arm across itself: that moment is the strip's own bending.
        double Transferred(LocalAxis axis) => section.Polar[axis] > 1 && Math.Abs(moment[axis]) > 1 ? moment[axis] : 0;
        var column = reaction
            .BaseLoad.Patches.Where(patch => patch.Area.Within(loaded).Area > 0)
            .Aggregate(default(Xy), (sum, patch) => sum + patch.Moment);
        return new(section, facts, new(Transferred(LocalAxis.Length), Transferred(LocalAxis.Width)), column, reaction);
    }

    private static IEnumerable<(Facts, string)> AtCorners(Punch punch) =>
        punch.Section.AtCorners(punch.Facts, punch.Transferred).Select(facts => (facts, punch.Name));

    private void CheckSteel(LocalAxis axis, string? name, Rect loaded, double reach, List<Punch> punches)
    {
        var band = new Strip(
            axis,
            loaded.Grown(reach).Between(axis, Footing.Plan.Min[axis], Footing.Plan.Max[axis]).Within(Footing.Plan),
            axis.Name()
        );
        var section = checks.Bars.MeanSectionOf(band);
        var hasMoment = punches.Exists(punch => punch.ColumnMoment[axis] != 0);
        double FaceStrength(bool bottom) => hasMoment ? Flexure.Capacity(checks.Calculation, checks.Material, section, bottom) : 0;
        var (sagging, hogging) = (FaceStrength(bottom: true), FaceStrength(bottom: false));

        // A moment sags the base on the side that it presses down and hogs it on the other, but only where there is base to bend.
        bool HasBase(double side) =>
            (side > 0 ? Footing.Plan.Max[axis] - loaded.Max[axis] : loaded.Min[axis] - Footing.Plan.Min[axis]) > Footing.Thickness / 2;
        double Capacity(double moment) =>
            (HasBase(moment) || !HasBase(-moment) ? sagging : 0) + (HasBase(-moment) || !HasBase(moment) ? hogging : 0);

        // The soil beside a wall meets much of its moment directly.
        if (checks.Calculation.IsReported && hasMoment && Support.ActsAsWall(loaded.Size, axis))
        {
            checks.Calculation.NameChoice(
                $"a support more than {NumberText.Exact(Support.WallProportion)} times as long as it is thick acts as a wall, "
                    + "so the soil beside it meets part of its moment."
            );
        }

        var beside = band.Area.Between(axis, loaded.Min[axis], loaded.Max[axis]);
        double Moment(Punch punch) =>
            Support.ActsAsWall(loaded.Size, axis) && punch.ColumnMoment[axis] != 0
                ? punch.ColumnMoment[axis] - punch.SoilReaction.NetOver(beside).MomentAbout(loaded.Centre)[axis]
                : punch.ColumnMoment[axis];
        checks.Calculation.CheckWorst(
            "punching-steel",
            punches.Select(punch =>
                (
                    punch
                        .Facts.Copy()
                        .Set("isAlongLength", axis == LocalAxis.Length)
                        .Set("Mcolumn", Math.Abs(Moment(punch)))
                        .Set("phiMnBand", Capacity(Moment(punch)))
                        .Set("bSlab", band.Breadth)
                        .Set("AsSlab", section.Bottom.Area),
                    punch.Name
                )
            ),
            checks.At(name is null ? axis.Name() : $"{axis.Name()}, at {name}") with
            {
                Bars = new BaseBars(axis, Bottom: true, UnderColumn: true),
            }
        );
    }

    private sealed record Punch(CriticalSection Section, Facts Facts, Xy Transferred, Xy ColumnMoment, SoilReaction SoilReaction)
    {
        public string Name => SoilReaction.BaseLoad.Case.Name;
    }
}
