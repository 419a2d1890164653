using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Mechanics.Frames;

namespace RcRules.Design.Structures.Buildings;

/// <summary>
/// Analyses the beams on one stretch of line, with their columns, and hands their reactions down. Loads that stand everywhere
/// act on the whole frame. Live load is patterned one floor at a time, with the far ends of that floor's columns fixed.
/// </summary>
internal sealed class BeamAnalysis(LoadPath path, BeamLine beam)
{
    public const string WhenPatterned = "more with only some spans loaded";

    private readonly Building _building = path.Building;

    // The reactions under dead load, which is solved first.
    private readonly Dictionary<(int Level, int Support), double> _dead = [];

    public static void Run(LoadPath path, IReadOnlyList<BeamLine> beams)
    {
        var building = path.Building;
        List<(BeamLine Beam, Level Level)> all = [.. beams.SelectMany(beam => building.Levels.Select(level => (beam, level)))];
        all.ForEach(each => path.Weigh(each.Beam, each.Level));
        path.ByCoefficients.UnionWith(
            all.GroupBy(each => building.MarkOf(each.Beam, each.Level))
                .Where(mark =>
                    building.UsesCoefficients
                    && mark.All(each =>
                        !building.IsFrame(each.Beam)
                        && each.Beam.Bearings.TrueForAll(bearing => bearing.FixedIn is null)
                        && Approximation.IsAllowed(
                            building.Run,
                            new(path.ShapeOf(mark.Key)),
                            [.. path.On(each.Beam, each.Level).Loads.Select(load => Laid(building, each.Beam, load))]
                        )
                    )
                )
                .Select(mark => mark.Key)
        );
        foreach (var beam in beams)
        {
            building.Run.Options.Cancellation.ThrowIfCancellationRequested();
            new BeamAnalysis(path, beam).Solve();
        }
    }

    /// <summary>A load laid on a beam's spans.</summary>
    public static AppliedLoad Laid(Building building, BeamLine beam, Load load)
    {
        List<SpanLoad> parts = [];
        double Position(int support) => building.Grid.Position(beam.Along, beam.Bearings[support].Node);
        for (var span = 0; span < beam.Bearings.Count - 1; span++)
        {
            var (left, right) = (Position(span), Position(span + 1));
            if (load.IsPoint && parts.Count == 0 && load.From <= right)
            {
                parts.Add(new PointLoad(span, load.Value, load.From - left));
            }
            else if (!load.IsPoint && load.From < right && load.To > left)
            {
                parts.Add(new UniformLoad(span, load.Value, Math.Max(load.From, left) - left, Math.Min(load.To, right) - left));
            }
        }

        return new(load.Kind, null, parts)
        {
            Uniform = (load.From, load.To) == (Position(0), Position(beam.Bearings.Count - 1)) ? load.Value : null,
        };
    }

    private void Solve()
    {
        var whole = new Frame(_building, beam, _building.Levels);
        var loads = (
            from level in _building.Levels
            from load in path.On(beam, level).Loads
            from part in Laid(_building, beam, load).Parts
            select (Level: level, load.Kind, load.IsAllowance, load.IsPull, load.GoesDown, Part: part)
        ).ToLookup(load => load.Kind);
        var floors = _building.Levels.Select(level => new Lazy<Frame>(() => new(_building, beam, [level]))).ToList();
        var fixedAtEnds =
            _building.IsMonolithic && (beam.Bearings[0].HoldsInPart || beam.Bearings[^1].HoldsInPart)
                ? new Frame(_building, beam, _building.Levels, fixesEnds: true)
                : null;
        foreach (var ofKind in loads)
        {
            var real = whole.Solve(ofKind.Where(load => !load.IsAllowance).Select(load => (load.Level, load.Part)));
            HandDown(whole, real, ofKind.Key);
            List<(Level, SpanLoad)> ifHeld =
            [
                .. ofKind.Where(load => !load.IsAllowance || load.GoesDown).Select(load => (load.Level, load.Part)),
            ];
            var pinned = ofKind.Any(load => load.GoesDown) ? whole.Solve(ifHeld) : real;
            var fast = fixedAtEnds?.Solve(ifHeld);
            foreach (var (level, support) in _building.Levels.SelectMany(level => beam.Bearings.Select((_, support) => (level, support))))
            {
                AllowForHeldEnds(
                    (level, support),
                    new(ofKind.Key, $", {LoadPath.WhenHeld}", whole.Reaction(real, level, support).Fy),
                    whole.Reaction(pinned, level, support).Fy,
                    fixedAtEnds?.Reaction(fast!, level, support).Fy
                );
            }

            if (!ofKind.Key.IsPatterned())
            {
                Record(whole, _building.Levels, ofKind.Key, [.. ofKind.Select(load => (load.Level, load.Part))]);
                continue;
            }

            foreach (var onFloor in ofKind.GroupBy(load => load.Level.Index))
            {
                var (level, frame) = (_building.Levels[onFloor.Key], floors[onFloor.Key].Value);
                List<FrameResponse> spans =
                [
                    .. onFloor
                        .GroupBy(load => (load.Part.Span, load.IsPull), load => (load.Level, load.Part))
                        .Select(span => Record(frame, [level], ofKind.Key, [.. span])),
                ];
                foreach (
                    var support in Enumerable
                        .Range(0, beam.Bearings.Count)
                        .Where(_ => !path.ByCoefficients.Contains(_building.MarkOf(beam, level)))
                )
                {
                    var reactions = spans.ConvertAll(response => frame.Reaction(response, level, support).Fy);
                    var most = reactions.Sum(force => Math.Max(0, force));
                    var applied = whole.Reaction(real, level, support).Fy;
                    var more = most - Math.Max(applied, whole.Reaction(pinned, level, support).Fy);
                    Bear(level, support, new(ofKind.Key, $", {WhenPatterned}", more > 1e-6 * most ? more : 0) { IsAllowance = true });
                    var least = reactions.Sum(force => Math.Min(0, force));
                    if (beam.Bearings[support].On is ColumnLine column)
                    {
                        path.Lift(column, level, new(ofKind.Key, Source(level, support), applied), least);
                    }
                    else if (beam.Bearings[support].On is BeamLine girder)
                    {
                        path.Lift(
                            girder,
                            level,
                            Placed(level, support, new(ofKind.Key, "", least)),
                            _dead.GetValueOrDefault((level.Index, support))
                        );
                    }
                }
            }
        }
    }

    // An end that is cast into the side of a girder or a wall draws more load to it than a pinned one. The coefficients allow for that.
    private void AllowForHeldEnds((Level Level, int Support) at, Load real, double pinned, double? fast)
    {
        var held =
            fast is null || path.ByCoefficients.Contains(_building.MarkOf(beam, at.Level))
                ? pinned
                : Math.Max(pinned, double.Lerp(pinned, fast.Value, _building.SideFixity!.Value));
        if (held - real.Value > 1e-6 * Math.Abs(real.Value))
        {
            Bear(at.Level, at.Support, real with { Value = held - real.Value, IsAllowance = true, GoesDown = true });
        }
    }

    private FrameResponse Record(Frame frame, IReadOnlyList<Level> levels, LoadKind kind, List<(Level Level, SpanLoad Part)> loads)
    {
        var response = frame.Solve(loads);
        foreach (var level in levels)
        {
            path.On(beam, level)
                .Cases.Add(
                    new(
                        kind,
                        [.. loads.Where(load => load.Level.Index == level.Index).Select(load => load.Part)],
                        frame.BeamEnds(response, level)
                    )
                );
        }

        foreach (var (wall, moment) in FixingMoments(frame, response, levels))
        {
            path.Under(wall, levels[0])[beam.Along].Add(new(kind, moment, moment, 0));
        }

        foreach (var (column, forces) in frame.Columns(response))
        {
            path.Under(column.Part, column.Level)[beam.Along].Add(Bending.Of(kind, forces, sways: false));
        }

        return response;
    }

    // What a wall applies to a joint anticlockwise, the joint applies to the wall clockwise.
    private IEnumerable<(Wall Wall, double Moment)> FixingMoments(Frame frame, FrameResponse response, IReadOnlyList<Level> levels) =>
        from bearing in beam.Bearings.Index()
        where bearing.Item.FixedIn is not null
        select (bearing.Item.FixedIn!, levels.Sum(level => frame.Reaction(response, level, bearing.Index).Moment));

    private void HandDown(Frame frame, FrameResponse response, LoadKind kind)
    {
        path.FixingMoments.AddRange(
            FixingMoments(frame, response, _building.Levels)
                .Select(each => (each.Wall, new Load(kind, $"the end moment of {beam.Name}", each.Moment)))
        );
        path.Holding.TryAdd((beam.Along, kind), new double[_building.Levels.Count]);
        foreach (var level in _building.Levels)
        {
            var mark = _building.MarkOf(beam, level);
            List<NodeReaction> elastic = [.. beam.Bearings.Select((_, support) => frame.Reaction(response, level, support))];
            path.Holding[(beam.Along, kind)][level.Index] += elastic.Sum(reaction => reaction.Fx);
            var reactions = path.ByCoefficients.Contains(mark)
                ? Approximation.Reactions(
                    _building.Run,
                    new(path.ShapeOf(mark)),
                    path.On(beam, level).Loads.Where(load => load.Kind == kind && !load.IsAllowance).Sum(load => load.Value)
                )
                : elastic.Select(reaction => reaction.Fy);
            foreach (var (support, reaction) in reactions.Index())
            {
                Bear(level, support, new(kind, "", reaction));
                if (kind == LoadKind.Dead)
                {
                    _dead[(level.Index, support)] = reaction;
                }
            }
        }
    }

    private string Source(Level level, int support) => $"{_building.Title(beam, level)}, {Place.Support(support).Name}";

    private void Bear(Level level, int support, Load reaction) =>
        path.Put(beam.Bearings[support].On, level, Placed(level, support, reaction));

    private Load Placed(Level level, int support, Load reaction)
    {
        var (node, on) = beam.Bearings[support];
        var position = on is SupportLine supportLine
            ? _building.Grid.Position(supportLine.Along, beam.Stretch.At(node)[supportLine.Along])
            : 0;
        return reaction with { Source = Source(level, support) + reaction.Source, From = position, To = position };
    }
}
