using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Struts;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The length on which a point load bears, and the width of that bearing and of the supports.</summary>
internal readonly record struct Bearings(double Length, double Width);

/// <summary>How far each chord's axis lies from its face.</summary>
internal readonly record struct Chords(double Bottom, double Top);

/// <summary>Marks, for the sizer, the checks of the concrete of a truss, and those among them that are under a load.</summary>
internal sealed record TrussNode(bool IsUnderLoad) : CheckedBars;

/// <summary>The checks of the struts, nodes and ties of one span's trusses.</summary>
internal sealed class TrussCheck(DeepSpan span, Bearings bearings, Chords chords, Calculation calculation)
{
    private static readonly TrussNode OverSupport = new(IsUnderLoad: false);
    private static readonly TrussNode UnderLoad = new(IsUnderLoad: true);

    private readonly double _width = span.Beam.Width;

    public StrutAndTie Parts { get; } = new(calculation, span.Beam.Material);

    /// <summary>Checks each truss, until the concrete's ratio passes one beyond which it is of no interest.</summary>
    public TrussCheck Run(double limit = double.PositiveInfinity)
    {
        foreach (var truss in span.Trusses(chords).TakeWhile(_ => Parts.ConcreteRatio <= limit))
        {
            var web = span.WebSteel(truss.Loaded.Region);
            Parts.CheckAngle(truss.Diagonals.Min(strut => strut.Angle), At(truss, "flattest strut"));
            CheckSupport(truss, web);
            CheckChords(truss);
            foreach (var strut in truss.Diagonals)
            {
                CheckHead(truss, strut, web);
            }
        }

        return this;
    }

    private At At(Truss truss, string part, CheckedBars? bars = null) =>
        new(calculation.IsReported ? $"{span.Name(truss.Loaded.Region)}, {part}" : null, truss.Loaded.Combination) { Bars = bars };

    // The struts that meet over the support are resolved into one.
    private void CheckSupport(Truss truss, WebSteel web)
    {
        var (loaded, layout) = (truss.Loaded, span.Layout);
        var (behind, beyond) = (truss.ChordAtSupport, truss.Bottom(0));
        var (thrust, ties) = (beyond - behind, beyond > ShearSpan.Rounding ? 1 : 0);
        var room = layout.EndAt(loaded.Region.Support) is null ? double.PositiveInfinity : span.Extension;
        var areas = BearingAreas.Of(layout.Width(loaded.Region.Support), bearings.Width, Math.Min(room, (_width - bearings.Width) / 2));
        var height = loaded.Hogs ? 2 * chords.Bottom * Share(thrust, -behind) : 2 * span.TieDepth(bottom: true);
        Parts.CheckNode(loaded.Shear, loaded.Bearing * bearings.Width, ties, areas, At(truss, "bearing of the support", OverSupport));
        if (thrust > ShearSpan.Rounding)
        {
            Parts.CheckNode(thrust, height * bearings.Width, ties, areas, At(truss, "back of the support's node", OverSupport));
        }

        var end = StrutEnd.Of(loaded.Shear, thrust, loaded.Bearing, height, bearings.Width, areas);
        Parts.CheckStrut(end, web, At(truss, "strut at the support", OverSupport));
    }

    private void CheckChords(Truss truss)
    {
        var (bottom, top) = (truss.Bottom(truss.Length), truss.Top(truss.Length));
        if (truss.Loaded.Sags)
        {
            Parts.CheckChord(-top, 2 * chords.Top * _width, At(truss, "top chord", OverSupport));
        }

        if (truss.Loaded.Hogs)
        {
            Parts.CheckChord(-truss.ChordAtSupport, 2 * chords.Bottom * _width, At(truss, "bottom chord", OverSupport));
        }

        if (truss.Loaded.Sags)
        {
            CheckTie(truss, bottom, Place.Span(span.Index), bottom: true);
        }

        if (span.BottomBarsAt(truss.Loaded.Region) is { IsSupport: true } support && truss.Bottom(0) > ShearSpan.Rounding)
        {
            CheckTie(truss, truss.Bottom(0), support, bottom: true);
        }

        foreach (var head in truss.Diagonals.Select(strut => strut.Head).Append(0).Where(_ => truss.Loaded.Hogs))
        {
            if (truss.TopBefore(head) is > ShearSpan.Rounding and var force)
            {
                CheckTie(truss, force, span.TopBarsAt(truss.Loaded.Region, truss.X(head)), bottom: false);
            }
        }
    }

    private void CheckTie(Truss truss, double force, Place place, bool bottom)
    {
        var area = span.Face(place, bottom).Area;
        Parts.CheckTie(
            force,
            area,
            At(
                truss,
                bottom && !place.IsSupport ? "bottom bars" : $"{(bottom ? "bottom" : "top")} bars of {place.Name}",
                new SpanFace(place, bottom)
            )
        );
        if (calculation.IsReported && place.IsSupport != bottom)
        {
            calculation.NeedSteel(new(place.Name), area, (less, trial) =>
                new StrutAndTie(trial, span.Beam.Material).CheckTie(force, less, default)
            );
        }
    }

    private void CheckHead(Truss truss, Diagonal strut, WebSteel web)
    {
        var (inner, isTied) = (truss.Top(strut.Head), truss.TopBefore(strut.Head) > ShearSpan.Rounding);
        var height = inner < -ShearSpan.Rounding ? 2 * chords.Top : 2 * span.TieDepth(bottom: false);
        if (strut.Load is not { } load)
        {
            var (from, to) = (truss.X(strut.Head - (truss.Panel / 2)), truss.X(strut.Head + (truss.Panel / 2)));
            Parts.CheckStirrupTie(strut.Shear, span.StirrupsBetween(from, to), At(truss, "stirrups"));
        }
        else if (span.BearingOf(load, bearings) is { } length)
        {
            var areas = BearingAreas.Of(length, bearings.Width, Math.Min(span.RoomToTip(load.X, length), (_width - bearings.Width) / 2));
            var place = calculation.IsReported ? $"load at {load.X.Text(Measure.Span, calculation.Units)}" : "";
            height *= Share(strut.Thrust, Math.Max(-inner, 0));
            var ties = isTied ? 1 : 0;
            Parts.CheckNode(load.Whole, length * bearings.Width, ties, areas, At(truss, $"bearing of the {place}", UnderLoad));
            Parts.CheckNode(strut.Thrust, height * bearings.Width, ties, areas, At(truss, $"back of the node of the {place}", UnderLoad));
            var end = StrutEnd.Of(strut.Shear, strut.Thrust, length * load.Force / load.Whole, height, bearings.Width, areas);
            Parts.CheckStrut(end, web, At(truss, $"strut at the {place}", UnderLoad));
        }

        // Between the ties of stirrups the struts spread over a whole panel.
        if (strut.Load is null)
        {
            var lifted = truss.Diagonals.Where(other => other.Foot == strut.Head).ToList();
            var end = StrutEnd.Of(strut.Shear, lifted.Sum(other => other.Thrust), truss.Panel, 0, _width, BearingAreas.None);
            Parts.CheckStrut(end, web, At(truss, "strut at the stirrups", OverSupport));
        }
    }

    // A strut has only its share of a chord that others press on too. Those pass beside a bearing that is narrower than the web.
    private double Share(double thrust, double chord) => chord > 0 ? Math.Min(1, thrust / chord * _width / bearings.Width) : 1;
}
