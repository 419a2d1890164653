using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>One way to fill a field, with what the objections to it speak of.</summary>
internal readonly record struct BarOption(Steel Steel, double Area, double Diameter, double Spacing);

/// <summary>
/// The choice of one field's bars, from options in order of cost. Each objection narrows what the next option must be, by as
/// much as its ratio suggests, so that a few trials do the work of a climb through them all. The rules alone pass a choice.
/// </summary>
internal sealed class BarChoice(Field<Steel> field, IReadOnlyList<BarOption> options, MemberPart part, Func<CheckedBars?, bool> isOwn)
{
    private const double Tolerance = 1e-6;
    private const double LeastStep = 1e-3;

    // Where Vc counts the tension steel at all, it grows as about its cube root, so a ratio of r asks for r³ times the area. A power a
    // little under 3 lands short of that rather than beyond it, and the next trial makes up the rest.
    private const double AreaForShear = 2.8;

    // A third of that cube root's 1/3: if heavier bars gained less, Vc has met a limit or does not count them.
    private const double LeastGainInShear = 0.1;

    // Beyond this ratio the steel would have to triple, and a thicker base is always cheaper.
    private const double MostShearForSteel = 1.5;

    private readonly HashSet<BarOption> _refused = [];

    private double _leastArea;
    private double _leastDiameter;
    private double _greatestDiameter = double.PositiveInfinity;
    private double _leastSpacing;
    private double _greatestSpacing = double.PositiveInfinity;
    private int _chosen;
    private (double Ratio, double Area)? _lastShear;

    /// <summary>Whether the field is left out until something objects.</summary>
    public bool IsDormant { get; set; }

    /// <summary>Whether larger bars were refused for want of length.</summary>
    public bool WasShortened { get; private set; }

    public bool Concerns(Objection objection) => isOwn(objection.Bars) && Wanted(objection) != Changes.None;

    public Member Apply(Member member) => IsDormant ? member : member.With(field, options[_chosen].Steel);

    /// <summary>
    /// Moves to the cheapest option that may answer some objections to the present one, and gives those that none can.
    /// </summary>
    public List<Objection> Answer(IEnumerable<Objection> objections)
    {
        if (IsDormant)
        {
            IsDormant = false;
            return [];
        }

        var (present, lastShear) = (options[_chosen], _lastShear);
        List<Objection> unanswered = [];
        foreach (var objection in objections.OrderByDescending(objection => objection.Ratio))
        {
            var before = (_leastArea, _leastDiameter, _greatestDiameter, _leastSpacing, _greatestSpacing);
            if (Narrow(objection, present, lastShear) && First() is { } next)
            {
                _chosen = next;
            }
            else
            {
                (_leastArea, _leastDiameter, _greatestDiameter, _leastSpacing, _greatestSpacing) = before;

                unanswered.Add(objection);
            }
        }

        return unanswered;
    }

    // A dowel's length is settled by the thickness, and no hook on the main bars or larger plan adds to it.
    public static bool IsAboutLength(Objection objection) => objection.Bars is BaseBars && objection.Wants(MemberPart.Anchorage);

    // In a check of dowels, plain "bars" are the dowels.
    private Changes Wanted(Objection objection) =>
        objection.Remedy.Cures[part] | (part == MemberPart.Dowels ? objection.Remedy.Cures[MemberPart.Bars] : Changes.None);

    private bool Narrow(Objection objection, BarOption present, (double Ratio, double Area)? lastShear)
    {
        var ratio = double.IsFinite(objection.Ratio) ? objection.Ratio : 1.25;

        // By how much the formulas show that something must change; where they do not, by the least step.
        double Factor(double power) => double.IsFinite(power) ? Math.Pow(ratio, 1 / power) : 1 + LeastStep;
        switch (Wanted(objection))
        {
            case Changes.Less:
                return false;
            case Changes.More when OneWayShear.IsOfTheConcrete(objection):
                return NarrowForShear(ratio, present, lastShear);
            case Changes.More:
                _leastArea = Math.Max(_leastArea, (present.Area * Factor(objection.Remedy.PowerOfArea)) - Tolerance);
                break;
            case Changes.Closer:
                _greatestSpacing = Math.Min(_greatestSpacing, (present.Spacing / Factor(objection.Remedy.PowerOfSpacing)) + Tolerance);
                break;
            case Changes.WiderSpaced:
                _leastSpacing = Math.Max(_leastSpacing, present.Spacing + Tolerance);
                break;
            case Changes.Larger:
                _leastDiameter = Math.Max(_leastDiameter, present.Diameter + Tolerance);
                break;
            case Changes.Smaller:
                _greatestDiameter = Math.Min(_greatestDiameter, present.Diameter - Tolerance);
                WasShortened |= IsAboutLength(objection);
                break;
            default:
                // Any of several changes may cure it, so only this option is ruled out.
                _refused.Add(present);
                break;
        }

        return true;
    }

    private bool NarrowForShear(double ratio, BarOption present, (double Ratio, double Area)? lastShear)
    {
        if (
            ratio > MostShearForSteel
            || (
                lastShear is { } last
                && present.Area > last.Area
                && ratio > last.Ratio * Math.Pow(last.Area / present.Area, LeastGainInShear)
            )
        )
        {
            return false;
        }

        _lastShear = _lastShear?.Area == present.Area ? _lastShear : (ratio, present.Area);
        _leastArea = Math.Max(_leastArea, (present.Area * Math.Pow(ratio, AreaForShear)) - Tolerance);
        return true;
    }

    private int? First()
    {
        for (var i = 0; i < options.Count; i++)
        {
            var (_, area, diameter, spacing) = options[i];
            if (
                area >= _leastArea
                && diameter >= _leastDiameter
                && diameter <= _greatestDiameter
                && spacing >= _leastSpacing
                && spacing <= _greatestSpacing
                && !_refused.Contains(options[i])
            )
            {
                return i;
            }
        }

        return null;
    }
}
