using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A building's loads and actions at its present sizes, and the members that stand for its marks.</summary>
internal sealed class Analysis
{
    public Analysis(Building building)
    {
        Path = new(building);
        Bracing = new(Path);
        Lateral = new(Path, Bracing);
    }

    public Building Building => Path.Building;

    public LoadPath Path { get; }

    public Bracing Bracing { get; }

    public LateralLoads Lateral { get; }

    /// <summary>A mark as an ordinary member, with what the file fixes and the loads that reach it.</summary>
    public LoadedMember MemberOf(Mark mark) =>
        mark.Type switch
        {
            TypeNames.Beam => BeamMembers.Of(Path, mark),
            TypeNames.Column => new(ColumnMembers.Column(this, mark)),
            TypeNames.ShearWall => new(ColumnMembers.Wall(this, mark)),
            TypeNames.IsolatedFooting => new(FootingMembers.Pad(this, mark)),
            TypeNames.WallFooting => new(FootingMembers.Strip(this, mark)),
            _ => new(FloorMembers.Of(Building, mark)),
        };

    /// <summary>The actions on each of a mark's columns or walls, or on what its footings carry.</summary>
    public List<VerticalActions> ActionsOf(Mark mark) => mark.Places.ConvertAll(placed => Path.Under(placed.Part, placed.Level));

    public IEnumerable<VerticalCase> Strength(Mark mark, bool atFoot)
    {
        var members = ActionsOf(mark);
        return VerticalEnvelope.Cases(members, Combinations.ForEnvelope(Building.Run.Rules, VerticalEnvelope.KindsOn(members)), atFoot);
    }

    /// <summary>What a mark relies on that is not checked. Any of it leaves the mark incomplete.</summary>
    public IEnumerable<string> Gaps(Mark mark)
    {
        var parts = mark.Places.Select(placed => placed.Part).ToHashSet();
        foreach (var (_, reason) in Lateral.Gaps.Where(gap => Bracing[gap.Along].Exists(each => parts.Contains(each.Part))))
        {
            yield return reason;
        }

        if (mark.Type == TypeNames.WallFooting && Lateral.Shares.Any(share => parts.Contains(share.By.Part)))
        {
            yield return "Its masonry wall takes lateral load, and the footing is checked for gravity load alone, not for overturning or sliding.";
        }

        if (
            mark.Places[0].Part is not Floor
            && Building.Marks.FirstOrDefault(other => other != mark && other.IsGuessed && MayLoad(other, mark)) is { } guessed
        )
        {
            yield return $"Its loads rest on a guess at the size of {guessed.Id}, which is not given.";
        }
    }

    private bool MayLoad(Mark other, Mark mark) =>
        other.Places[0].Part is Floor
        || mark.Type != TypeNames.Beam
        || (mark.Places[0].Part is BeamLine beam && (Building.IsFrame(beam) || (beam.IsGirder && other.Type == mark.Type)));
}
