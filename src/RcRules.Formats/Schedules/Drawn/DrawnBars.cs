using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A cell of steel, and what its heading and its row say of it.</summary>
internal sealed record BarCell(BarHeading Heading, TextNode Value, string HeadingText)
{
    public string Text { get; } = Typography.Plain(Value.Text);
}

/// <summary>A fault in one of the cells that give a member's steel together.</summary>
internal sealed class BarCellException(BarCell cell, string message, bool isOfHeading = false) : Exception(message)
{
    public BarCell Cell => cell;

    /// <summary>Whether a mapping of the cell's heading would mend it.</summary>
    public bool IsOfHeading => isOfHeading;
}

/// <summary>Puts together the steel that a drawing spreads over several cells: by place, by layer, and as counts, sizes and spacings.</summary>
internal sealed partial class DrawnBars(MemberSchema type, DrawnUnits units)
{
    private static readonly (BarPlaces Place, string Name)[] Places =
    [
        (BarPlaces.Left, "left"),
        (BarPlaces.Middle, "middle"),
        (BarPlaces.Right, "right"),
    ];

    /// <summary>The field of a type that holds some steel; null where it has none.</summary>
    public static string? FieldOf(BarSet set, MemberSchema type)
    {
        string[] names = set switch
        {
            BarSet.Main => ["bars"],
            BarSet.Top => ["top"],
            BarSet.Bottom => ["bottom"],
            BarSet.Stirrups => ["stirrups", "ties"],
            BarSet.Skin => ["skin"],
            _ => [],
        };
        return Array.Find(names, name => type.Fields.Any(field => field.Name == name));
    }

    /// <summary>Whether a cell under a field's own heading says something that only a drawing would.</summary>
    public static bool IsDrawn(BarSet set, string cell) =>
        IsDash(cell)
        || (set == BarSet.Stirrups && Legs().IsMatch(cell))
        || (set == BarSet.Skin && !cell.Contains('@', StringComparison.Ordinal) && BarParser.StartsWithCount(cell));

    public static bool IsDash(string cell) => cell.Length is > 0 and <= 3 && cell.All(letter => letter is '-' or '–' or '—');

    /// <summary>The fields that the cells of one set give, each with its value.</summary>
    public IEnumerable<(string Path, TextNode Value)> Of(BarSet set, List<BarCell> cells, MapNode member)
    {
        var field = FieldOf(set, type)!;
        if (cells.TrueForAll(cell => IsDash(cell.Text)) && units.HasDefault(field))
        {
            throw new BarCellException(
                cells[0],
                $"A dash may mean none, or the default '{field}'. Give the bars, or leave the cell empty for the default."
            );
        }

        cells = cells.FindAll(cell => !IsDash(cell.Text));
        return cells.Count == 0 ? []
            : set == BarSet.Stirrups ? Stirrups(field, cells)
            : set == BarSet.Skin ? MainBars(field, cells).Select(bars => (bars.Path, Spaced(bars.Value, cells[0], member)))
            : MainBars(field, cells);
    }

    private static bool IsAt(BarCell cell, BarPlaces place) => (cell.Heading.Places & place) != 0;

    private static BarCell? Only(IEnumerable<BarCell> cells) =>
        cells.DistinctBy(cell => cell.Text).ToList() is [var first, var second, ..]
            ? throw new BarCellException(second, $"This is already given as {Wording.Quoted(first.Text)} at {first.Value.Place}.")
            : cells.FirstOrDefault();

    private static string WithUnit(BarCell cell) =>
        cell.Value.Unit is { } unit && char.IsAsciiDigit(cell.Text[^1]) ? $"{cell.Text} {unit}" : cell.Text;

    private static TextNode Joined(string separator, IEnumerable<TextNode> values) =>
        values.First() with
        {
            Text = string.Join(separator, values.Select(value => value.Text)),
            IsInchPoundImplied = values.Any(value => value.IsInchPoundImplied),
        };

    private List<(string Path, TextNode Value)> MainBars(string field, List<BarCell> cells)
    {
        if (cells.Find(cell => cell.Heading is { IsAdditional: true, Places: BarPlaces.None }) is { } unplaced)
        {
            throw new BarCellException(
                unplaced,
                "This does not say where these bars are added: at the left, the middle, the right or the ends.",
                true
            );
        }

        if (cells.TrueForAll(cell => cell.Heading.Places == BarPlaces.None))
        {
            return Layers(cells) is { } bars ? [(field, bars)] : [];
        }

        if (
            cells.Exists(cell => cell.Heading is { Places: BarPlaces.None, Part: not (BarPart.Size or BarPart.Diameter or BarPart.Number) })
            && cells.Find(cell => cell.Heading is { Places: not BarPlaces.None, IsAdditional: false }) is { } doubtful
        )
        {
            throw new BarCellException(
                doubtful,
                $"These could be all the bars there, or bars added to those that run through. If they are added, call the column '{Wording.Printable(doubtful.HeadingText)} additional'; if not, call the other '{field} middle'.",
                true
            );
        }

        List<(string Path, TextNode Value)> byPlace = [];
        foreach (var (place, name) in Places)
        {
            if (Layers(cells.FindAll(cell => IsAt(cell, place) || cell.Heading.Places == BarPlaces.None)) is { } bars)
            {
                byPlace.Add(($"{field}.{name}", bars));
            }
        }

        return byPlace;
    }

    private TextNode? Layers(List<BarCell> cells)
    {
        // One size may serve the counts of every place.
        var shared = cells.FindAll(cell =>
            cell.Heading is { Places: BarPlaces.None, Part: BarPart.Size or BarPart.Diameter or BarPart.Number }
        );
        var layers = cells
            .GroupBy(cell => (cell.Heading.Places, cell.Heading.IsAdditional, Layer: Math.Max(1, cell.Heading.Layer), cell.Heading.Group))
            .Where(group => !(group.All(shared.Contains) && cells.Exists(cell => cell.Heading.Places != BarPlaces.None)))
            .Select(group => (group.Key.Layer, First: group.First(), Bars: Bars([.. group], shared)))
            .Where(group => group.Bars is not null)
            .GroupBy(group => group.Layer)
            .OrderBy(layer => layer.Key)
            .ToList();
        if (layers.Where((layer, i) => layer.Key != i + 1).FirstOrDefault() is { } afloat)
        {
            throw new BarCellException(afloat.First().First, $"This is layer {afloat.Key}, and the layer before it has no bars.");
        }

        return layers.Count == 0 ? null : Joined(" / ", layers.Select(layer => Joined("+", layer.Select(group => group.Bars!))));
    }

    // The bars of one place and layer: given whole, or as a size with a count or a spacing.
    private TextNode? Bars(List<BarCell> cells, List<BarCell> shared)
    {
        BarCell? Part(params BarPart[] parts) => Only(cells.Where(cell => parts.Contains(cell.Heading.Part)));
        var (whole, count, spacing) = (Part(BarPart.Whole), Part(BarPart.Count), Part(BarPart.Spacing));
        var size = Part(BarPart.Size, BarPart.Diameter, BarPart.Number);
        if (cells.Find(cell => cell.Heading.Part is BarPart.Legs or BarPart.Sets or BarPart.Length) is { } other)
        {
            throw new BarCellException(other, "This is not read for these bars. A mapping of headings can ignore it.", true);
        }

        if (whole is not null && (count ?? spacing ?? size) is null)
        {
            return whole.Value;
        }

        // "Bars" beside "Size" is their count, and beside "Spacing" their size.
        if (whole is not null)
        {
            (count, size) =
                size is not null && (count ?? spacing) is null ? (whole, size)
                : size is null ? (count, whole)
                : throw new BarCellException(whole, $"These bars are also given in parts, at {size.Value.Place}.", true);
        }

        size ??= Only(shared.Where(cell => cell.Heading.Group == cells[0].Heading.Group));
        return (count, spacing, size) switch
        {
            ({ Text: "0" }, null, _) => null,
            (not null, not null, _) => throw new BarCellException(
                spacing,
                "The bars have both a count and a spacing. A mapping of headings can ignore one.",
                true
            ),
            (_, _, null) => throw new BarCellException((count ?? spacing)!, "These bars have no size."),
            (null, null, _) => throw new BarCellException(size, "These bars have a size, but no count or spacing."),
            (not null, _, _) when NumberParser.Whole(count.Text) is null => throw new BarCellException(
                count,
                $"{Wording.Quoted(count.Text)} is not a count of bars."
            ),
            (not null, _, _) when Size(size) is var bar => bar with { Text = $"{count.Text}-{bar.Text}", Unit = null },
            _ when Size(size) is var bar => bar with
            {
                Text =
                    spacing!.Text.IndexOf('@', StringComparison.Ordinal) > 0
                        ? $"{bar.Text}: {spacing.Text}"
                        : $"{bar.Text}@{spacing.Text.TrimStart('@', ' ')}",
                Unit = spacing.Value.Unit,
                Form = spacing.Value.Form,
            },
        };
    }

    // A bare 8 is a #8 on an inch-pound drawing, and 8 mm on a metric one.
    private TextNode Size(BarCell cell)
    {
        var typed = WithUnit(cell).Replace(" in", "\"", StringComparison.OrdinalIgnoreCase);
        var number = NumberParser.Whole(cell.Text);
        var (isMetric, part) = (units.System != UnitSystem.Us, cell.Heading.Part);
        var text =
            cell.Value.Form is TextForm.Date or TextForm.Error
                ? throw new BarCellException(
                    cell,
                    $"The cell holds {(cell.Value.Form == TextForm.Date ? "the date " : "")}{cell.Text}, not a bar's size."
                )
            : BarParser.NamesABar(cell.Text) ? cell.Text
            : number is null || cell.Value.Unit is not null ? $"Ø{typed}"
            : part == BarPart.Number || (!isMetric && part == BarPart.Size) ? $"#{cell.Text}"
            : isMetric && (part == BarPart.Diameter ? number >= 6 : number >= 12) ? $"Ø{cell.Text}"
            : throw new BarCellException(
                cell,
                $"A bar of {cell.Text} could be a #{cell.Text} or of {cell.Text} mm. Write it as #{cell.Text} or Ø{cell.Text}, or give the heading a unit."
            );
        return cell.Value with { Text = text, Form = TextForm.Text, IsInchPoundImplied = part == BarPart.Size && text == $"#{cell.Text}" };
    }

    private List<(string Path, TextNode Value)> Stirrups(string field, List<BarCell> given)
    {
        List<(string Path, TextNode Value)> values = [.. FewestLegs(given)];
        var cells = given
            .Where(cell => cell.Heading.Part is not (BarPart.Legs or BarPart.Sets or BarPart.Length))
            .Select(cell => new BarCell(cell.Heading, cell.Value with { Text = Legs().Replace(cell.Text, "").Trim() }, cell.HeadingText))
            .ToList();
        var lengths = given.FindAll(cell => cell.Heading.Part == BarPart.Length);
        if (
            given.Find(cell =>
                cell.Heading is { IsAdditional: true } or { Layer: > 0 } or { Part: BarPart.Length, Places: BarPlaces.Middle }
            ) is
            { } other
        )
        {
            throw new BarCellException(other, "This is not read for stirrups. Give those at the ends and those in the middle.", true);
        }

        // What is given for no place holds wherever nothing else is.
        var unplaced = cells.FindAll(cell => cell.Heading.Places == BarPlaces.None);
        var sizes = unplaced.FindAll(cell => cell.Heading.Part is BarPart.Size or BarPart.Diameter or BarPart.Number);
        TextNode? At(BarPlaces place) =>
            cells.FindAll(cell => IsAt(cell, place)) is [_, ..] own ? Bars(own, sizes)
            : unplaced.Count > sizes.Count || (unplaced.Count > 0 && unplaced.Count == cells.Count) ? Bars(unplaced, [])
            : null;
        var (left, middle, right) = (At(BarPlaces.Left), At(BarPlaces.Middle), At(BarPlaces.Right));
        if (left?.Text == middle?.Text && right?.Text == middle?.Text && left?.Unit == middle?.Unit && right?.Unit == middle?.Unit)
        {
            return middle is null ? values
                : lengths.Count > 0 && cells.Count == unplaced.Count
                    ? throw new BarCellException(
                        lengths[0],
                        "This could be the length of a zone or of a stirrup's bar. Give the stirrups at the ends and in the middle, or have it ignored.",
                        true
                    )
                : [.. values, (field, middle)];
        }

        if (lengths.Count == 0)
        {
            return field == "stirrups"
                ?
                [
                    .. values,
                    .. Places
                        .Zip([left, middle, right])
                        .Where(place => place.Second is not null)
                        .Select(place => ($"{field}.{place.First.Name}", place.Second!)),
                ]
                : throw new BarCellException(
                    cells.Find(cell => IsAt(cell, BarPlaces.Ends)) ?? cells[0],
                    "This does not say how far from each end these ties run. Add a column 'ties end length', or have this one ignored to check with the others throughout.",
                    true
                );
        }

        TextNode Zone(TextNode? bars, BarPlaces end)
        {
            var length =
                end == BarPlaces.Middle
                    ? null
                    : Only(lengths.Where(cell => IsAt(cell, end) || cell.Heading.Places == BarPlaces.None))
                        ?? throw new BarCellException(lengths[0], "The zone at the other end has no length.");
            var text = bars is null ? "none" : WithUnit(new(new(), bars, ""));
            return (bars ?? lengths[0].Value) with { Text = length is null ? text : $"{text} for {WithUnit(length)}", Unit = null };
        }

        return
        [
            .. values,
            (field, Joined("; ", [Zone(left, BarPlaces.Left), Zone(middle, BarPlaces.Middle), Zone(right, BarPlaces.Right)])),
        ];
    }

    private IEnumerable<(string Path, TextNode Value)> FewestLegs(List<BarCell> cells)
    {
        int? LegsOf(BarCell cell) =>
            cell.Heading.Part switch
            {
                BarPart.Legs or BarPart.Sets => NumberParser.Whole(cell.Text) * (cell.Heading.Part == BarPart.Sets ? 2 : 1)
                    ?? throw new BarCellException(cell, $"{Wording.Quoted(cell.Text)} is not a whole number."),
                _ => NumberParser.Whole(Legs().Match(cell.Text).Groups["legs"].Value),
            };
        var counted = cells.FindAll(cell => LegsOf(cell) is not null);
        if (counted.Count == 0)
        {
            return [];
        }

        if (!type.Fields.Any(field => field.Name == "legs"))
        {
            throw new BarCellException(
                counted[0],
                "This does not say which way the legs run. Give 'crossTiesB' and 'crossTiesH'.",
                counted[0].Heading.Part != BarPart.Whole
            );
        }

        // A place that names no legs has the usual two, unless they are given for the whole beam.
        var hasUsual =
            counted.TrueForAll(cell => cell.Heading.Places != BarPlaces.None)
            && cells.Exists(cell => cell.Heading.Places != BarPlaces.None && !counted.Exists(other => IsAt(other, cell.Heading.Places)));
        List<int> legs = [.. counted.Select(cell => LegsOf(cell)!.Value), .. hasUsual ? [2] : Array.Empty<int>()];
        if (legs.Distinct().Count() > 1)
        {
            units.Note("Where the legs of a beam's stirrups differ along it, it is checked with the fewest.");
        }

        return [("legs", counted[0].Value with { Text = Wording.Digits(legs.Min()), Unit = null })];
    }

    // Side bars by count are taken as spread over the whole depth, which is a little wider than they are.
    private TextNode Spaced(TextNode bars, BarCell cell, MapNode member)
    {
        if (!BarParser.StartsWithCount(bars.Text))
        {
            return bars;
        }

        if (EachFace().Match(Typography.Plain(bars.Text)) is not { Success: true } match)
        {
            throw new BarCellException(
                cell,
                $"{Wording.Quoted(bars.Text)} could be on each face or on both together. Write it as '2-#4 EF', or by its spacing."
            );
        }

        if (
            BarParser.Counted(match.Groups["bars"].Value) is not { Layers: [{ Groups: [var group] }] }
            || member.Find("h") is not TextNode h
        )
        {
            throw new BarCellException(cell, "Side bars by count need one size, and the beam's depth in the same row.");
        }

        var depth = QuantityParser.Parse(Typography.Plain(h.Text), new(Measure.Length, 0, double.MaxValue), new(units.System, h.Unit));
        units.Note("Side bars that are given by count are taken as evenly spaced over the whole depth.");
        var spacing = new Quantity(depth / (group.Count + 1), Measure.Length).Text(units.System);
        return bars with { Text = $"{group.Size.Name}@{spacing}", Unit = null, Form = TextForm.Number };
    }

    [GeneratedRegex(
        @"^(?<legs>[0-9]{1,2}) ?(L|R|-? ?legs?|-? ?legged|ramas)\b[- ,]*|[ ,(]+(?<legs>[0-9]{1,2})[- ]?(legs?|ramas)\)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Legs();

    [GeneratedRegex(
        @"^(?<bars>.+?) ?\(?(E\.? ?F\.?|e\.?s\.?|ea(ch|\.)? (face|side)|c/c(ara)?|(por|cada) cara)\)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EachFace();
}
