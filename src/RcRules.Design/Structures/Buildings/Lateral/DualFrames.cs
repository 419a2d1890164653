using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Structures.Buildings;

/// <summary>
/// What the frames of a dual system take, beside walls that take everything: in each storey the share that they must resist alone,
/// or the shear that bends them as far as the walls move, if that is more.
/// </summary>
internal static class DualFrames
{
    public static IEnumerable<LateralShare> Shares(LoadPath path, Bracing bracing, RigidFloors walls, Earthquake earthquake)
    {
        double Least(Direction along) =>
            bracing.HasWalls(along) && bracing.FrameLines(along).Count > 0 ? earthquake.DetailingAlong(along)["frameShare"] : 0;
        if (Directions.Both.All(along => Least(along) == 0))
        {
            return [];
        }

        var frames = new RigidFloors(path, along => Least(along) > 0 ? bracing.Frames(along) : bracing[along]);
        IEnumerable<LateralShare> Taken(StoreyForces forces)
        {
            var drifts = walls.Drifts(forces);
            double Shear(Level level) =>
                Math.Clamp(
                    drifts[level.Index].Centre * frames[forces.Along].Sum(frame => 1 / frame.Flexibility[level.Index]),
                    Least(forces.Along) * forces.Shear(level),
                    forces.Shear(level)
                );
            List<double> shears = [.. path.Building.Levels.Select(Shear), 0];
            var own = forces with { Forces = [.. shears.Zip(shears.Skip(1), (under, over) => under - over)] };
            return frames.Share(own, null).Where(share => share.By.Part.Along == forces.Along);
        }

        return earthquake.Forces.Where(forces => Least(forces.Along) > 0).SelectMany(Taken);
    }
}
