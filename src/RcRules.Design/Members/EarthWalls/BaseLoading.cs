using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Soil;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>One factored state of equilibrium of a retaining wall's base. Moments are positive with tension at the bottom.</summary>
internal sealed class BaseLoading
{
    private readonly Cantilever _wall;
    private readonly RigidBase? _pressure;
    private readonly double _onToe;
    private readonly double _onHeel;
    private readonly double _uplift;

    private BaseLoading(Cantilever wall, Combination combination, double thrustMoment, double fillFactor, double surchargeFactor)
    {
        var (dead, earth, width) = (combination[LoadKind.Dead], combination[LoadKind.Earth], wall.Width);
        (_wall, Name, _uplift) = (wall, combination.Name, earth * wall.Uplift);
        _onToe = dead * (wall.BasePressure + (wall.Toe > 0 ? wall.ToeSoil.Force / (wall.Toe * wall.Strip) : 0));
        _onHeel =
            (dead * wall.BasePressure)
            + (fillFactor * wall.Backfill.Density * wall.Backfill.Height)
            + (surchargeFactor * wall.Backfill.Surcharge);
        (Weight Weight, double Factor)[] loads =
        [
            .. wall.Concrete.Select(weight => (weight, dead)),
            (wall.ToeSoil, dead),
            (wall.Fill, fillFactor),
            (wall.Surcharge, surchargeFactor),
            (new("uplift", -_uplift * width * wall.Strip / 2, 2 * width / 3), 1),
        ];
        var force = loads.Sum(load => load.Factor * load.Weight.Force);
        var moment = loads.Sum(load => load.Factor * load.Weight.Force * (load.Weight.Arm - (width / 2))) - (earth * thrustMoment);
        _pressure = RigidBase.Solve(width, wall.Strip, force, 0, moment);
    }

    public string Name { get; }

    public bool HasEquilibrium => _pressure is not null;

    /// <summary>
    /// Every combination, with the surcharge over the heel and without it. The backfill's weight is dead load to some readers of
    /// the code and earth load to others, so it takes each factor in turn.
    /// </summary>
    public static List<BaseLoading> All(Cantilever wall, Calculation calculation)
    {
        var thrustMoment = wall.Backfill.Thrust(-wall.Thickness)["Mthrust"];
        return
        [
            .. Combinations
                .Strength(calculation.Rules, [LoadKind.Dead, LoadKind.Earth])
                .SelectMany(combination =>
                    from fill in new[] { combination[LoadKind.Dead], combination[LoadKind.Earth] }.Where(factor => factor > 0)
                    from surcharge in new[] { 0, wall.Surcharge.Force > 0 ? combination[LoadKind.Earth] : 0 }.Distinct()
                    select new BaseLoading(wall, combination, thrustMoment, fill, surcharge)
                ),
        ];
    }

    /// <summary>The net upward force on a length from the front or the back edge, and its moment about its inner end.</summary>
    public ShearAction On(bool toe, double length)
    {
        var (half, strip) = (_wall.Width / 2, _wall.Strip);
        var (edge, root) = toe ? (-half, length - half) : (half, half - length);
        var soil = _pressure!.Over(Math.Min(edge, root), Math.Max(edge, root), -strip / 2, strip / 2);
        double Net(double x) => strip * ((_uplift * (x + half) / _wall.Width) - (toe ? _onToe : _onHeel));
        return new(
            soil.Force + ((Net(edge) + Net(root)) * length / 2),
            ((toe ? 1 : -1) * ((soil.Force * root) - soil.MomentY)) + (((2 * Net(edge)) + Net(root)) * length * length / 6)
        );
    }
}
