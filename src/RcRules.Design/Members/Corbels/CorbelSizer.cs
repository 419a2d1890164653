using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Corbels.CorbelFields;

namespace RcRules.Design.Members.Corbels;

/// <summary>Offers corbels, shallowest first, each with its fewest bars and its shortest bearing.</summary>
internal sealed class CorbelSizer(Member member, Search search)
{
    private const int MostBars = 12;

    private readonly double _step = search.Units.Length(1, 25);

    public void Size()
    {
        var usual = new SizeRange(search.Units.Length(8, 200), search.Units.Length(48, 1_200), _step);
        var cover = new Material(member, search.NewScreening(), Role.Beam).Cover;
        foreach (var depth in search.Catalogue.Sizes(member.Fields.Find(H), SizingFields.H, usual))
        {
            var sized = member.Fields.Has(H) ? member : member.With(H, depth);
            if (search.CostOf(sized) >= search.Bound)
            {
                return;
            }

            foreach (var main in Sizes(Top, search.Catalogue.Bars(search.Units.Length(0.5, 12), search.Units.Length(1.27, 32))))
            {
                foreach (var link in Sizes(CorbelFields.Stirrups, search.Catalogue.StirrupBars))
                {
                    search.Climb(
                        sized,
                        Slot.Of(member, Top, Counts(main), each => each.WantsMoreSteel),
                        Slot.Of(member, CorbelFields.Stirrups, Counts(link), each => each.Wants(Changes.More, MemberPart.Stirrups)),
                        Bearing(cover + main.Diameter)
                    );
                }
            }
        }
    }

    private static List<Steel> Counts(BarSize size) => [.. Enumerable.Range(2, MostBars - 1).Select(count => new CountedBars(count, size))];

    private IReadOnlyList<BarSize> Sizes(Field<Steel> field, IReadOnlyList<BarSize> stock) =>
        member.Fields.LayerOf(field) is { } given ? [given.Largest] : stock;

    /// <summary>Ever longer bearings, each with the least projection that leaves some room in front of it.</summary>
    private Slot Bearing(double inFront)
    {
        var (fields, shortest) = (member.Fields, Math.Min(3 * _step, 2 * member.Fields.Get(Av)));
        Member Apply(Member candidate, int i)
        {
            var length = fields.Get(BearingLength, shortest + (i * _step));
            var projection = Math.Ceiling(((fields.Get(Av) + (length / 2) + inFront) / _step) + 1e-9) * _step;
            candidate = fields.Has(BearingLength) ? candidate : candidate.With(BearingLength, length);
            return fields.Has(Projection) ? candidate : candidate.With(Projection, projection);
        }

        var count = fields.Has(BearingLength) ? 1 : 1 + (int)((((2 * fields.Get(Av)) - shortest) / _step) + 1e-9);
        return new(count, Apply, each => each.Wants(Changes.Larger, MemberPart.Plan));
    }
}
