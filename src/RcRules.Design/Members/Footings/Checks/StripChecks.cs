using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;

namespace RcRules.Design.Members.Footings;

/// <summary>Bending of both faces, one-way shear and the development of the bars, along one strip.</summary>
internal sealed class StripChecks
{
    private const string Plain = "footing-plain";

    // A moment this small, in N·mm per mm of breadth, is rounding.
    private const double Noise = 1;

    private readonly ConcreteChecks _checks;
    private readonly Strip _strip;
    private readonly Section _section;
    private readonly double _shearDistance;
    private readonly IReadOnlyList<StripActions> _actions;

    public StripChecks(ConcreteChecks checks, Strip strip)
    {
        (_checks, _strip, _section) = (checks, strip, checks.Bars.SectionOf(strip));
        var depth =
            _section.Top.Area > 0 && Footing.Supports.Count > 1
                ? Math.Min(_section.Depth(true), _section.Depth(false))
                : _section.Depth(true);
        _shearDistance = Footing.Distances(depth)["shearDistance"];
        _actions = Footing.Actions(strip, _shearDistance);
    }

    /// <summary>The greatest sagging moment.</summary>
    public double Sagging => _actions.Count == 0 ? 0 : _actions.Max(actions => actions.Sagging.Value);

    private Footing Footing => _checks.Footing;

    private Calculation Calculation => _checks.Calculation;

    public void Check()
    {
        if (_actions.Count == 0)
        {
            return;
        }

        if (_strip.Use.HasFlag(StripUse.Bending))
        {
            CheckBottom();
            CheckTop();
            CheckMissedActions();
        }

        if (_strip.Use.HasFlag(StripUse.Shear))
        {
            CheckShear();
            CheckShearWithTension();
        }
    }

    /// <summary>Develops the bottom bars, at some spacing, beyond the greatest moment and beyond the outermost faces.</summary>
    public void DevelopBottom(double? spacing)
    {
        var (first, last) = (Greatest(actions => actions.FirstFace), Greatest(actions => actions.LastFace));
        var longer = Math.Max(ToEdge(first.Position), ToEdge(last.Position));

        // Under an edge column, the stub beside it is no reason to refuse bars that run on under the column.
        bool IsStub(Peak peak) => ToEdge(peak.Position) < longer - 1e-6 && ToEdge(peak.Position) <= Footing.Thickness / 2;
        var hasCantileversOnly = Footing.Supports.Count == 1;
        Develop(
            true,
            spacing,
            new[] { Greatest(actions => actions.Sagging), first, last }
                .Where(peak => peak.Value > 0 && ((hasCantileversOnly && !IsStub(peak)) || Cracks(peak)))
                .ToList()
        );
    }

    private void CheckBottom()
    {
        foreach (var actions in Calculation.Governing(_actions, each => each.Sagging.Value))
        {
            ShowCantilever(actions);
            SlabStrip.CheckBending(
                Calculation,
                _checks.Material,
                _section,
                actions.Sagging.Value,
                _checks.At(_strip, bottom: true, actions.SoilReaction)
            );
        }

        DevelopBottom(_section.Bottom.Spacing);
    }

    private void CheckTop()
    {
        foreach (var actions in Calculation.Governing(_actions, each => each.Hogging.Value).Where(actions => actions.Hogging.Value > 0))
        {
            if (_section.Top.Area > 0)
            {
                SlabStrip.CheckBending(
                    Calculation,
                    _checks.Material,
                    _section,
                    -actions.Hogging.Value,
                    _checks.At(_strip, bottom: false, actions.SoilReaction)
                );
            }
            else
            {
                Calculation.Check(Plain, PlainFacts(actions.Hogging.Value, 0), _checks.At(_strip, bottom: false, actions.SoilReaction));
            }
        }

        if (_section.Top.Area > 0 && Greatest(actions => actions.Hogging) is { Value: > 0 } peak && Cracks(peak))
        {
            Develop(false, _section.Top.Spacing, [peak]);
        }
    }

    // Twist adds to the moment at both faces, as Wood and Armer have it. Tension asks no more steel than its moment about a face would.
    // Both are estimates, so the report keeps the strip's own moments, and a search just makes the base strong enough.
    private void CheckMissedActions()
    {
        if (Footing.Supports.Count == 1 || !Calculation.Covers(UnstatedInput.Topic))
        {
            return;
        }

        double Twist(StripActions actions) => Footing is { Type: Mat, IsRigid: true } ? MissedActions.Twist(actions.SoilReaction) : 0;
        double Tension(StripActions actions) =>
            MissedActions.Tension(actions.SoilReaction.BaseLoad, _strip.LocalAxis) * Footing.Thickness / 2;
        List<(StripActions Actions, double Extra)> cases = [.. _actions.Select(each => (each, Twist(each) + Tension(each)))];
        if (cases.TrueForAll(each => each.Extra < Noise))
        {
            return;
        }

        void CheckStrength(Calculation on, double breadth)
        {
            var sagging = cases.Max(each => each.Actions.Sagging.Value + (each.Extra * breadth));
            var hogging = cases.Max(each => each.Actions.Hogging.Value + (each.Extra * breadth));
            Flexure.Check(on, _checks.Material, _section, sagging, _checks.At(_strip, bottom: true));
            if (_section.Top.Area > 0)
            {
                Flexure.Check(on, _checks.Material, _section, -hogging, _checks.At(_strip, bottom: false));
            }
            else
            {
                on.Check(Plain, PlainFacts(hogging, 0), _checks.At(_strip, bottom: false));
            }
        }

        if (!Calculation.IsReported)
        {
            CheckStrength(Calculation, _strip.Breadth);
        }
        else if (
            !Calculation.WouldPass(trial => CheckStrength(trial, _strip.Breadth)) && Calculation.WouldPass(trial => CheckStrength(trial, 0))
        )
        {
            Calculation.AskFor(
                _actions.Max(Twist) > _actions.Max(Tension)
                    ? "The loads twist the mat, and this strip does not pass with the mean twist added to its moments: give 'soil.subgradeModulus'."
                    : "The supports' shears pull the base apart, and this strip may not carry that tension with its moments: add bars.",
                _checks.At(_strip, bottom: true)
            );
        }
    }

    private void CheckShear()
    {
        var section = _checks.Bars.MeanSectionOf(_strip);
        foreach (var actions in Calculation.Governing(_actions, each => each.SaggingShear.Value))
        {
            ShowCantilever(actions);
            var peak = actions.SaggingShear;
            SlabStrip.CheckShear(
                Calculation,
                _checks.Material,
                section,
                new(peak.Value, Math.Max(1, peak.Moment)),
                _checks.At(_strip, bottom: true, actions.SoilReaction)
            );
        }

        foreach (
            var actions in Calculation.Governing(_actions, each => each.HoggingShear.Value).Where(actions => actions.HoggingShear.Value > 0)
        )
        {
            var (peak, at) = (actions.HoggingShear, _checks.At(_strip, bottom: false, actions.SoilReaction));
            if (section.Top.Area > 0)
            {
                SlabStrip.CheckShear(Calculation, _checks.Material, section, new(peak.Value, peak.Moment), at);
            }
            else
            {
                Calculation.Check(Plain, PlainFacts(0, peak.Value), at);
            }
        }
    }

    // Tension along a base takes shear strength from its concrete. It is an estimate, so the report keeps the shear without it.
    private void CheckShearWithTension()
    {
        double Tension(StripActions actions) => MissedActions.Tension(actions.SoilReaction.BaseLoad, _strip.LocalAxis);
        if (Footing.Supports.Count == 1 || !Calculation.Covers(UnstatedInput.Topic) || _actions.All(actions => Tension(actions) == 0))
        {
            return;
        }

        var (section, at) = (_checks.Bars.MeanSectionOf(_strip), _checks.At(_strip, bottom: true));
        void CheckStrength(Calculation on, double breadth)
        {
            foreach (var actions in _actions)
            {
                var (sagging, hogging, axial) = (actions.SaggingShear, actions.HoggingShear, -Tension(actions) * breadth);
                SlabStrip.CheckShear(on, _checks.Material, section, new(sagging.Value, Math.Max(1, sagging.Moment), axial), at);
                if (section.Top.Area > 0)
                {
                    SlabStrip.CheckShear(on, _checks.Material, section, new(hogging.Value, hogging.Moment, axial), at);
                }
            }
        }

        Calculation.HoldToWorst(
            trial => CheckStrength(trial, _strip.Breadth),
            trial => CheckStrength(trial, 0),
            "The supports' shears pull the base apart, and this strip may not carry its shear with that tension: make it thicker.",
            at
        );
    }

    private void Develop(bool bottom, double? spacing, List<Peak> peaks)
    {
        if (peaks.Count == 0)
        {
            return;
        }

        var cover = _checks.Material.Cover;
        var place = BarPlace.Of(_section, bottom) with
        {
            Cover = cover,
            Spacing = spacing,
            SideCover = Footing.Type.IsStrip ? _strip.Breadth : cover,
            SteelRatio = _checks.Fields.Has(DevelopmentFields.Options)
                ? Math.Min(1, peaks.Max(peak => peak.Value) / Flexure.Capacity(Calculation, _checks.Material, _section, bottom))
                : 1,
        };
        var (available, at) = (peaks.Min(peak => ToEdge(peak.Position)) - cover, _checks.At(_strip, bottom));
        if (_checks.Bars.IsHooked)
        {
            _checks.Anchorage.CheckHook(Calculation, place, available, at);
        }
        else
        {
            _checks.Anchorage.CheckStraight(Calculation, place, available, at);
        }
    }

    private bool Cracks(Peak peak)
    {
        var cracks = peak.Value > Calculation.Provisions(Plain).Screen(PlainFacts(0, 0))["phiMnPlain"];
        if (!cracks)
        {
            Calculation.Assume(
                "Bars need no development at a stub, at the top or under several supports where plain concrete would " + "carry the moment."
            );
        }

        return cracks;
    }

    // Under an even pressure the statics is the textbook's, and a check whose demand is the same shows that arithmetic.
    private void ShowCantilever(StripActions actions)
    {
        if (
            Calculation.IsReported
            && Footing.Supports.Count == 1
            && actions.SoilReaction.BaseLoad.Applied is { Moment.Norm: < 1e-3 } applied
        )
        {
            Calculation.Values(
                "footing-cantilever",
                _checks
                    .Material.Facts()
                    .Set("PuBase", applied.Force)
                    .Set("planLength", Footing.Plan.Size.X)
                    .Set("planWidth", Footing.Plan.Size.Y)
                    .Set("bCantilever", _strip.Breadth)
                    .Set("overhang", ToEdge(actions.FirstFace.Position))
                    .Set("xShear", _shearDistance)
            );
        }
    }

    private Facts PlainFacts(double moment, double shear) =>
        _checks.Material.Facts().Set("Mu", moment).Set("Vu", shear).Set("bw", _strip.Breadth).Set("h", Footing.Thickness);

    private Peak Greatest(Func<StripActions, Peak> peak) => _actions.Select(peak).DefaultIfEmpty().MaxBy(each => each.Value);

    private double ToEdge(double position) => (Footing.Plan.Size[_strip.LocalAxis] / 2) - Math.Abs(position);
}
