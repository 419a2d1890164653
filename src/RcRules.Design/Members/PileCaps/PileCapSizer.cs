using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.PileCaps.PileCapFields;

namespace RcRules.Design.Members.PileCaps;

/// <summary>Offers caps on the fewest piles that will do, thinnest first, each with bars of one size.</summary>
internal sealed class PileCapSizer(Member member, Search search)
{
    private const int MostInARow = 8;

    public void Size()
    {
        var mayAddPiles = GroupOf(member.Fields) is null;
        foreach (var piled in Grids())
        {
            // More piles are tried only where it is the piles that fall short.
            if (!Offer(WithPlan(piled), mayAddPiles) || search.Passing.Count > 0)
            {
                return;
            }
        }
    }

    /// <summary>Grids that are square or a row short of it, or that keep a count which is given, by their number of piles.</summary>
    private IEnumerable<Member> Grids()
    {
        var (along, across) = (member.Fields.Find(PilesAlongLength), member.Fields.Find(PilesAlongWidth));
        if (GroupOf(member.Fields) is not null)
        {
            return [member];
        }

        // With no service load there is nothing to count the piles by.
        if (!CapLoads.Service(member.Fields, search.NewScreening()).Any())
        {
            return [];
        }

        IEnumerable<int> Counts(int? given) => given is { } count ? [count] : Enumerable.Range(1, MostInARow);
        return Counts(along)
            .SelectMany(x => Counts(across).Select(y => (X: x, Y: y)))
            .Where(grid => grid.X * grid.Y > 1 && (along is not null || across is not null || grid.X - grid.Y is 0 or 1))
            .OrderBy(grid => grid.X * grid.Y)
            .Select(grid => member.With(PilesAlongLength, grid.X).With(PilesAlongWidth, grid.Y));
    }

    private Member WithPlan(Member piled)
    {
        var (group, step, margin) = (GroupOf(piled.Fields)!, search.Units.Length(3, 50), search.Units.Length(9, 225));
        foreach (var axis in LocalAxes.Both.Where(axis => !piled.Fields.Has(SideAlong(axis))))
        {
            var column = (2 * Math.Abs(group.Bounds.Centre[axis])) + piled.Fields.Get(axis == LocalAxis.Length ? ColumnH : ColumnB);
            var least = Math.Max(column, group.Bounds.Size[axis] + group.Diameter) + (2 * margin);
            piled = piled.With(SideAlong(axis), Math.Ceiling((least / step) - 1e-9) * step);
        }

        return piled;
    }

    /// <summary>Offers ever thicker caps, and says whether it stopped because their weight or their load was too much for the piles.</summary>
    private bool Offer(Member planned, bool mayAddPiles)
    {
        var usual = new SizeRange(search.Units.Length(22, 550), search.Units.Length(120, 3_000), search.Units.Length(2, 50));
        foreach (var thickness in search.Catalogue.Sizes(member.Fields.Find(H), SizingFields.H, usual))
        {
            var sized = member.Fields.Has(H) ? planned : planned.With(H, thickness);
            if (search.CostOf(sized) >= search.Bound)
            {
                return false;
            }

            if (mayAddPiles && IsOverloaded(sized))
            {
                return true;
            }

            foreach (var size in search.Catalogue.Bars(search.Units.Length(0.625, 16), search.Units.Length(1.41, 32)))
            {
                foreach (var ended in member.Fields.Has(BarEnds) ? [sized] : new[] { sized, sized.With(BarEnds, Hooked) })
                {
                    if (search.Climb(ended, [.. LocalAxes.Both.Select(axis => Bars(sized, axis, size))]) is not null)
                    {
                        break;
                    }
                }
            }
        }

        return false;
    }

    private bool IsOverloaded(Member sized)
    {
        var screening = search.Screen();
        new PileCapCheck(new(sized, GroupOf(sized.Fields)!, screening), screening).CheckPiles();
        if (screening.Passes)
        {
            return false;
        }

        search.Reject(screening.Objections, search.CostOf(sized), () => sized);
        search.Missed(Search.Worst(screening.Objections), () => sized);
        return true;
    }

    private Slot Bars(Member sized, LocalAxis axis, BarSize size)
    {
        var (field, breadth, spacings) = (
            BarsAlong(axis),
            sized.Fields.Get(SideAlong(axis.Across())),
            search.Catalogue.Spacings(search.Units.Length(18, 450))
        );
        var fewest = Math.Max(2, (int)(breadth / spacings[0]));
        List<Steel> counts =
        [
            .. Enumerable.Range(fewest, Math.Max(1, (int)(breadth / spacings[^1]) - fewest)).Select(count => new CountedBars(count, size)),
        ];
        return Slot.Of(member, field, counts, (Objection each) =>
            each.Bars == new FieldBars(field) && each.Wants(Changes.More | Changes.Closer, MemberPart.Bars)
        );
    }
}
