using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.ForceTables;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.Columns;
using RcRules.Design.Members.ShearWalls;
using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>Merges the drawings' schedule with a model. What the schedule gives is what will be built, so it has the say.</summary>
internal sealed class DrawnMembers(DesignFile? schedule, UnitSystem units)
{
    private const double Agreement = 0.005;

    private static readonly Field<double>[] Compared =
    [
        CompressionFields.B,
        CompressionFields.H,
        CompressionFields.Diameter,
        WallFields.Lw,
        MaterialFields.Fc,
        MaterialFields.Fy,
    ];

    // A schedule that gives one of the first fields replaces all the second of the model's.
    private static readonly (Field[] Given, Field[] Replaced)[] Groups =
    [
        ([ColumnFields.Bars], [ColumnFields.BarsAlongB, ColumnFields.BarsAlongH, ColumnFields.CrossTiesB, ColumnFields.CrossTiesH]),
        (
            [ColumnFields.Ties, ColumnFields.Spiral],
            [ColumnFields.Ties, ColumnFields.Spiral, ColumnFields.CrossTiesB, ColumnFields.CrossTiesH]
        ),
        ([CompressionFields.Diameter], [CompressionFields.B, CompressionFields.H, ColumnFields.BarsAlongB, ColumnFields.BarsAlongH]),
        ([CompressionFields.B], [CompressionFields.Diameter]),
        ([CompressionFields.Lu], [CompressionFields.LuY]),
        ([CompressionFields.K], [CompressionFields.KY]),
        ([BeamFields.WebSpacing], [BeamFields.Bf]),
    ];

    private readonly MemberMatcher _matcher = new(schedule?.Members ?? []);
    private readonly HashSet<Member> _used = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedDictionary<string, List<string>> _differences = [];
    private readonly List<string> _turned = [];

    public IReadOnlyList<InputProblem> Faults => _matcher.Faults;

    /// <summary>The schedule's members that stand for no element, such as its footings and slabs.</summary>
    public IEnumerable<Member> Others => (schedule?.Members ?? []).Where(member => !_used.Contains(member));

    public IEnumerable<string> Notices =>
        [
            .. _differences.Select(same =>
                $"The schedule's '{same.Key}' is used, and is not the model's, in {Listing.Of(same.Value.Distinct())}."
            ),
            .. _turned.Count == 0
                ? []
                : new[] { $"The schedule's sections are turned to lie as the model has them in {Listing.Of(_turned)}." },
        ];

    /// <summary>Finds an element's member of the schedule, among those of a kind.</summary>
    public bool Match(Element element, ElementKind kind, bool takesTemplate = true)
    {
        var named = element.As(kind, element.Storey is null ? element.Label : element.Frame?.UniqueName);
        if (_matcher.Find(named) is not { } member || (!takesTemplate && MemberMatcher.IsTemplate(member)))
        {
            return false;
        }

        _used.Add(member);
        element.Drawn = (member, _matcher.NameOf(named));
        return true;
    }

    /// <summary>The member for some elements: the schedule's fields, over the model's.</summary>
    public Member Merged(Pieces pieces, FieldSet modelled)
    {
        var (element, drawn) = (pieces.First, pieces.First.Drawn?.Member);
        var given = (drawn?.Fields ?? schedule?.Defaults.GetValueOrDefault(element.Type) ?? FieldSet.Empty)
            .Without(ElementFields.Elements)
            .Without(ElementFields.AtLevel);
        List<string> gaps = [.. pieces.Elements.SelectMany(piece => piece.Gaps).Distinct()];
        given = Oriented(given, modelled, element, gaps);
        foreach (var field in Compared.Where(field => Differ(given.Find(field), modelled.Find(field))))
        {
            _differences.TryAdd(field.Name, []);
            _differences[field.Name].Add(pieces.Mark ?? pieces.Id);
        }

        if (drawn is not null && _matcher.Missing(drawn).ToList() is [_, ..] missing)
        {
            gaps.Add($"The model has no concrete {element.Type} {Listing.Of(missing)}, among the 'elements' of {drawn.Id}.");
        }

        var kept = Groups
            .Where(group => group.Given.Any(given.Has))
            .SelectMany(group => group.Replaced)
            .Aggregate(modelled, (fields, field) => fields.Without(field));
        Member member = new(pieces.Id, drawn?.Type ?? element.Type, new(given.Over(kept).Values, drawn?.Fields.Place ?? modelled.Place))
        {
            Notes = drawn?.Notes,
        };

        // A rib has no field for some of what a beam has.
        var known = MemberTypes.Of(member).Fields.Select(field => field.Name).ToHashSet();
        member = member with
        {
            Fields = new(
                member.Fields.Values.Where(value => given.Has(value.Field) || known.Contains(value.Field.Name)),
                member.Fields.Place
            ),
        };
        member = pieces.Entry == pieces.Id ? member : member.With(ElementFields.Elements, [pieces.Entry]);
        return gaps.Where(gap => given.Find(GapFields.Unchecked)?.Contains(gap, StringComparison.Ordinal) != true)
            .Aggregate(member, GapFields.WithGap);
    }

    private static bool Differ(double? a, double? b) => Math.Abs((a - b) ?? 0) > Agreement * (a ?? 0);

    private static FieldSet Swapped<T>(FieldSet fields, Field<T> one, Field<T> other)
        where T : notnull =>
        new(
            fields.Values.Select(value =>
                value.Field.Name == one.Name ? value with { Field = other }
                : value.Field.Name == other.Name ? value with { Field = one }
                : value
            ),
            fields.Place
        );

    // A schedule gives a column's two sides, and only the plan shows which way it lies.
    private FieldSet Oriented(FieldSet given, FieldSet modelled, Element element, List<string> gaps)
    {
        var (b, h) = (given.Find(CompressionFields.B), given.Find(CompressionFields.H));
        var (width, depth) = (modelled.Find(CompressionFields.B), modelled.Find(CompressionFields.H));
        if (!Differ(b, h) || !Differ(width, depth) || (b > h) == (width > depth))
        {
            return given;
        }

        if (element.Type != TypeNames.Column || Differ(b, depth) || Differ(h, width))
        {
            gaps.Add(
                $"The model has it {width!.Value.Text(Measure.Length, units)} wide and {depth!.Value.Text(Measure.Length, units)} deep, "
                    + "and the schedule has it the other way round."
            );
            return given;
        }

        _turned.Add(element.Id);
        given = Swapped(given, CompressionFields.B, CompressionFields.H);
        given = Swapped(given, ColumnFields.BarsAlongB, ColumnFields.BarsAlongH);
        return Swapped(given, ColumnFields.CrossTiesB, ColumnFields.CrossTiesH);
    }
}
