using RcRules.Design.Core.Geometry;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The walls, beams, columns and floors of a plan, and what rests on what. Whatever rests on nothing is bad input.</summary>
internal sealed class Framing
{
    private readonly FieldSet _fields;
    private readonly List<InputProblem> _faults = [];
    private readonly Dictionary<Stretch, SupportLine> _supportLines = [];
    private readonly Dictionary<Crossing, Floor> _floors = [];

    public Framing(FieldSet fields, bool isMonolithic)
    {
        _fields = fields;
        Grid = new(fields.Get(BuildingFields.GridX), fields.Get(BuildingFields.GridY));
        var regions = FloorLayout.Regions(fields, Grid, _faults);
        AddWalls();
        AddBeams([.. regions.SelectMany(region => region.Cells)]);
        ThrowIfFaulty();
        AddColumns();
        Beams.ForEach(beam => Support(beam, isMonolithic));
        Floors = [.. regions.SelectMany(region => FloorLayout.Split(region, _supportLines.ContainsKey, _faults))];
        ThrowIfFaulty();
        foreach (var (cell, floor) in Floors.SelectMany(floor => floor.Cells.Select(cell => (cell, floor))))
        {
            _floors[cell] = floor;
        }
    }

    public Grid Grid { get; }

    public List<Wall> Walls { get; } = [];

    /// <summary>The beams, then the girders that may carry them.</summary>
    public List<BeamLine> Beams { get; } = [];

    public OrderedDictionary<Crossing, ColumnLine> Columns { get; } = [];

    public IReadOnlyList<Floor> Floors { get; }

    /// <summary>The wall or the beam along one bay of a line.</summary>
    public SupportLine SupportLineOf(Stretch bay) => _supportLines[bay];

    /// <summary>The floors on the two sides of one bay of a line.</summary>
    public IEnumerable<Floor> Beside(Stretch bay) => CellsBeside(bay).Select(_floors.GetValueOrDefault).OfType<Floor>();

    /// <summary>The floor on the other side of one bay of a floor's edge, if there is one.</summary>
    public Floor? Beyond(Floor floor, Stretch bay) => Beside(bay).FirstOrDefault(other => other != floor);

    /// <summary>
    /// The edges of a two-way panel that have floors which <paramref name="holds"/> accepts all along them, and those that have
    /// any other floor along any part. The slab is continuous over the first, and held to a degree that is not known over the second.
    /// </summary>
    public (Edges Continuous, Edges Doubtful) Joins(Floor panel, Func<Floor, bool> holds)
    {
        Edges Where(Func<List<Floor?>, bool> test) =>
            PlanEdges
                .All.Where(edge => test([.. panel.Edge(edge).Bays.Select(bay => Beyond(panel, bay))]))
                .Aggregate(Edges.None, (all, edge) => all | edge);
        var continuous = Where(beyond => beyond.TrueForAll(other => other is not null && holds(other)));
        return (continuous, Where(beyond => beyond.Exists(other => other is not null)) & ~continuous);
    }

    /// <summary>A floor that no chain of shared edges joins to the first; null where the floor is in one piece.</summary>
    public Floor? Detached()
    {
        HashSet<Floor> joined = [Floors[0]];
        for (Queue<Floor> waiting = new(joined); waiting.TryDequeue(out var floor);)
        {
            foreach (var next in PlanEdges.All.SelectMany(edge => floor.Edge(edge).Bays).SelectMany(Beside).Where(joined.Add))
            {
                waiting.Enqueue(next);
            }
        }

        return Floors.FirstOrDefault(floor => !joined.Contains(floor));
    }

    /// <summary>Whether a floor lies along a wall, or along a beam that runs into its end and so can hand it the floor's load.</summary>
    public bool ReachesFloor(Wall wall) =>
        new[] { wall.Stretch.From, wall.Stretch.To }
            .SelectMany(node => Touching(wall.Stretch.At(node), wall.Along))
            .Any(line => line.Stretch.Bays.SelectMany(Beside).Any());

    /// <summary>The strips that span the same way end to end with one, itself included, in order.</summary>
    public List<Floor> InLineWith(Floor strip)
    {
        Floor? Next(Floor from, Index end) =>
            Beyond(from, from.Supports[end]) is { Supports.Count: > 0 } other && other.Span == strip.Span ? other : null;
        List<Floor> strips = [strip];
        while (Next(strips[0], 0) is { } before)
        {
            strips.Insert(0, before);
        }

        while (Next(strips[^1], ^1) is { } after)
        {
            strips.Add(after);
        }

        return strips;
    }

    private static Crossing[] CellsBeside(Stretch bay) => [Crossing.On(bay.Along, bay.Line - 1, bay.From), bay.At(bay.From)];

    private void ThrowIfFaulty()
    {
        if (_faults.Count > 0)
        {
            throw new InputException([.. _faults.Distinct().Take(20)]);
        }
    }

    private IEnumerable<Stretch> Stretches(FieldSet fields, Field<IReadOnlyList<string>> field)
    {
        foreach (var place in Grid.Split(fields.Get(field)))
        {
            var stretches = Grid.Stretches(place);
            if (stretches is null)
            {
                _faults.Add(fields.Fault(field, $"'{place}' is not a line, a stretch of one such as A1-A2, or 'perimeter'. {Grid}"));
            }

            foreach (var stretch in stretches ?? [])
            {
                yield return stretch;
            }
        }
    }

    private void AddWalls()
    {
        foreach (var entry in _fields.Get(BuildingFields.Walls, []))
        {
            foreach (var wall in Stretches(entry, WallGroup.On).Select(stretch => new Wall(stretch, entry)))
            {
                Walls.Add(wall);
                if (wall.Stretch.Bays.Where(bay => !_supportLines.TryAdd(bay, wall)).ToList() is [var twice, ..])
                {
                    _faults.Add(entry.Fault(WallGroup.On, $"there are two walls on {twice.Name}."));
                }

                if (wall.IsConcrete && entry.Has(WallGroup.Density))
                {
                    _faults.Add(entry.Fault(WallGroup.Density, "this is for masonry; a concrete wall has the building's density."));
                }
            }
        }
    }

    private void AddBeams(HashSet<Crossing> floored)
    {
        var girders = Grid.Parse(_fields.Get(BuildingFields.Girders, "x"));
        HashSet<Stretch>? listed = _fields.Has(BuildingFields.Beams)
            ? [.. Stretches(_fields, BuildingFields.Beams).SelectMany(stretch => stretch.Bays)]
            : null;
        foreach (var line in Grid.Lines(Grid.Across(girders)).Concat(Grid.Lines(girders)))
        {
            bool HasBeam(Stretch bay) =>
                !_supportLines.ContainsKey(bay) && (listed?.Contains(bay) ?? CellsBeside(bay).Any(floored.Contains));
            foreach (var first in line.Bays.Where(HasBeam))
            {
                var beam = new BeamLine(first with { To = line.Bays.Skip(first.From).TakeWhile(HasBeam).Last().To }, line.Along == girders);
                Beams.Add(beam);
                foreach (var bay in beam.Stretch.Bays)
                {
                    _supportLines[bay] = beam;
                }
            }
        }
    }

    private void AddColumns()
    {
        List<Crossing> onBeams =
        [
            .. Beams.SelectMany(beam => beam.Stretch.Nodes.Select(beam.Stretch.At)).Distinct().OrderBy(at => (at.J, at.I)),
        ];
        bool IsClear(Crossing at) => !Directions.Both.SelectMany(along => Touching(at, along)).OfType<Wall>().Any();
        HashSet<Crossing> wanted = _fields.Has(BuildingFields.Columns) ? [] : [.. onBeams.Where(IsClear)];
        foreach (var place in Grid.Split(_fields.Get(BuildingFields.Columns, [])))
        {
            if (Grid.Box(place) is not var (low, high))
            {
                _faults.Add(
                    _fields.Fault(
                        BuildingFields.Columns,
                        $"'{place}' is not a crossing such as B2, a line, or a range such as B2-D4. {Grid}"
                    )
                );
                continue;
            }

            var inside = onBeams.FindAll(at =>
                at.I >= low.I && at.I <= high.I && at.J >= low.J && at.J <= high.J && (low == high || IsClear(at))
            );
            wanted.UnionWith(inside);
            if (inside.Count == 0)
            {
                _faults.Add(
                    _fields.Fault(
                        BuildingFields.Columns,
                        $"no beam passes over a column at '{place}'; a slab on columns alone is not covered."
                    )
                );
            }
        }

        onBeams.FindAll(wanted.Contains).ForEach(at => Columns[at] = new(at));
    }

    private IEnumerable<SupportLine> Touching(Crossing at, Direction along) =>
        new[] { at[along] - 1, at[along] }
            .Select(bay => _supportLines.GetValueOrDefault(new(along, at[Grid.Across(along)], bay, bay + 1)))
            .OfType<SupportLine>();

    private void Support(BeamLine beam, bool isMonolithic)
    {
        foreach (var node in beam.Stretch.Nodes)
        {
            var at = beam.Stretch.At(node);
            List<SupportLine> crossing = [.. Touching(at, Grid.Across(beam.Along))];
            var support = Columns.GetValueOrDefault(at)
                ?? crossing.Concat(Touching(at, beam.Along)).OfType<Wall>().FirstOrDefault()
                ?? (Part?)crossing.Find(other => other is BeamLine { IsGirder: true });
            if (support is not null)
            {
                var inLine = Touching(at, beam.Along).OfType<Wall>().FirstOrDefault(wall => isMonolithic && wall.IsConcrete);
                var holds = support is BeamLine || (isMonolithic && support is Wall { IsConcrete: true });
                beam.Bearings.Add(new(node, support) { FixedIn = inLine, HoldsInPart = holds && inLine is null });
                (support as ColumnLine)?.Beams[(int)beam.Along] = beam;
            }
            else if (node == beam.Stretch.From || node == beam.Stretch.To)
            {
                _faults.Add(
                    _fields.Fault(
                        BuildingFields.Columns,
                        $"nothing holds up the {(beam.IsGirder ? "girder" : "beam")} {beam.Name} at {at.Name}: "
                            + (
                                crossing.Count > 0
                                    ? "a girder cannot rest on a beam that it may carry. Put a column or a wall there, or change 'girders'."
                                    : "put a column, a wall or a girder there. Cantilevers are not covered."
                            )
                    )
                );
            }
        }
    }
}
