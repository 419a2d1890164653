using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A force at each floor, in one direction.</summary>
internal sealed record StoreyForces(LoadKind Kind, Direction Along, IReadOnlyList<double> Forces);

/// <summary>What a wall or a frame takes of some storey forces: its share, and more for the twist of the floors.</summary>
internal sealed record LateralShare(LateralElement By, StoreyForces Of, double Direct, double Torsion)
{
    public double Total => Direct + Torsion;
}

/// <summary>Shares a building's storey forces among its walls or frames, through floors that are rigid in their plane.</summary>
internal sealed class LateralLoads
{
    private const double Slack = 1e-6;
    private const string FreeToTwist = "The walls or frames lie on one line each way, so nothing keeps the floors from twisting.";

    private readonly Building _building;
    private readonly Bracing _bracing;
    private readonly Point _centreOfWeight;
    private readonly double _twistStiffness;

    public LateralLoads(LoadPath path, Bracing bracing)
    {
        (_building, _bracing) = (path.Building, bracing);
        Seismic = _building.Site is { } site ? new(path, bracing, site) : null;
        Forces = [.. Seismic?.Forces ?? [], .. Given()];
        _centreOfWeight = new(CentreOfWeight(path, Direction.X), CentreOfWeight(path, Direction.Y));
        _twistStiffness = Directions.Both.SelectMany(along => bracing[along]).Sum(each => each.Stiffness * Arm(each) * Arm(each));
        Shares = [.. Forces.SelectMany(forces => bracing[forces.Along].Select(each => ShareOf(each, forces)).Concat(CrossShares(forces)))];
        foreach (var share in Shares)
        {
            share.By.Push(path, bracing, share.Of.Kind, [.. share.Of.Forces.Select(force => force * share.Total)]);
        }

        foreach (var along in Forces.Select(forces => forces.Along).Distinct())
        {
            FindGaps(along);
        }

        if (Forces.Count == 0 && !ResistsTwist() && !_building.Plan.Beams.Exists(_building.IsFrame))
        {
            Gaps.AddRange(Directions.Both.Select(along => (along, FreeToTwist)));
        }

        FindLooseParts();
        Gaps.AddRange(
            Directions
                .Both.Where(along => _building.Levels.Any(level => bracing.IsTooSoft(level, along)))
                .Select(along =>
                    (along, $"A storey sways so much along {along} that it needs a second-order analysis. Stiffen the walls or frames.")
                )
        );
    }

    public StaticProcedure? Seismic { get; }

    public IReadOnlyList<StoreyForces> Forces { get; }

    public IReadOnlyList<LateralShare> Shares { get; }

    /// <summary>What keeps the walls or frames of a direction, and the columns that lean on them, from passing.</summary>
    public List<(Direction Along, string Reason)> Gaps { get; } = [];

    private IEnumerable<StoreyForces> Given()
    {
        foreach (
            var (kind, along) in LoadKinds
                .All.Where(kind => kind.Reverses())
                .SelectMany(kind => Directions.Both.Select(along => (kind, along)))
        )
        {
            List<double> forces =
            [
                .. _building.Levels.Select(level =>
                    level
                        .Fields.Get(StoreyFields.Lateral, [])
                        .Where(force => force.Get(StoreyFields.ForceKind) == kind.Name())
                        .Sum(force => force.Get(along == Direction.X ? StoreyFields.ForceX : StoreyFields.ForceY, 0))
                ),
            ];
            if (forces.Sum() > 0)
            {
                yield return kind == LoadKind.Seismic && Seismic is not null
                    ? throw new InputException(
                        _building.Fields.Fault(SeismicFields.Seismic, "give this, or seismic forces in the storeys' 'lateral'; not both.")
                    )
                    : new(kind, along, forces);
            }
        }
    }

    private double CentreOfWeight(LoadPath path, Direction direction)
    {
        var (grid, ground) = (_building.Grid, _building.Levels[0]);
        var onColumns = _building.Plan.Columns.Values.Select(column =>
            (Force: path.Under(column, ground).Axial[LoadKind.Dead], At: grid.Position(direction, column.Crossing[direction]))
        );
        var onWalls =
            from wall in _building.Plan.Walls
            from load in path.Under(wall, ground).Loads
            where load is { Kind: LoadKind.Dead, IsAllowance: false }
            select (load.Force, At: wall.Along == direction ? (load.From + load.To) / 2 : grid.Position(direction, wall.Stretch.Line));
        var all = onColumns.Concat(onWalls).ToList();
        return all.Sum(each => each.Force * each.At) / all.Sum(each => each.Force);
    }

    private double CentreOfStiffness(Direction along) => _bracing[along].Sum(each => _bracing.ByStiffness(each) * each.Offset);

    private double Arm(LateralElement element) => element.Offset - CentreOfStiffness(element.Part.Along);

    /// <summary>The two extremes of the distance from the centre of stiffness to the line of the forces.</summary>
    private double[] Eccentricities(StoreyForces forces)
    {
        var across = Grid.Across(forces.Along);
        var centre =
            forces.Kind == LoadKind.Wind ? _building.Grid.Extent(across) / 2
            : across == Direction.X ? _centreOfWeight.X
            : _centreOfWeight.Y;
        var accidental = forces.Kind == LoadKind.Seismic ? Seismic?.AccidentalEccentricity(forces.Along) ?? 0 : 0;
        return [centre - CentreOfStiffness(forces.Along) - accidental, centre - CentreOfStiffness(forces.Along) + accidental];
    }

    private LateralShare ShareOf(LateralElement element, StoreyForces forces)
    {
        if (element.GivenShare is { } given)
        {
            return new(element, forces, given, 0);
        }

        var others = _bracing[forces.Along];
        var rest = Math.Max(0, 1 - others.Sum(each => each.GivenShare ?? 0));
        var direct = rest * element.Stiffness / others.Where(each => each.GivenShare is null).Sum(each => each.Stiffness);
        double Twist(double eccentricity) => TwistShare(element, eccentricity);

        // Twist never relieves. Forces across a wall twist it too, and that may ask more of it than the forces along it do.
        var fromAcross = Forces
            .Where(other => other.Kind == forces.Kind && other.Along != forces.Along)
            .SelectMany(other =>
                Eccentricities(other)
                    .Select(eccentricity => Math.Abs(Twist(eccentricity)) * other.Forces.Sum() / forces.Forces.Sum() - direct)
            );
        return new(element, forces, direct, Eccentricities(forces).Select(Twist).Concat(fromAcross).Append(0).Max());
    }

    /// <summary>What twist puts on the walls or frames across some forces, where they have none of that kind of their own.</summary>
    private IEnumerable<LateralShare> CrossShares(StoreyForces forces) =>
        from element in _bracing[Grid.Across(forces.Along)]
        where !Forces.Any(other => other.Kind == forces.Kind && other.Along != forces.Along)
        where _bracing[forces.Along].Exists(each => each.GivenShare is null)
        let share = Eccentricities(forces).Max(eccentricity => Math.Abs(TwistShare(element, eccentricity)))
        where share > Slack
        select new LateralShare(element, forces, 0, share);

    private double TwistShare(LateralElement element, double eccentricity) =>
        ResistsTwist() ? eccentricity * element.Stiffness * Arm(element) / _twistStiffness : 0;

    private bool ResistsTwist() => Directions.Both.Any(along => _bracing[along].DistinctBy(each => each.Offset).Count() > 1);

    // Shares and bracing both rest on one rigid floor that reaches every wall.
    private void FindLooseParts()
    {
        var plan = _building.Plan;
        var detached = plan.Detached();
        foreach (var along in Directions.Both)
        {
            var isPushed = Forces.Any(forces => forces.Along == along);
            if (detached is not null && (isPushed || _bracing.HasWalls(along)))
            {
                Gaps.Add(
                    (
                        along,
                        $"The floor at {detached.Name} is not joined to that at {plan.Floors[0].Name}, so they cannot share their walls or frames. Describe each as a building of its own."
                    )
                );
            }

            var loose = _bracing[along].Select(each => each.Part).OfType<Wall>().Where(wall => !plan.ReachesFloor(wall)).ToList();
            if (loose.Count > 0 && (isPushed || loose.Count == _bracing[along].Count))
            {
                Gaps.Add(
                    (
                        along,
                        $"The wall {loose[0].Name} is counted on along {along}, but no floor lies along it or along a beam in its line."
                    )
                );
            }
        }
    }

    private void FindGaps(Direction along)
    {
        var elements = _bracing[along];
        if (elements.TrueForAll(each => each.GivenShare is not null))
        {
            if (elements.Sum(each => each.GivenShare) is { } sum and < 1 - Slack)
            {
                Gaps.Add(
                    (
                        along,
                        $"The shares given along {along} add up to {NumberText.Rounded(sum)}; nothing is checked for the rest of the lateral load."
                    )
                );
            }
        }
        else if (!ResistsTwist())
        {
            Gaps.Add((along, FreeToTwist));
        }

        if (Seismic is { IsAllowed: false })
        {
            Gaps.Add((along, "The building is too tall for the static procedure, and needs a dynamic analysis."));
        }
    }
}
