using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The heading of one column.</summary>
/// <param name="Text">As the file has it, with those above it.</param>
/// <param name="Name">As it is read: mapped, and without its unit.</param>
/// <param name="Place">Where its lowest cell is.</param>
internal sealed record Heading(string Text, string Name, SourcePlace Place)
{
    public string? Unit { get; set; }

    public bool HasMinus { get; init; }

    public bool IsMapped { get; init; }

    /// <summary>The storey that stands over it, in a schedule with a group of columns for each.</summary>
    public string? Level { get; init; }
}

/// <summary>Tells the rows of a schedule that are headings, and reads up to three of them into one heading for each column.</summary>
internal sealed partial class HeadingReader(DesignSchema schema, IReadOnlyDictionary<string, string>? mapping)
{
    public const int MostRows = 3;

    private const int LongestHeading = 200;
    private const string Ignored = "#";

    private readonly Dictionary<string, string> _mapping = (mapping ?? new Dictionary<string, string>())
        .DistinctBy(entry => Key(entry.Key))
        .ToDictionary(
            entry => Key(entry.Key),
            entry => Names.Loose(entry.Value) is "" or "IGNORE" or "IGNORAR" ? Ignored : entry.Value.Trim()
        );

    public DesignSchema Schema => schema;

    public static string Key(string heading) => Names.Loose(Typography.Plain(heading));

    /// <summary>Whether a cell holds a number or bars, as no heading does.</summary>
    public static bool IsValue(ReadOnlySpan<char> cell) => cell.Length > LongestHeading || Value().IsMatch(cell);

    /// <summary>Whether a cell may head the column of marks.</summary>
    public bool IsKey(string cell) =>
        cell.Length <= LongestHeading
        && Mapped(cell) is var text
        && (Headings.IsId(text) || EverydayHeadings.MeaningsOf(text) is [Keys.Id or Keys.Elements or EverydayHeadings.Label]);

    public bool IsField(string name)
    {
        try
        {
            return schema.MemberTypes.Any(type => ColumnPath.Resolve(name, type.Fields) is not null);
        }
        catch (ValueException)
        {
            return true;
        }
    }

    public bool IsKnown(string cell) => cell.Length is > 0 and <= LongestHeading && Understands(Mapped(cell));

    public bool AreHeadings(Sheets row, List<int> filled) =>
        (
            filled.Exists(i => row[i].Length <= 16 && Headings.IsId(row.Text(i)))
            && filled.Select(i => Split(row.Text(i)).Name).Any(name => name is Keys.Type || (filled.Count > 2 && IsField(name)))
        ) || (!filled.Exists(i => IsValue(row[i])) && AreEverydayHeadings([.. filled.Select(row.Text)]));

    /// <summary>Whether a row with no marks may stand over the headings and group them, as "Top bars" does.</summary>
    public bool MayBeGroups(Sheets row, List<int> filled) =>
        filled[0] > 0
        && !filled.Exists(i => IsValue(row[i]) || row[i].Equals("none", StringComparison.OrdinalIgnoreCase))
        && filled
            .Select(i => Mapped(row.Text(i)))
            .Any(text => BarHeading.Of(text)?.Set > BarSet.Unstated || EverydayHeadings.IsPlainGroup(text) || StoreyNames.IsName(text));

    /// <summary>A cell with the mapping applied, to the whole of it or to what stands before its unit.</summary>
    public string Mapped(string cell)
    {
        if (_mapping.Count == 0 || cell.Length == 0 || _mapping.TryGetValue(Key(cell), out var meaning))
        {
            return _mapping.GetValueOrDefault(Key(cell), cell);
        }

        return Headings.Split(cell, _ => false) is (var name, { } unit) && _mapping.TryGetValue(Key(name), out meaning)
            ? WithUnit(meaning, unit)
            : cell;
    }

    /// <summary>The heading of each column. A cell of an upper row stands over those to its right, as far as the next.</summary>
    public Heading[] Read(IReadOnlyList<Sheets> rows)
    {
        var headings = new Heading[rows.Max(row => row.Count)];
        var over = new string?[rows.Count];
        for (var column = 0; column < headings.Length; column++)
        {
            var cells = rows.Select(row => row.Text(column)).ToList();
            var (highest, lowest) = (cells.FindIndex(cell => cell.Length > 0), cells.FindLastIndex(cell => cell.Length > 0));
            for (var level = Math.Max(highest, 0); level < rows.Count; level++)
            {
                over[level] = cells[level].Length > 0 ? cells[level] : null;
            }

            var groups = over.Take(highest).OfType<string>().ToList();
            headings[column] = Joined(
                groups,
                [.. cells.Where(cell => cell.Length > 0).Distinct()],
                rows[Math.Max(lowest, 0)].PlaceOf(column)
            );
        }

        return headings;
    }

    private static string WithUnit(string heading, string? unit) =>
        unit is null || heading == Ignored || Headings.Split(heading, _ => false).Unit is not null ? heading : $"{heading} ({unit})";

    // A heading that is known whole has no unit in it, though it may end like one: "Top M".
    private (string Name, string? Unit) Split(string heading) =>
        Headings.Split(heading, text => IsField(text) || BarHeading.Of(text) is not null || EverydayHeadings.MeaningsOf(text).Length > 0);

    private bool Understands(string heading) =>
        heading == Ignored
        || (
            Split(heading).Name is var name
            && (
                Keys.OfMember.Contains(name)
                || EverydayHeadings.MeaningsOf(name).Length > 0
                || BarHeading.Of(name) is not null
                || IsField(name)
            )
        );

    // The word "beam" may head the marks, but it is also the type in a member's row.
    private bool AreEverydayHeadings(List<string> cells)
    {
        if (cells.Count < 2 || !cells.Exists(IsKey))
        {
            return false;
        }

        var known = cells.Count(IsKnown);
        var names = cells.Select(cell => EverydayHeadings.MeaningsOf(Mapped(cell)).FirstOrDefault()).ToList();
        return names.Contains(Keys.Id) || cells.Exists(cell => Headings.IsId(Mapped(cell)))
            ? known > 2 || (known == 2 && cells.Count > 3) || names.Contains(Keys.Elements) || names.Contains(Keys.Type)
            : known > 2 && 3 * known >= cells.Count;
    }

    private Heading Joined(List<string> groups, List<string> own, SourcePlace place)
    {
        // A cell under a heading may be its unit, unless it reads as more of the heading.
        var unit =
            own.Count > 1
            && !(
                own[^1].Length == 1
                && BarHeading.Of(string.Join(' ', own.Select(Mapped)))
                    is { Set: > BarSet.Main, Places: not BarPlaces.None, Part: BarPart.Whole }
            )
                ? Headings.Unit(own[^1])
                : null;
        List<string> cells = [.. groups, .. unit is null ? own : own[..^1]];
        var level = cells.SkipLast(1).Select(Mapped).FirstOrDefault(StoreyNames.IsName);
        cells = [.. cells.Where(cell => level is null || Mapped(cell) != level)];
        var text = string.Join(' ', cells);
        var mapped = Mapped(text);
        var meant = mapped != text ? mapped : Meant([.. cells.Select(Mapped)], Math.Max(0, groups.Count - (level is null ? 0 : 1)));
        var (name, ownUnit) = Split(WithUnit(meant, unit is "" ? null : unit));
        return new(text, name, place)
        {
            Unit = ownUnit,
            HasMinus = Headings.HasMinus(meant),
            IsMapped = mapped != text || cells.Exists(cell => Mapped(cell) != cell),
            Level = level,
        };
    }

    // The cells together; or, failing that, without the upper ones that add nothing or that have come to an end.
    private string Meant(List<string> cells, int carried)
    {
        if (cells.Count < 2 || cells.Contains(Ignored) || Headings.IsComment(cells[0]))
        {
            return cells.Contains(Ignored) ? Ignored : cells.FirstOrDefault("");
        }

        var parts = cells.ConvertAll(cell => Headings.Split(cell, _ => true));
        string From(int first) =>
            WithUnit(
                string.Join(' ', parts.Skip(first).Select(part => part.Name)),
                parts.Skip(first).LastOrDefault(part => part.Unit is not null).Unit
            );
        for (var first = 0; first < cells.Count; first++)
        {
            if (Understands(From(first)))
            {
                // "Size (in)" over "b" gives it the unit.
                return WithUnit(
                    From(first),
                    first > 0 && EverydayHeadings.IsPlainGroup(parts[first - 1].Name) ? parts[first - 1].Unit : null
                );
            }

            var hasEnded = first < carried && (Understands(cells[first]) || IsField(Split(cells[^1]).Name));
            if (!hasEnded && !EverydayHeadings.IsPlainGroup(parts[first].Name))
            {
                break;
            }
        }

        return From(0);
    }

    [GeneratedRegex(
        @"^([-+(.]*[0-9](?! ?(st|nd|rd|ra|da|er|ª|°|º)\b)|[#Øø] ?[0-9]|.*[0-9] ?@)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Value();
}
