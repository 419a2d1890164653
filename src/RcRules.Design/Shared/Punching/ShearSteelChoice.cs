using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Shared.Punching.ConnectionFields;

namespace RcRules.Design.Shared.Punching;

/// <summary>One size of stud or stirrup that a sizer may put around a column, with the choices of how to lay it out.</summary>
internal sealed class ShearSteelChoice(FieldSet size, UnitSystem units)
{
    private const int MostRings = 30;
    private const int MostLines = 12;

    private static readonly (double Inches, double Millimetres)[] UsualStuds = [(0.375, 10), (0.5, 12), (0.625, 16), (0.75, 20)];

    public bool IsStuds => size.Has(Diameter);

    /// <summary>
    /// Has a sizer offer its candidates with no shear steel. While none passes, it offers them again with studs of each usual size, and
    /// then with stirrups, since a rule set may give studs no credit.
    /// </summary>
    public static void OfferAsNeeded(Search search, bool mayAdd, Action<IReadOnlyList<ShearSteelChoice?>> offer)
    {
        offer([null]);
        IEnumerable<FieldSet>[] kinds =
        [
            UsualStuds.Select(stud => FieldSet.Empty.With(Diameter, search.Units.Length(stud.Inches, stud.Millimetres))),
            search.Catalogue.StirrupBars.Select(bar => FieldSet.Empty.With(Size, bar)),
        ];
        foreach (var sizes in kinds.TakeWhile(_ => mayAdd && search.Passing.Count == 0))
        {
            offer([.. sizes.Select(each => new ShearSteelChoice(each, search.Units))]);
        }
    }

    /// <summary>Whether there is any at a support, and then its spacing, lines and rings.</summary>
    public IEnumerable<Slot> Slots(
        int support,
        Xy column,
        double thickness,
        BarSize topBar,
        Func<Member, FieldSet?> read,
        Func<Member, FieldSet, Member> write
    )
    {
        bool IsHere(Objection objection) => objection.Bars == new ConnectionSteel(support);
        static bool IsOfReach(Objection objection) =>
            objection.Remedy.Topic == "slab-outer-section" || objection.Wants(Changes.Larger, MemberPart.Anchorage);
        static bool WantsMore(Objection objection) => !IsOfReach(objection) && objection.Wants(Changes.More, MemberPart.Stirrups);
        Slot Of(int count, Func<FieldSet, int, FieldSet> apply, Func<Objection, bool> cures) =>
            new(
                count,
                (member, i) => read(member) is { } steel ? write(member, apply(steel, i)) : member,
                each => IsHere(each) && cures(each)
            );

        var (step, depth) = (units.Length(0.25, 5), thickness - topBar.Diameter - units.Length(0.75, 20));
        double Rounded(double length) => Math.Max(1, Math.Floor((length / step) + 1e-6)) * step;
        var widest = Rounded(0.75 * depth);
        var spacings = Math.Max(1, 1 + (int)Math.Round((widest - Math.Max(units.Length(2.5, 60), 0.3 * depth)) / step));
        FieldSet Spaced(FieldSet steel, double spacing) => steel.With(First, Rounded(spacing * 2 / 3)).With(Spacing, spacing);
        FieldSet Lined(FieldSet steel, int gaps)
        {
            int Lines(double side) => 1 + (int)Math.Ceiling((gaps * side / Math.Max(column.X, column.Y)) - 1e-6);
            return steel.With(IsStuds ? RailsH : LegsH, Lines(column.X)).With(IsStuds ? RailsB : LegsB, Lines(column.Y));
        }

        return
        [
            new(2, (member, i) => i == 0 ? member : write(member, size), each => IsHere(each) && WantsMore(each)),
            Of(
                spacings,
                (steel, i) => Spaced(steel, Rounded(widest - (i * step))),
                each => WantsMore(each) || each.Wants(Changes.Closer, MemberPart.Stirrups)
            ),
            Of(MostRings, (steel, i) => steel.With(Rings, i + 2), IsOfReach),
            Of(MostLines, (steel, i) => Lined(steel, i + 1), each => WantsMore(each) || each.Wants(Changes.More, MemberPart.Legs)),
        ];
    }
}
