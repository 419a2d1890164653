using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The anchorage of a span's ties where the beam ends: over an end support, and at the tip of a cantilever.</summary>
internal sealed class TieAnchorage(FieldSet fields, DeepSpan span, Bearings bearings, Calculation calculation)
{
    private const string CheckId = "deep.anchorage";

    private readonly Beam _beam = span.Beam;
    private readonly string? _ends = fields.Find(DeepFields.TieEnds) ?? (span.Beam.Anchorage.IsHooked ? DeepFields.Hooked : null);

    public void Check(IEnumerable<Truss> trusses)
    {
        var ends = trusses.SelectMany(Ends).GroupBy(end => (end.Name, end.Bars));
        foreach (var (name, bars, available, combination) in ends.Select(alike => alike.MinBy(end => end.Available)))
        {
            var section = _beam.SectionWith(span.Face(bars.Place, bottom: true), span.Face(bars.Place, bottom: false));
            if (section.TensionFace(bars.Bottom).Area > 0)
            {
                Check(BarPlace.Of(section, bars.Bottom), available, new(name, combination) { Bars = bars });
            }
        }
    }

    private IEnumerable<(string Name, SpanFace Bars, double Available, string Combination)> Ends(Truss truss)
    {
        var (loaded, layout, cover) = (truss.Loaded, span.Layout, _beam.Material.Cover);
        var (region, support) = (loaded.Region, Place.Support(loaded.Region.Support));
        var seat = layout.Width(region.Support) + span.Extension - cover;
        var top = new SpanFace(span.TopBarsAt(region, loaded.Node), false);
        var isEnd = layout.EndAt(region.Support) is not null;
        if (truss.Bottom(0) > ShearSpan.Rounding)
        {
            // The tie leaves the extended nodal zone where the inner edge of the strut crosses it.
            var beyondFace = span.TieDepth(bottom: true) * (truss.Bottom(0) - truss.ChordAtSupport) / loaded.Shear;
            if (isEnd)
            {
                yield return ($"{support.Name}, bottom bars", new(span.BottomBarsAt(region), true), seat + beyondFace, loaded.Combination);
            }
            else
            {
                calculation.LeaveUnverified(
                    CheckId,
                    $"Run the bottom bars of {Place.Span(span.Index).Name} through {support.Name}, and develop them beyond it."
                );
            }
        }

        if (!loaded.Hogs)
        {
            yield break;
        }

        if (isEnd)
        {
            yield return ($"{support.Name}, top bars", top, seat, loaded.Combination);
        }

        if (!layout.IsCantilever(span.Index))
        {
            calculation.LeaveUnverified(CheckId, $"Run the top bars of {support.Name} past the loads near it, and develop them beyond.");
            yield break;
        }

        foreach (var strut in truss.Diagonals)
        {
            if (strut.Load is { } load && span.BearingOf(load, bearings) is { } length)
            {
                var available =
                    span.RoomToTip(load.X, length) + length - cover + (span.TieDepth(bottom: false) * strut.Thrust / strut.Shear);
                yield return ($"{Place.Span(span.Index).Name}, top bars at the tip", top, available, loaded.Combination);
            }
        }
    }

    private void Check(BarPlace place, double available, At at)
    {
        if (_ends == DeepFields.Plates)
        {
            calculation.LeaveUnverified(CheckId, "Design the plates that anchor the ties, and their fixing to the bars, for fy.");
            return;
        }

        var anchorage = _beam.Anchorage.Development;
        bool Fits(bool isHooked) => calculation.WouldPass(trial => anchorage.CheckTie(trial, place, available, isHooked, at));
        var isHooked = _ends == DeepFields.Hooked || (_ends is null && calculation.IsReported && !Fits(isHooked: false));
        anchorage.CheckTie(calculation, place, available, isHooked, at);
        if (isHooked && _ends is null && Fits(isHooked: true))
        {
            calculation.AskFor("Straight bars are too short to anchor the tie, and hooks would do: give 'tieEnds'.", at);
        }
    }
}
