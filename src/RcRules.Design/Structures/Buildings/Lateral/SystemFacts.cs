using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Engine;

namespace RcRules.Design.Structures.Buildings;

/// <summary>What a set of loads is told of a building's plan, and of the walls or frames that hold it along one axis.</summary>
internal static class SystemFacts
{
    public static Facts Add(Facts facts, LoadPath path, List<LateralShare> shares, Bracing bracing)
    {
        var (building, along) = (path.Building, shares[0].Of.Along);
        var (plan, grid) = (building.Plan, building.Grid);
        var area = plan.Floors.Sum(floor => building.Extent(floor, Direction.X) * building.Extent(floor, Direction.Y));
        var onWalls = plan.Walls.Sum(wall =>
            path.On(wall).Where(each => each.Load is { Kind: LoadKind.Dead, IsAllowance: false }).Sum(each => each.Load.Force)
            - (building.FaceWeight(wall) * grid.Length(wall.Stretch) * building.Height)
        );
        var busiest = shares.MaxBy(share => share.Total / grid.Length(share.By.Part.Stretch))!;
        return facts
            .Set("isMasonry", busiest.By.Part is Wall { IsConcrete: false })
            .Set("hasFrames", bracing.FrameLines(along).Count > 0)
            .Set("bearingShare", onWalls / path.OnFloors.Sum(floor => floor[LoadKind.Dead]))
            .Set("floorArea", area)
            .Set("openShare", 1 - (area / (grid.Extent(Direction.X) * grid.Extent(Direction.Y))))
            .Set(
                "isNotched",
                Directions.Both.SelectMany(axis => Sides(grid, axis)).SelectMany(side => side.Bays).Any(bay => !plan.Beside(bay).Any())
            )
            .Set("perimeterBays", Directions.Both.Min(axis => Sides(grid, axis).Min(side => BaysOn(building, bracing, side))))
            .Set("bayShare", shares.Max(share => share.Total * share.By.BayShare))
            .Set("wallShare", busiest.Total)
            .Set("lw", grid.Length(busiest.By.Part.Stretch));
    }

    private static Stretch[] Sides(Grid grid, Direction along) => [grid.Line(along, 0), grid.Line(along, grid.Bays(Grid.Across(along)))];

    // A wall has as many bays as its length holds storey heights.
    private static double BaysOn(Building building, Bracing bracing, Stretch side) =>
        bracing[side.Along]
            .Where(each => each.Part.Stretch.Line == side.Line)
            .Sum(each =>
                each.Part is BeamLine beam
                    ? Math.Max(0, beam.Bearings.Count(bearing => bearing.On is ColumnLine) - 1)
                    : building.Grid.Length(each.Part.Stretch) / building.Levels.Max(level => level.Height)
            );
}
