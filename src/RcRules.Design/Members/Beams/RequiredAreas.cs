using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The steel that the rules require of a beam's section for one action alone, as areas, at a given depth and whatever its bars.</summary>
internal sealed class RequiredAreas
{
    // The search for an area starts from this many times what the action needs at the steel's full strength.
    private const double Ample = 3;

    private readonly Screening _screening;
    private readonly Beam _beam;
    private readonly double _depth;
    private readonly double _stirrupInset;

    public RequiredAreas(Member member, double depth, Screening screening)
    {
        var bare = member.Fields.Without(SectionFields.Stirrups).Without(Shared.Spans.BarAnchorage.Lengths);
        (_screening, _depth) = (screening, depth);
        _beam = new(member with { Fields = bare.With(MaterialFields.D, depth) }, screening);
        _stirrupInset = _beam.Material.Cover + (screening.Units.Length(0.375, 10) / 2);
    }

    /// <summary>The tension steel for a moment, sagging positive; null where the section would need compression steel.</summary>
    public double? Tension(double mu)
    {
        void Check(double area, Calculation calculation) =>
            _beam.CheckBending(
                calculation,
                _beam.SectionWith(mu > 0 ? new SteelArea(area) : null, mu > 0 ? null : new SteelArea(area)),
                mu,
                default
            );
        if (mu == 0)
        {
            return 0;
        }

        var ample = Math.Min(Ample * Math.Abs(mu) / (_beam.Material.Fy * _depth), _beam.Width * _depth / 10);
        var least = RequiredSteel.Least(_screening, ample, Check);
        Check(least > 0 ? least : ample, _screening.Clear());
        return _screening.Objections.Any(objection =>
            RequiredSteel.IsTooLittle(objection) || (objection.IsFailure && objection.WantsLessSteel)
        )
            ? null
            : least;
    }

    /// <summary>Av/s for a shear, with some tension steel; null where the section is too small.</summary>
    public double? Stirrups(double vu, double tensionSteel)
    {
        // Stirrups this close meet every limit on spacing, so only their area is in question.
        const double spacing = 1;
        bool Passes(double area)
        {
            _screening
                .Clear()
                .Check("shear", ShearFacts(vu, tensionSteel).Set("Av", area * spacing).Set("s", spacing).Set("sLegs", spacing));
            return !_screening.Objections.Any(objection => objection.IsFailure);
        }

        const int steps = 100_000;
        var most = _beam.Width / 20;
        return Passes(0) ? 0
            : Passes(most) ? most * Bisection.FirstOrLast(steps + 1, i => Passes(most * i / steps)) / steps
            : null;
    }

    /// <summary>At/s and Al for a torque, which are nothing below its threshold; null where the rules do not give them.</summary>
    public (double? Stirrups, double? Bars) Torsion(double tu)
    {
        var sheet = _screening.Values(
            "beam-torsion",
            ShearFacts(0, 0).Set("Tu", tu).Set("stirrupInset", _stirrupInset).Set("isCompatibility", false).Set("isDeterminate", false)
        );
        return sheet.Is("needsTorsionSteel") ? (sheet.Find("AtPerLength"), sheet.Find("Al")) : (0, 0);
    }

    private Facts ShearFacts(double vu, double tensionSteel) =>
        OneWayShear.Facts(
            _beam.Material,
            new(_beam.Width, _depth, _beam.Height, _beam.Width * _beam.Height, tensionSteel),
            default,
            new(vu)
        );
}
