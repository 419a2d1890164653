using RcRules.Mechanics.Beams;
using RcRules.Mechanics.Frames;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The shares of their gross stiffness that members have when a building sways.</summary>
internal readonly record struct Cracking(double Beam, double Column, double Wall);

/// <summary>
/// The beams on one stretch of line in some storeys, with the columns that they are joined to above and below, as a plane frame.
/// Sections are rectangles. Unless it sways, every joint is held in place, and one in the end of a concrete wall cannot turn.
/// </summary>
internal sealed class Frame
{
    private readonly Building _building;
    private readonly BeamLine _beam;
    private readonly IReadOnlyList<Level> _levels;
    private readonly Cracking? _cracking;
    private readonly List<FrameNode> _nodes = [];
    private readonly List<FrameElement> _elements = [];
    private readonly List<(ColumnLine Column, Level Level, int Element)> _columns = [];
    private readonly PlaneFrame _frame;

    /// <summary>
    /// With <paramref name="cracking"/>, the frame is free to sway. With <paramref name="fixesEnds"/>, ends that are held in part cannot turn.
    /// </summary>
    public Frame(Building building, BeamLine beam, IReadOnlyList<Level> levels, Cracking? cracking = null, bool fixesEnds = false)
    {
        (_building, _beam, _levels, _cracking) = (building, beam, levels, cracking);
        foreach (var level in levels)
        {
            AddBeam(level, fixesEnds);
        }

        foreach (var (support, bearing) in beam.Bearings.Index().Where(each => each.Item.On is ColumnLine && building.IsFrame(beam)))
        {
            AddColumns(support, (ColumnLine)bearing.On);
        }

        _frame = new(_nodes, _elements);
    }

    private int Spans => _beam.Bearings.Count - 1;

    public FrameResponse Solve(IEnumerable<(Level Level, SpanLoad Load)> loads) =>
        _frame.Solve(loads.Select(each => each.Load with { Span = Element(each.Level, each.Load.Span) }));

    /// <summary>The response to a force along the frame at each floor, spread among its joints.</summary>
    public FrameResponse Push(IReadOnlyList<double> forces) =>
        _frame.Solve(
            [],
            _levels.SelectMany(level =>
                Enumerable.Range(0, Spans + 1).Select(support => new NodalLoad(Node(level, support), forces[level.Index] / (Spans + 1), 0))
            )
        );

    public double Sway(FrameResponse response, Level level) =>
        Enumerable.Range(0, Spans + 1).Average(support => response.Displacement(Node(level, support)).X);

    public NodeReaction Reaction(FrameResponse response, Level level, int support) => response.Reaction(Node(level, support));

    public EndMoments[] BeamEnds(FrameResponse response, Level level) =>
        [
            .. Enumerable
                .Range(0, Spans)
                .Select(span => response.EndForces(Element(level, span)))
                .Select(forces => new EndMoments(forces.StartMoment, forces.EndMoment)),
        ];

    /// <summary>Each column's forces. It starts at its foot, so end moments of one sign give single curvature.</summary>
    public IEnumerable<(Placed Column, ElementForces Forces)> Columns(FrameResponse response) =>
        _columns.Select(each => (new Placed(each.Column, each.Level), response.EndForces(each.Element)));

    private int Node(Level level, int support) => ((level.Index - _levels[0].Index) * (Spans + 1)) + support;

    private int Element(Level level, int span) => ((level.Index - _levels[0].Index) * Spans) + span;

    private void AddBeam(Level level, bool fixesEnds)
    {
        bool IsFixed(Bearing bearing) =>
            bearing.FixedIn is not null
            || (fixesEnds && bearing.HoldsInPart && (bearing == _beam.Bearings[0] || bearing == _beam.Bearings[^1]));

        // In sway a girder is not counted on to hold a beam up or down, so it takes no lateral load from it.
        _nodes.AddRange(
            _beam.Bearings.Select(bearing => new FrameNode(
                _building.Grid.Position(_beam.Along, bearing.Node),
                level.Elevation,
                _cracking is null ? (IsFixed(bearing) ? Restraint.Fixed : Restraint.Pinned)
                    : bearing.On is Wall ? Restraint.Y
                    : Restraint.None
            ))
        );
        var mark = _building.MarkOf(_beam, level);
        _elements.AddRange(
            Enumerable
                .Range(0, Spans)
                .Select(span => new FrameElement(
                    Node(level, span),
                    Node(level, span + 1),
                    mark.Modulus * mark.B * mark.H,
                    mark.Rigidity() * (_cracking?.Beam ?? 1)
                ))
        );
    }

    private void AddColumns(int support, ColumnLine column)
    {
        var x = _nodes[support].X;
        int FarEnd(double elevation, bool isBase)
        {
            _nodes.Add(new(x, elevation, isBase && _building.HasPinnedBases ? Restraint.Pinned : Restraint.Fixed));
            return _nodes.Count - 1;
        }

        var foot = FarEnd(_levels[0].Elevation - _levels[0].Height, _levels[0].Index == 0);
        foreach (var level in _building.Levels.Skip(_levels[0].Index).Take(_levels.Count + 1))
        {
            var head = level.Index <= _levels[^1].Index ? Node(level, support) : FarEnd(level.Elevation, isBase: false);
            var mark = _building.MarkOf(column, level);
            _columns.Add((column, level, _elements.Count));
            _elements.Add(new(foot, head, mark.Modulus * mark.B * mark.H, mark.Rigidity(_beam.Along) * (_cracking?.Column ?? 1)));
            foot = head;
        }
    }
}
