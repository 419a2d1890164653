using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.CouplingBeams.CouplingFields;

namespace RcRules.Design.Members.CouplingBeams;

/// <summary>Chooses a coupling beam's diagonals and hoops: around the whole section, or where that will not do, around each group.</summary>
internal sealed class CouplingSizer(Member member, Search search)
{
    private const int MostInLayer = 5;

    private readonly FieldSet _fields = member.Fields;

    public void Run()
    {
        var units = search.Units;
        Offer(member, units.Length(8, 200));
        if (search.Passing.Count > 0 || _fields.Has(CageWidth))
        {
            return;
        }

        var step = units.Length(1, 25);
        foreach (var share in (double[])[0.5, 0.6, 0.7])
        {
            var width = Math.Ceiling(share * _fields.Get(B) / step) * step;
            Offer(member.With(CageWidth, width).With(CageDepth, units.Length(9, 225)), units.Length(14, 350));
        }
    }

    // The legs start as close as is usual. More of them are tried beside closer hoops.
    private void Offer(Member start, double usualPitch)
    {
        var (units, catalogue, hasCages) = (search.Units, search.Catalogue, start.Fields.Has(CageWidth));
        List<Steel> diagonals =
        [
            .. catalogue
                .Bars(units.Length(0.625, 16), units.Length(1.41, 36))
                .SelectMany(bar => Enumerable.Range(2, MostInLayer - 1).Select(count => new CountedBars(2 * count, bar)))
                .OrderBy(bars => bars.Area),
        ];
        var light = catalogue.SpacedBars(catalogue.HoopBars, units.Length(12, 300));
        foreach (var pitch in (double[])[usualPitch, 0.75 * usualPitch, 0.5 * usualPitch])
        {
            Member WithLegs(Member beam, Field<int> field, double side) =>
                _fields.Has(field) || (int)(side / pitch) is not (> 0 and var count) ? beam : beam.With(field, count);
            var inside = hasCages ? 0 : 2 * _fields.Get(MaterialFields.Cover, units.Length(1.5, 40));
            var legged = WithLegs(
                WithLegs(start, CrossTiesB, start.Fields.Get(CageWidth, _fields.Get(B)) - inside),
                CrossTiesH,
                start.Fields.Get(CageDepth, _fields.Get(H)) - inside
            );
            var outer = hasCages ? OuterSteel(legged, light) : legged;
            search.Climb(
                outer,
                Slot.Of(outer, Diagonals, diagonals, objection => objection.WantsMoreSteel || objection.Remedy == Remedy.OtherCandidate),
                Slot.Of(outer, Hoops, catalogue.SpacedBars(catalogue.HoopBars, units.Length(6, 150)), objection =>
                    objection.Wants(MemberPart.Stirrups)
                )
            );
        }
    }

    /// <summary>The lightest stirrups and side bars that pass, which nothing else in the beam affects.</summary>
    private Member OuterSteel(Member beam, IReadOnlyList<SpacedBars> options)
    {
        Member With(SpacedBars bars) =>
            beam with
            {
                Fields = beam.Fields.Over(FieldSet.Empty.With(CouplingFields.Stirrups, bars).With(Skin, bars)),
            };
        bool WillDo(SpacedBars bars)
        {
            var screening = search.Screen();
            var smallest = search.Catalogue.HoopBars[0];
            var whole = With(bars).With(Diagonals, new CountedBars(4, smallest)).With(Hoops, new(smallest, bars.Spacing));
            screening.CheckMember(MemberTypes.Of(whole), whole);
            return !screening.Objections.Any(objection => objection.WantsSkin);
        }

        return With(options.FirstOrDefault(WillDo) ?? options[^1]);
    }
}
