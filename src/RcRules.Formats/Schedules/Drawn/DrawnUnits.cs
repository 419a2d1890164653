using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The units of a schedule, for the cells that leave theirs out, and a notice of each reading that rests on them.</summary>
internal sealed class DrawnUnits(MapNode head, List<string> notices)
{
    public UnitSystem System { get; } =
        Enum.GetValues<UnitSystem>()
            .FirstOrDefault(system => head.Find(Keys.Units) is TextNode units && Names.Match(units.Text, [system.Name()]) is not null);

    public bool HasDefault(string field) => (head.Find(Keys.Defaults) as MapNode)?.Find(field) is not null;

    public void Note(string notice)
    {
        if (!notices.Contains(notice))
        {
            notices.Add(notice);
        }
    }
}
