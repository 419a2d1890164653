using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Members.Footings;

/// <summary>One way to fill a field, with what the objections to it speak of.</summary>
internal readonly record struct BarOption(Steel Steel, double Area, double Diameter, double Spacing);

/// <summary>
/// The choice of one field's bars, from options in order of cost. Each objection narrows what the next option must be, by as
/// much as its ratio suggests, so that a few trials do the work of a climb through them all. The rules alone pass a choice.
/// </summary>
internal sealed class BarChoice(Field<Steel> field, IReadOnlyList<BarOption> options, Func<Objection, bool> concerns)
{
    private const double Tolerance = 1e-6;

    private double _leastArea;
    private double _greatestDiameter = double.PositiveInfinity;
    private double _leastSpacing;
    private double _greatestSpacing = double.PositiveInfinity;
    private int _chosen;
    private (double Ratio, double Area)? _lastShear;

    /// <summary>Whether the field is left out until something objects.</summary>
    public bool IsDormant { get; set; }

    /// <summary>Whether larger bars were refused for want of length.</summary>
    public bool WasShortened { get; private set; }

    public bool Concerns(Objection objection) => concerns(objection);

    public Member Apply(Member member) => IsDormant ? member : member.With(field, options[_chosen].Steel);

    /// <summary>
    /// Moves to the cheapest option that may answer some objections to the present one, and gives those that none can.
    /// </summary>
    public List<Objection> SolvedCase(IEnumerable<Objection> objections)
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
            var before = (_leastArea, _greatestDiameter, _leastSpacing, _greatestSpacing);
            if (Narrow(objection, present, lastShear) && First() is { } next)
            {
                _chosen = next;
            }
            else
            {
                (_leastArea, _greatestDiameter, _leastSpacing, _greatestSpacing) = before;
                unanswered.Add(objection);
            }
        }

        return unanswered;
    }

    // A dowel's length is settled by the thickness, and no hook on the main bars or larger plan adds to it.
    public static bool IsAboutLength(Objection objection) =>
        objection.IsAbout("development.tension", "development.hook")
        && objection.Case?.EndsWith("dowels", StringComparison.Ordinal) == false;

    private bool Narrow(Objection objection, BarOption present, (double Ratio, double Area)? lastShear)
    {
        var ratio = double.IsFinite(objection.Ratio) ? objection.Ratio : 1.25;
        if (objection.IsAbout("development.confinement", "bars.min-spacing", "dowels.min-spacing"))
        {
            _leastSpacing = Math.Max(_leastSpacing, present.Spacing + Tolerance);
        }
        else if (objection.IsAbout("development."))
        {
            _greatestDiameter = Math.Min(_greatestDiameter, present.Diameter - Tolerance);
            WasShortened |= IsAboutLength(objection);
        }
        else if (objection.IsAbout("bars.max-spacing", "shrinkage.max-spacing"))
        {
            _greatestSpacing = Math.Min(_greatestSpacing, (present.Spacing / ratio) + Tolerance);
        }
        else if (objection.IsAbout("shear.strength"))
        {
            // Steel helps shear in some rule sets only, and slowly. Where more of it has done nothing, no more is tried.
            if (
                ratio > 1.5
                || (lastShear is { } last && present.Area > last.Area && ratio > last.Ratio * Math.Pow(last.Area / present.Area, 0.1))
            )
            {
                return false;
            }

            _lastShear = _lastShear?.Area == present.Area ? _lastShear : (ratio, present.Area);
            _leastArea = Math.Max(_leastArea, (present.Area * Math.Pow(ratio, 2.8)) - Tolerance);
        }
        else if (objection.IsAbout("flexure.min-strain"))
        {
            return false;
        }
        else
        {
            _leastArea = Math.Max(_leastArea, (present.Area * ratio) - Tolerance);
        }

        return true;
    }

    private int? First()
    {
        for (var i = 0; i < options.Count; i++)
        {
            var (_, area, diameter, spacing) = options[i];
            if (area >= _leastArea && diameter <= _greatestDiameter && spacing >= _leastSpacing && spacing <= _greatestSpacing)
            {
                return i;
            }
        }

        return null;
    }
}
