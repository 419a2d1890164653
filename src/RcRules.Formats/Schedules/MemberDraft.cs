using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A member while its rows are being read. What several cells give together is put in once the last has been.</summary>
internal sealed class MemberDraft(TextNode mark, TextNode? level, SourcePlace place)
{
    private List<BarCell>? _bars;
    private List<SizeCell>? _sizes;
    private List<TextNode>? _elements;
    private List<TextNode>? _notes;

    public MapNode Node { get; } = new([new(Keys.Id, mark)], place);

    public FieldPath Path { get; } = new(Wording.Printable(mark.Text));

    public TextNode Mark => mark;

    public TextNode? Level => level;

    public MemberSchema? Type { get; set; }

    public BlankActions Blanks { get; } = new();

    /// <summary>Whether every cell of it so far is a dash, as for a column that does not reach a storey.</summary>
    public bool IsAbsent { get; set; }

    /// <summary>Each of these says whether the cell gave anything that earlier ones had not.</summary>
    public bool AddBars(BarCell cell) => Added(_bars ??= [], cell, other => other.Heading == cell.Heading && other.Text == cell.Text);

    public bool AddSize(SizeCell size) => Added(_sizes ??= [], size, other => other.Value.Text == size.Value.Text);

    public bool AddElements(TextNode cell) => Added(_elements ??= [], cell, other => other.Text == cell.Text);

    public bool AddNote(TextNode cell) => Added(_notes ??= [], cell, other => other.Text == cell.Text);

    /// <summary>Whether an earlier row has given what a cell is for.</summary>
    public bool Has(ColumnTarget target, TextNode cell) =>
        (target.Path is { } path && Node.Find(path.Steps[0].Name) is not null)
        || (target.Size is not null && _sizes is not null)
        || (target.Bars is { } bars && _bars?.Exists(other => other.Heading.Set == bars.Set && other.Value.Text == cell.Text) == true)
        || target.Path?.Steps is [{ Name: Keys.Notes }] && _notes is not null;

    /// <summary>Completes the node. A mark that is on several storeys has an id for each.</summary>
    public void Finish(bool sharesMark, DrawnUnits units, ProblemList problems)
    {
        var before = problems.Count;
        if (sharesMark && level is not null)
        {
            Node.Entries[0] = new(Keys.Id, mark with { Text = $"{level.Text}/{mark.Text}" });
        }

        if (Type is null)
        {
            return;
        }

        if (level is not null && ColumnPath.Follow(Keys.AtLevel, Type.Fields) is not null)
        {
            Put(Keys.AtLevel, level, () => [(Keys.AtLevel, level)], problems);
        }

        if (_elements is [var first, ..])
        {
            Put(
                Keys.Elements,
                first,
                () => [(Keys.Elements, first with { Text = string.Join("; ", _elements.Select(cell => cell.Text)) })],
                problems
            );
        }

        if (_notes is [var note, ..])
        {
            var all = _notes.Prepend(Node.Find(Keys.Notes) as TextNode).OfType<TextNode>().Select(cell => cell.Text).ToList();
            Node.Entries.RemoveAll(entry => entry.Name == Keys.Notes);
            Node.Entries.Add(new(Keys.Notes, new TextNode(string.Join("; ", all), note.Place)));
        }

        foreach (var size in _sizes ?? [])
        {
            Put("size", size.Value, () => DrawnSize.Sides(size, Type, units), problems);
        }

        foreach (var set in (_bars ?? []).GroupBy(cell => cell.Heading.Set))
        {
            Put(
                DrawnBars.FieldOf(set.Key, Type)!,
                set.First().Value,
                () => new DrawnBars(Type, units).Of(set.Key, [.. set], Node),
                problems
            );
        }

        // The report gives the fields in this order, and a section should come before its bars.
        if (_sizes is not null)
        {
            List<Entry> entries = [.. Node.Entries.OrderBy(entry => entry.Name is not (Keys.Id or "b" or "h" or "diameter"))];
            Node.Entries.Clear();
            Node.Entries.AddRange(entries);
        }

        Blanks.AddTo(Node);
        Node.IsFaulty |= problems.Count > before;
    }

    private static bool Added<T>(List<T> known, T item, Predicate<T> isSame)
    {
        var isNew = !known.Exists(isSame);
        if (isNew)
        {
            known.Add(item);
        }

        return isNew;
    }

    private void Put(string name, TextNode cell, Func<IEnumerable<(string Path, TextNode Value)>> values, ProblemList problems)
    {
        var subject = Wording.Printable(((TextNode)Node.Entries[0].Value!).Text);
        try
        {
            foreach (var (path, value) in values())
            {
                new RowBuilder(Node).Put(
                    ColumnPath.Follow(path, Type!.Fields) ?? throw new ValueException($"A member of type {Type.Type} has no '{path}'."),
                    value
                );
            }
        }
        catch (ValueException fault)
        {
            problems.Add(new(fault.Message, cell.Place, subject, name));
        }
        catch (BarCellException fault)
        {
            var heading = fault.Cell.HeadingText;
            if (!fault.IsOfHeading)
            {
                problems.Add(new(fault.Message, fault.Cell.Value.Place, subject, Wording.Printable(heading)));
            }
            else
            {
                Node.IsFaulty = true;
                problems.AddOnce(new(fault.Message, fault.Cell.Value.Place, subject, Wording.Printable(heading)) { Heading = heading });
            }
        }
    }
}
