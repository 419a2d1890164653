using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Walls;
using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>A strip of basement wall under load from above, checked as a braced column that bends towards each face in turn.</summary>
internal static class BearingWall
{
    /// <summary>The moments are the service ones from earth pressure that put the open face and the earth face in tension.</summary>
    public static void Check(Calculation calculation, Material material, FieldSet fields, double openMoment, double earthMoment)
    {
        var (strip, h, height) = (calculation.Units.Strip(), fields.Get(EarthWallFields.H), fields.Get(EarthWallFields.Height));
        var loads = fields.Get(BasementWall.Loads).ToLookup(LoadFields.KindOf, load => load.Get(LoadFields.W) * strip);
        var own = fields.Get(LoadFields.SelfWeight, true) ? material.Density * strip * h * height : 0;
        double Pu(Combination combination) => combination.Of(kind => loads[kind].Sum()) + (combination[LoadKind.Dead] * own);

        // At one moment, a section that carries the least force and the greatest carries all between.
        var combinations = Combinations
            .Strength(calculation.Rules, [LoadKind.Dead, LoadKind.Earth, .. loads.Select(kind => kind.Key)])
            .GroupBy(each => each[LoadKind.Earth])
            .SelectMany(alike => new[] { alike.MinBy(Pu)!, alike.MaxBy(Pu)! })
            .Distinct()
            .ToList();
        foreach (
            var (sagging, moment, name) in new[]
            {
                (true, openMoment, BasementWall.Span),
                (false, Math.Max(0, earthMoment), BasementWall.Foot),
            }
        )
        {
            var section = new AxialSection(material, new(strip, h), [.. Bars(calculation, material, fields, sagging)]);
            foreach (var combination in combinations)
            {
                var bending = PlaneAction.Of(combination[LoadKind.Earth] * moment, 0);
                var action = new ColumnAction(BasementWall.At(name, combination.Name, fields), Pu(combination), bending, default, 0)
                {
                    OwnWeight = combination[LoadKind.Dead] * own,
                    SustainedShare = 1,
                };
                CheckStrength(section, height, action, calculation);
                WallTies.Check(calculation, section.Facts(action.Pu), hasTies: false, () =>
                    calculation.WouldPass(trial => CheckStrength(section.WithoutCompressionBars(), height, action, trial))
                );
            }
        }

        calculation.Assume("The load from above is on the wall's centre line, and is taken as sustained. The wall is braced, with k = 1.");
    }

    /// <summary>The ties of a wall with no load from above. Its flexure counts only the bars in tension.</summary>
    public static void CheckUnloaded(Calculation calculation, Material material, FieldSet fields)
    {
        if (calculation.Covers(WallCurtains.LaterLimits))
        {
            Profile strip = new(calculation.Units.Strip(), fields.Get(EarthWallFields.H));
            var section = new AxialSection(material, strip, [.. Bars(calculation, material, fields, sagging: true)]);
            WallTies.Check(calculation, section.Facts(0), hasTies: false, () => true);
        }
    }

    private static void CheckStrength(AxialSection section, double height, ColumnAction action, Calculation calculation)
    {
        section.CheckAxial(action, calculation);
        new Slenderness(section, new(height, K: 1, Sways: false, KBraced: 1), null, hasTransverseLoad: true).CheckBending(
            action,
            calculation
        );
    }

    // The face in tension is at −Y.
    private static IEnumerable<BarPoint> Bars(Calculation calculation, Material material, FieldSet fields, bool sagging) =>
        from face in (bool[])[true, false]
        let section = WallCurtains.Section(fields, material, face, calculation.Units)
        where section.TensionFace(face).Area > 0
        select new BarPoint(0, (section.Depth(face) - (section.Height / 2)) * (face == sagging ? -1 : 1), section.TensionFace(face).Area);
}
