using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The tables of a building's gravity and lateral loads.</summary>
internal static class LoadTables
{
    public const string Balance = "Service loads from the floors to the footings";

    public static IEnumerable<Table> Of(Analysis analysis) =>
        new[] { Gravity(analysis.Path), Stability(analysis) }
            .Concat(Workings("Base shear", along => analysis.Lateral.Earthquake?.Procedures[(int)along].Steps()))
            .Concat(Workings("Wind at the roof", along => analysis.Lateral.Wind?.Steps(along)))
            .Append(Storeys(analysis))
            .Append(Drifts(analysis))
            .Append(Shares(analysis))
            .Where(table => table.Rows.Count > 0);

    private static Cell Force(double value) => new Quantity(value, Measure.Force);

    private static Cell Number(double value) => new Quantity(Math.Round(value, 9), Measure.Number);

    private static Table Gravity(LoadPath path)
    {
        var (building, applied) = (path.Building, path.From(path.Building.Levels[0]));
        Cell[] Row(string what, ByKind load) => [what, .. applied.Kinds.Select(kind => Force(load[kind]))];
        var footings = building
            .Marks.Where(mark => mark.IsFooting)
            .Select(mark =>
                (mark.Id, Load: mark.Places.Aggregate(new ByKind(), (sum, placed) => sum.Add(path.Under(placed.Part, placed.Level).Axial)))
            )
            .ToList();
        return new(
            Balance,
            ["Load", .. applied.Kinds.Select(kind => kind.Name())],
            [
                .. building.Levels.Reverse().Select(level => Row($"On {level.Name}, with its slabs and beams", path.OnFloors[level.Index])),
                Row("Walls and columns", new() { [LoadKind.Dead] = path.OfVerticalMembers.Sum() }),
                Row("Applied in all", applied),
                .. footings.Select(footing => Row($"Reaches the footings {footing.Id}", footing.Load)),
                Row("Reaches the footings in all", footings.Aggregate(new ByKind(), (sum, footing) => sum.Add(footing.Load))),
            ]
        );
    }

    private static Table Stability(Analysis analysis) =>
        new(
            "Stability of the storeys",
            ["Storey under", "Along", "Held by", "Combination", "Q", "Columns", "δs"],
            [
                .. from level in analysis.Building.Levels.Reverse()
                where analysis.Building.Plan.Columns.Count > 0
                let combination = analysis.Bracing.Heaviest(level)
                from along in Directions.Both
                select (Cell[])
                    [
                        level.Name,
                        along.ToString(),
                        analysis.Bracing.HasWalls(along) ? "walls" : "frames",
                        combination.Name,
                        Number(Math.Round(analysis.Bracing.Index(level, along, combination), 4)),
                        analysis.Bracing.Sways(level, along) ? "sway" : "braced",
                        Number(analysis.Bracing.Magnifier(level, along)),
                    ],
            ]
        );

    private static IEnumerable<Table> Workings(string title, Func<Direction, IReadOnlyList<Step>?> steps)
    {
        List<Step> Steps(Direction along) => [.. (steps(along) ?? []).Where(step => step.Value.Measure != Measure.Flag)];
        var (x, y) = (Steps(Direction.X), Steps(Direction.Y));
        return x.Select(step => step.Value).SequenceEqual(y.Select(step => step.Value))
            ? [Working($"{title} along X and Y", x)]
            : [Working($"{title} along X", x), Working($"{title} along Y", y)];
    }

    private static Table Drifts(Analysis analysis)
    {
        static Cell[] Row(StoreyLimits storey)
        {
            var checks = Enumerable
                .Range(0, storey.Drift.RuleCount)
                .Select(rule => storey.Drift.Result(rule))
                .ToDictionary(check => check.Id);
            var (drift, stability) = (checks["seismic.drift"], checks["seismic.stability"]);
            return [storey.Level.Name, storey.Along.ToString(), drift.Demand, drift.Capacity, stability.Demand, stability.Capacity];
        }

        var storeys = analysis.Lateral.Earthquake?.Limits?.Storeys ?? [];
        return new(
            "Drift of the storeys in the earthquake",
            ["Storey under", "Along", "Drift", "Allowed", "θ", "Allowed θ"],
            [.. storeys.OrderByDescending(storey => storey.Level.Index).Select(Row).Where(row => row[2].Quantity is not null)]
        );
    }

    private static Table Working(string title, List<Step> steps) =>
        new(
            title,
            ["Symbol", "Quantity", "Formula", "Value", "Governed by", "Clause"],
            [
                .. steps.Select(step =>
                    (Cell[])
                        [
                            FormulaText.Plain(step.Symbol),
                            step.Title,
                            step.Formula is { } formula ? FormulaText.Symbols(formula) : null,
                            step.Value,
                            step.Governed,
                            step.Clause + (step.Corroborated ? "" : " (not corroborated)"),
                        ]
                ),
            ]
        );

    private static Table Storeys(Analysis analysis)
    {
        var (all, weights) = (analysis.Lateral.Forces, analysis.Lateral.Earthquake?.Weights);
        Cell[] Row(Level level) =>
            [
                level.Name,
                new Quantity(level.Elevation, Measure.Span),
                .. weights is null ? [] : new[] { Force(weights[level.Index]) },
                .. all.Select(forces => Force(forces.Forces[level.Index])),
            ];
        return new(
            "Storey forces",
            [
                "Floor",
                "Height",
                .. weights is null ? [] : (string[])["Seismic weight"],
                .. all.Select(forces => $"{forces.Kind.Name()} along {forces.Along}"),
            ],
            all.Count == 0 ? [] : [.. analysis.Building.Levels.Reverse().Select(Row)]
        );
    }

    private static Table Shares(Analysis analysis) =>
        new(
            "Shares of the storey forces",
            ["Wall or frame", "Load", "Direct share", "For torsion", "Shear at the base", "Moment at the base"],
            [
                .. analysis.Lateral.Shares.Select(share =>
                    (Cell[])
                        [
                            share.By.Part is Wall
                                ? analysis.Building.Title(share.By.Part, analysis.Building.Levels[0])
                                : $"frame {share.By.Part.Name}",
                            $"{share.Of.Kind.Name()} along {share.Of.Along}",
                            Number(share.Direct),
                            share.By.GivenShare is null ? Number(share.Torsion) : "in the given share",
                            Force(share.Forces.Sum()),
                            new Quantity(
                                share.Forces.Zip(analysis.Building.Levels, (force, level) => force * level.Elevation).Sum(),
                                Measure.Moment
                            ),
                        ]
                ),
            ]
        );
}
