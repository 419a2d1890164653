using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Mechanics.Numerics;
using RcRules.Model;
using static RcRules.Design.Members.FlatPlates.FlatPlateFields;

namespace RcRules.Design.Members.FlatPlates;

/// <summary>
/// The equivalent frame: one floor on columns whose far ends are fixed, each softened by the slab's twisting beside it. A joint's
/// rotation is positive clockwise.
/// </summary>
internal sealed class EquivalentFrame : FrameAnalysis
{
    private const int Divisions = 48;

    private readonly SteppedMember[] _slabs;
    private readonly double[] _torsional;
    private readonly double[] _springs;
    private readonly double[] _faces;
    private readonly (double Below, double Above) _columns;
    private readonly double? _patternShare;
    private readonly SkylineMatrix _stiffness;

    public EquivalentFrame(Plate plate, FrameRules rules, Material material, Calculation calculation, double dead, double live)
        : base(plate, material.Density)
    {
        var modulus = material.Values["Ec"];
        var joint = rules.Values(rules.Facts().Set("l2", plate.Breadth).Set("c2", plate.Column.Y))["jointFactor"];
        _slabs = [.. plate.Lengths.Select(length => Slab(length, modulus, joint))];
        _columns = Columns(
            calculation.Provisions("materials").Screen(material.Facts().Set("fc", plate.Fields.Get(ColumnFc, material.Fc)))["Ec"]
        );
        double OneSide(int support) =>
            rules.Values(rules.Facts().Set("c2", plate.Column.Y).Set("Ecs", modulus).Set("C", rules.TorsionalConstant(support)))["Kt"];
        _torsional = [.. plate.Supports.Select(OneSide)];
        _springs = [.. _torsional.Select(kt => 1 / ((1 / (_columns.Below + _columns.Above)) + (1 / (kt * (plate.IsEdgeFrame ? 1 : 2)))))];
        _faces =
        [
            .. plate.Lengths.Select(length => Math.Min(plate.Column.X / 2, rules.Values(rules.Facts().Set("l1", length))["faceReach"])),
        ];
        var patterns = rules.Values(rules.Facts().Set("qDead", dead).Set("qLive", live));
        _patternShare = patterns.Is("isPatterned") ? patterns["patternShare"] : null;

        _stiffness = new(plate.SpanCount + 1, plate.Spans.Select(span => new[] { span, span + 1 }));
        foreach (var span in plate.Spans)
        {
            var (left, across, right) = _slabs[span].Stiffness;
            _stiffness.Add([span, span + 1], [left, -across, -across, right]);
        }

        foreach (var support in plate.Supports)
        {
            _stiffness.Add([support], [_springs[support]]);
        }

        _stiffness.Factorise(0);
    }

    public override IEnumerable<FrameCase> Cases(FloorLoad load)
    {
        yield return Case(load.Name, load, _ => 1);
        if (_patternShare is not { } share || load.Patterned == 0 || Plate.SpanCount == 1)
        {
            yield break;
        }

        yield return Case($"{load.Name}, on the odd spans", load, span => span % 2 == 0 ? share : 0);
        yield return Case($"{load.Name}, on the even spans", load, span => span % 2 == 1 ? share : 0);
        foreach (var support in Plate.Supports.Where(support => !Plate.IsEnd(support)))
        {
            yield return Case($"{load.Name}, beside {Place.Support(support).Name}", load, span =>
                span == support || span == support - 1 ? share : 0
            );
        }
    }

    /// <summary>The frame with some share of the patterned load on each span.</summary>
    public FrameCase Case(string name, FloorLoad load, Func<int, double> shareOn)
    {
        double Pressure(int span) => load.Total - (load.Patterned * (1 - shareOn(span)));
        List<SpanDiagram> simple = [.. Plate.Spans.Select(span => Loaded(span, Pressure(span), load.DeadFactor))];
        var free = Plate.Spans.Select(span => _slabs[span].Rotations(simple[span].Moment)).ToList();
        var turns = new double[Plate.SpanCount + 1];
        turns[0] = -Overhanging(simple, 0) * Plate.Column.X / 4;
        turns[^1] = Overhanging(simple, Plate.SpanCount) * Plate.Column.X / 4;
        foreach (var span in Plate.Spans)
        {
            var (left, right) = _slabs[span].Moments(free[span].Left, free[span].Right);
            turns[span] += left;
            turns[span + 1] -= right;
        }

        _stiffness.Solve(turns);
        List<SpanDiagram> spans =
        [
            .. Plate.Spans.Select(span =>
            {
                var (left, right) = _slabs[span].Moments(turns[span] - free[span].Left, -turns[span + 1] - free[span].Right);
                return simple[span] with { Left = left, Right = right };
            }),
        ];
        ConnectionLoad Column(int support) =>
            new(
                name,
                Reaction(spans, support),
                Math.Round((support == Plate.SpanCount ? -1 : 1) * _springs[support] * turns[support]),
                null
            )
            {
                Pressure = Plate.SpansAt(support).Min(Pressure),
            };
        return new(name, [.. spans.Select(Design)], [.. Plate.Supports.Select(Column)]);
    }

    /// <summary>The greatest deflection of a span's gross section. It lies near the middle, even in an end span.</summary>
    public double Deflection(FrameCase loaded, int span) =>
        Enumerable.Range(8, 5).Max(i => _slabs[span].Deflection(loaded.Spans[span].Diagram.Moment, Plate.Lengths[span] * i / 20));

    public Table Stiffnesses()
    {
        static Cell PerRadian(double? value) => value is { } known ? new Quantity(known, Measure.Moment) : default(Cell);
        return new(
            "Stiffnesses of the equivalent frame, per radian",
            ["Support", "Ksb of the next span", "Kc below", "Kc above", "Kt of one side", "Kec"],
            [
                .. Plate.Supports.Select(support =>
                    (IReadOnlyList<Cell>)
                        [
                            Place.Support(support).Name,
                            PerRadian(_slabs.ElementAtOrDefault(support)?.Stiffness.Left),
                            PerRadian(_columns.Below),
                            PerRadian(_columns.Above),
                            PerRadian(_torsional[support]),
                            PerRadian(_springs[support]),
                        ]
                ),
            ]
        );
    }

    private SpanMoments Design(SpanDiagram diagram, int span)
    {
        var (from, to) = (_faces[span], diagram.Length - _faces[span]);
        var sagging = Enumerable.Range(0, Divisions + 1).Max(i => diagram.Moment(double.Lerp(from, to, (double)i / Divisions)));
        return new(diagram, Math.Max(0, -diagram.Moment(from)), Math.Max(0, sagging), Math.Max(0, -diagram.Moment(to)));
    }

    private SteppedMember Slab(double length, double modulus, double jointFactor)
    {
        var (face, atFace) = (Plate.Column.X / 2, modulus * Plate.Inertia(Plate.Breadth, Plate.DropBreadth, Plate.Drop?.Depth ?? 0));
        var reach = Plate.Drop?.Size.X / 2 ?? face;
        var (joint, drop) = ((face, atFace * jointFactor), (reach - face, atFace));
        return new(joint, drop, (length - (2 * reach), modulus * Plate.Inertia(Plate.Breadth)), drop, joint);
    }

    // A column is rigid through the slab and its drop.
    private (double Below, double Above) Columns(double modulus)
    {
        var (foot, head) = (Plate.Thickness / 2, (Plate.Thickness / 2) + (Plate.Drop?.Depth ?? 0));
        var column = new SteppedMember(
            (head, double.PositiveInfinity),
            (Plate.Fields.Get(StoreyHeight) - head - foot, modulus * Plate.Column.Y * Math.Pow(Plate.Column.X, 3) / 12),
            (foot, double.PositiveInfinity)
        );
        return (column.Stiffness.Left, Plate.Fields.Get(ColumnsAbove, true) ? column.Stiffness.Right : 0);
    }
}
