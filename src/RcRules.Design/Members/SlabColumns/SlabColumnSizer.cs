using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Punching;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.SlabColumns.SlabColumnFields;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Members.SlabColumns;

/// <summary>Offers connections, thinnest first. Shear steel is offered only where no thickness that may be chosen does without it.</summary>
internal sealed class SlabColumnSizer(Member member, Search search)
{
    private readonly SlabSupport _support = SupportOf(member.Fields);

    public void Size() => ShearSteelChoice.OfferAsNeeded(search, mayAdd: ShearSteelOf(member.Fields) is null, Offer);

    private void Offer(IReadOnlyList<ShearSteelChoice?> choices)
    {
        var usual = new SizeRange(search.Units.Length(5, 130), search.Units.Length(24, 600), search.Units.Length(0.5, 10));
        var sizes = search.Catalogue.Bars(search.Units.Length(0.5, 12), search.Units.Length(1, 25));
        var sags = LoadsOf(member.Fields).Exists(load => LocalAxes.Both.Any(axis => _support.HasEdge(axis) && load[axis] < 0));
        foreach (var thickness in search.Catalogue.Sizes(member.Fields.Find(H), SizingFields.H, usual))
        {
            var sized = member.Fields.Has(H) ? member : member.With(H, thickness);
            if (search.CostOf(sized) >= search.Bound)
            {
                return;
            }

            foreach (var size in member.Fields.Has(Top) && (!sags || member.Fields.Has(Bottom)) ? sizes.Take(1) : sizes)
            {
                List<Steel> bars = [.. search.Catalogue.SpacedBars([size], search.Units.Length(18, 450))];
                Slot Bars(Field<Steel> field) =>
                    Slot.Of(member, field, bars, each =>
                        each.Bars == new FieldBars(field) && each.Wants(Changes.More | Changes.Closer, MemberPart.Bars)
                    );
                foreach (var choice in choices)
                {
                    var field = choice is { IsStuds: true } ? Studs : SlabColumnFields.Stirrups;
                    search.Climb(
                        sized,
                        [
                            Bars(Top),
                            sags ? Bars(Bottom) : Slot.Fixed,
                            SlabSections.CoreBarsSlot(member),
                            .. choice?.Slots(
                                0,
                                _support.Column,
                                thickness,
                                size,
                                each => each.Fields.Find(field),
                                (each, steel) => each.With(field, steel)
                            )
                                ?? [],
                        ]
                    );
                }
            }
        }
    }
}
