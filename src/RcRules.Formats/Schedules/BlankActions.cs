using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Finds the actions that a member has a heading for and leaves blank in every row. A blank may be a value that was forgotten, so
/// the member's own field names them to the check. The word "none" in a cell says that there is no such action.
/// </summary>
internal sealed class BlankActions
{
    public const string None = "none";

    private readonly HashSet<string> _headed = [];
    private readonly HashSet<string> _none = [];

    /// <summary>The actions that a type takes in its forces, and can list as blank.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<Field> fields) =>
        fields.FirstOrDefault(field => field.Name == Keys.BlankActions)?.Kind is IListKind { Item: ChoiceKind actions }
            ? actions.Choices
            : [];

    /// <summary>The actions that a member has forces without, and does not list as blank.</summary>
    public static IEnumerable<string> Unlisted(MapNode member, IEnumerable<string> actions)
    {
        var rows = (member.Find(Keys.Forces) as ListNode)?.Items.OfType<MapNode>().ToList() ?? [];
        var listed = Listed(member);
        return actions.Where(action =>
            rows.Count > 0
            && !rows.Exists(row => row.Find(action) is not null)
            && !listed.Contains(action, StringComparer.OrdinalIgnoreCase)
        );
    }

    public void StandsUnder(IEnumerable<string> actions) => _headed.UnionWith(actions);

    /// <summary>Takes a cell that says "none" under the heading of an action. False for any other.</summary>
    public bool TakeNone(ColumnPath path, ReadOnlySpan<char> cell)
    {
        if (
            path.Steps is not [{ Name: Keys.Forces }, var action]
            || !cell.Equals(None, StringComparison.OrdinalIgnoreCase)
            || !_headed.Contains(action.Name)
        )
        {
            return false;
        }

        _none.Add(action.Name);
        return true;
    }

    public void AddTo(MapNode member)
    {
        if (Unlisted(member, _headed.Except(_none)).ToList() is [_, ..] blank)
        {
            var all = new TextNode(string.Join(", ", Listed(member).Concat(blank)), member.Place);
            member.Entries.RemoveAll(entry => entry.Name == Keys.BlankActions);
            member.Entries.Add(new(Keys.BlankActions, all));
        }
    }

    private static List<string> Listed(MapNode member) =>
        [
            .. (member.Find(Keys.BlankActions) is ListNode list ? list.Items : [member.Find(Keys.BlankActions)!])
                .OfType<TextNode>()
                .SelectMany(cell => cell.Text.Split([',', ';'], StringSplitOptions.TrimEntries)),
        ];
}
