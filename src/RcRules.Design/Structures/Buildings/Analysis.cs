using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A building's loads and actions at its present sizes, and the members that stand for its marks.</summary>
internal sealed class Analysis
{
    private readonly SeismicGaps _seismic;

    public Analysis(Building building)
    {
        Path = new(building);
        Bracing = new(Path);
        Lateral = new(Path, Bracing);
        _seismic = new(building, Bracing, Lateral);
        Lateral.Gaps.AddRange(_seismic.OfSystem());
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
            TypeNames.Column => new(ColumnMembers.Column(this, mark), Building.Handover),
            TypeNames.ShearWall => new(ColumnMembers.Wall(this, mark), Building.Handover),
            TypeNames.IsolatedFooting => new(FootingMembers.Pad(this, mark), Building.Handover),
            TypeNames.WallFooting => new(FootingMembers.Strip(this, mark), Building.Handover),
            _ => FloorMembers.Loaded(Building, mark),
        };

    /// <summary>The actions on each of a mark's columns or walls, or on what its footings carry.</summary>
    public List<VerticalActions> ActionsOf(Mark mark) => mark.Places.ConvertAll(placed => Path.Under(placed.Part, placed.Level));

    public IEnumerable<VerticalCase> Strength(Mark mark, bool atFoot)
    {
        var members = ActionsOf(mark);
        return VerticalEnvelope.Cases(members, Building.Strength(VerticalEnvelope.KindsOn(members)), atFoot);
    }

    /// <summary>What a mark relies on that is not checked. Any of it leaves the mark incomplete.</summary>
    public IEnumerable<string> Gaps(Mark mark)
    {
        var parts = mark.Places.Select(placed => placed.Part).ToHashSet();
        bool Reaches(Direction along) => mark.Places[0].Part is ColumnLine || Bracing[along].Exists(each => parts.Contains(each.Part));
        var reasons = Lateral.Gaps.Where(gap => Reaches(gap.Along)).Select(gap => gap.Reason).Prepend(_seismic.DetailingOf(mark));
        foreach (var reason in reasons.OfType<string>().Distinct())
        {
            yield return reason;
        }

        if (mark.Type == TypeNames.WallFooting && Lateral.Shares.Any(share => parts.Contains(share.By.Part)))
        {
            yield return "Its masonry wall takes lateral load, and the footing is checked for gravity load alone, not for overturning or sliding.";
        }

        var others =
            mark.Places[0].Part is Floor ? FloorMembers.ReliesOn(Building, mark) : Building.Marks.Where(other => MayLoad(other, mark));
        if (others.FirstOrDefault(other => other != mark && other.IsGuessed) is { } guessed)
        {
            yield return $"Its loads rest on a guess at the size of {guessed.Id}, which is not given.";
        }
    }

    private bool MayLoad(Mark other, Mark mark) =>
        other.Places[0].Part is Floor
        || mark.Type != TypeNames.Beam
        || (mark.Places[0].Part is BeamLine beam && (Building.IsFrame(beam) || (beam.IsGirder && other.Type == mark.Type)));
}
