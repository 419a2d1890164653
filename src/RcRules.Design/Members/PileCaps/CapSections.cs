using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;

namespace RcRules.Design.Members.PileCaps;

/// <summary>A cap checked by sections: flexure at the faces of the column, one-way shear, and punching of the column and of the piles.</summary>
internal sealed class CapSections(Cap cap, IReadOnlyList<CapCase> cases, Calculation calculation)
{
    private const string Punching = "pile-cap-punching";

    private static readonly int[] BothSides = [1, -1];

    private IReadOnlyList<Xy> Piles => cap.Group.Piles;

    /// <summary>Holds the shear at the faces of the column, which the piles inside the critical sections would otherwise leave unbounded.</summary>
    public void CheckFaces()
    {
        foreach (var axis in LocalAxes.Both)
        {
            var (section, (shear, name)) = (cap.SectionAcross(axis), GreatestShear(axis, 0));
            var facts = cap.Material.Facts().Set("Vu", shear).Set("bw", section.Width).Set("d", section.Depth(sagging: true));
            calculation.Check("pile-cap-face", facts, Cap.AtBars(axis) with { Combination = name });
        }
    }

    public void Check()
    {
        foreach (var axis in LocalAxes.Both)
        {
            CheckAlong(axis);
        }

        var distances = Distances(cap.MeanDepth);
        CheckColumn(distances["punchingDistance"]);
        CheckPiles(distances["punchingDistance"]);
    }

    /// <summary>Whether some pile lies so near the column that the section for punching does not take all of its load.</summary>
    public bool HasPilesInside() =>
        cap.Column.Grown(Distances(cap.MeanDepth)["punchingDistance"]) is var area && Piles.Any(pile => Share(Outside(area, pile)) < 1);

    private static double Outside(Rect area, Xy pile) =>
        LocalAxes.Both.Max(axis => Math.Max(area.Min[axis] - pile[axis], pile[axis] - area.Max[axis]));

    private Worksheet Distances(double depth) =>
        calculation.Provisions("footing-sections").Screen(calculation.Rules.NewFacts().Set("d", depth).Set("tWall", 0.0));

    private double Share(double outside) =>
        calculation
            .Provisions("pile-cap-sections")
            .Screen(calculation.Rules.NewFacts().Set("xOutside", outside).Set("dPile", cap.Group.Diameter))["pileShare"];

    /// <summary>From a section, at some distance from the column's centre, to the end of the cap on one side.</summary>
    private double Beyond(LocalAxis axis, int side, double distance) =>
        Math.Max(0, (side > 0 ? cap.Plan.Max[axis] : -cap.Plan.Min[axis]) - distance);

    private void CheckAlong(LocalAxis axis)
    {
        var (section, face, at) = (cap.SectionAcross(axis), cap.Column.Max[axis], Cap.AtBars(axis));
        double Moment(CapCase each, int side) =>
            Piles.Zip(each.Reactions, (pile, reaction) => reaction * Math.Max(0, (side * pile[axis]) - face)).Sum()
            - (each.Weight * section.Width * Math.Pow(Beyond(axis, side, face), 2) / 2);
        var (moment, bending) = cases
            .SelectMany(each => BothSides.Select(side => (Math.Max(0, Moment(each, side)), each.Name)))
            .MaxBy(each => each.Item1);
        Flexure.Check(calculation, cap.Material, section, moment, at with { Combination = bending });

        var (shear, shearing) = GreatestShear(axis, Distances(section.Depth(sagging: true))["shearDistance"]);
        OneWayShear.CheckPlain(calculation, cap.Material, Web.Of(section, sagging: true), new(shear), at with { Combination = shearing });

        // Only a side that has a pile beyond the face stretches the bars there.
        foreach (var side in BothSides.Where(side => Piles.Any(pile => side * pile[axis] > face)))
        {
            var available = Beyond(axis, side, face) - cap.Material.Cover;
            if (cap.IsHooked)
            {
                cap.Anchorage.CheckHook(calculation, cap.PlaceOf(axis), available, at);
            }
            else
            {
                cap.Anchorage.CheckStraight(calculation, cap.PlaceOf(axis), available, at);
            }
        }
    }

    private (double Shear, string Case) GreatestShear(LocalAxis axis, double fromFace)
    {
        var distance = cap.Column.Max[axis] + fromFace;
        IEnumerable<(double Shear, string Case)> On(int side)
        {
            List<double> shares = [.. Piles.Select(pile => Share((side * pile[axis]) - distance))];
            var area = cap.Plan.Size[axis.Across()] * Beyond(axis, side, distance);
            return cases.Select(each =>
                (Math.Abs(shares.Zip(each.Reactions, (share, reaction) => share * reaction).Sum() - (each.Weight * area)), each.Name)
            );
        }

        return BothSides.SelectMany(On).MaxBy(each => each.Shear);
    }

    private void CheckColumn(double distance)
    {
        foreach (var section in CriticalSection.Around(cap.Column, distance, cap.Plan, cap.MeanDepth).Where(IsTwoWay))
        {
            // A pile is inside a section that has run out to an edge, however near that edge it is.
            double Distance(Xy pile) =>
                Outside(new(Open(section.Area.Min, cap.Plan.Min, -1), Open(section.Area.Max, cap.Plan.Max, 1)), pile);
            List<double> shares = [.. Piles.Select(pile => Share(Distance(pile)))];
            IEnumerable<(Facts, string)> Under(CapCase each)
            {
                List<(Xy At, double Force)> outside =
                [
                    .. Piles.Select((pile, i) => (pile, shares[i] * each.Reactions[i])),
                    (cap.Plan.Centre, -each.Weight * cap.Plan.Area),
                    (section.Area.Centre, each.Weight * section.Area.Area),
                ];
                var moment = outside.Aggregate(default(Xy), (sum, force) => sum + (force.Force * (force.At - section.Centroid)));
                return Loaded(
                    section,
                    cap.Column.Size,
                    outside.Sum(force => force.Force),
                    new(Math.Round(moment.X), Math.Round(moment.Y)),
                    each.Name
                );
            }

            calculation.CheckWorst(Punching, cases.SelectMany(Under), new("the column"));
        }
    }

    /// <summary>Each pile, and each two neighbours that one perimeter encloses more shortly than their own, under their loads alone.</summary>
    private void CheckPiles(double distance)
    {
        var (side, spacing) = (
            new Xy(cap.Group.Side, cap.Group.Side),
            Math.Min(1.01 * cap.Group.LeastSpacing, 2 * (cap.Group.Side + (2 * distance)))
        );
        var pairs = Piles.SelectMany(
            (one, i) => Enumerable.Range(i, Piles.Count - i).Where(j => (Piles[j] - one).Norm <= spacing).Select(j => (i, j))
        );
        var punches = pairs.SelectMany(pair =>
        {
            var loaded = Rect.Around(Piles[pair.i], side).Joined(Rect.Around(Piles[pair.j], side));
            var (force, name) = cases
                .Select(each => (each.Reactions[pair.i] + (pair.i == pair.j ? 0 : each.Reactions[pair.j]), each.Name))
                .MaxBy(each => each.Item1);

            // A perimeter that takes in the column is crossed by none of the load.
            return CriticalSection
                .Around(loaded, distance, cap.Plan, cap.MeanDepth)
                .Where(section => IsTwoWay(section) && Outside(section.Area, default) > 0)
                .SelectMany(section => Loaded(section, loaded.Size, force, default, name));
        });
        calculation.CheckWorst(Punching, punches, new("the piles"));
    }

    // A section that only crosses the cap is one for one-way shear.
    private static bool IsTwoWay(CriticalSection section) => LocalAxes.Both.All(axis => section.Sides.Any(side => side.Run[axis] != 0));

    private static Xy Open(Xy corner, Xy edge, int sign) =>
        new(corner.X == edge.X ? sign * double.PositiveInfinity : corner.X, corner.Y == edge.Y ? sign * double.PositiveInfinity : corner.Y);

    private IEnumerable<(Facts, string)> Loaded(CriticalSection section, Xy loaded, double force, Xy moment, string name) =>
        section
            .AtCorners(
                section.Describe(cap.Material.Facts(), loaded).Set("PuInside", force).Set("quInside", 0.0).Set("JcCross", 0.0),
                moment
            )
            .Select(facts => (facts, name));
}
