using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Turns a document into a design by following the schema, and reports all its faults at once.</summary>
internal sealed class DesignBinder
{
    private static readonly TextKind Text = new();
    private static readonly ChoiceKind UnitNames = new([.. Enum.GetValues<UnitSystem>().Select(units => units.Name())]);

    private readonly DesignSchema _schema;
    private readonly Document _document;
    private readonly ProblemList _problems;
    private readonly FileHabits _habits;
    private readonly Dictionary<string, Node> _head;
    private readonly UnitSystem _units;
    private readonly ValueBinder _binder;
    private readonly Defaults _defaults;

    private DesignBinder(DesignSchema schema, Document document, bool modelFollows)
    {
        (_schema, _document, _problems, _habits) = (schema, document, document.Problems, new(document.SuggestsDecimalComma));
        RefuseOtherFormat(document.Head.Find(Keys.Format));
        _head = new FieldNames([.. Keys.OfFile, .. schema.Sections.Select(section => section.Name)]).Resolve(
            document.Head,
            FieldPath.Top,
            _problems
        );
        var units = HeadValue(new ValueBinder(UnitSystem.Us, _habits, _problems), Keys.Units, UnitNames);
        _units = Enum.GetValues<UnitSystem>().FirstOrDefault(system => system.Name() == units);
        _binder = new(_units, _habits, _problems) { ModelFollows = modelFollows };
        var sections = GivenSections.SelectMany(Sections.FieldsTakingDefaults);
        List<Field> known = [.. schema.MemberTypes.SelectMany(type => type.Fields), .. sections];
        _defaults = new(_head.GetValueOrDefault(Keys.Defaults), known, _binder, _problems);
    }

    private IEnumerable<Field> GivenSections => _schema.Sections.Where(section => _head.ContainsKey(section.Name));

    /// <summary>Binds a document. The faults between a member's fields are left for later where a force table will complete it.</summary>
    public static DesignFile Bind(DesignSchema schema, Document document, bool validate = true, bool modelFollows = false) =>
        new DesignBinder(schema, document, modelFollows).Bind(validate);

    // A later format may mean anything by its other fields, so nothing else is reported.
    private static void RefuseOtherFormat(Node? node)
    {
        var version = node is TextNode text
            ? NumberParser.Whole(text.Text.EndsWith(".0", StringComparison.Ordinal) ? text.Text[..^2] : text.Text)
            : null;
        if (node is not null && version != DesignFile.Format)
        {
            var message =
                version > DesignFile.Format
                    ? $"This file is in format {version}, and this release of RcRules reads format {DesignFile.Format}. Use a later release."
                    : $"The format is a version number: {DesignFile.Format}, or left out.";
            throw new InputException(new InputProblem(message, node.Place, Field: Keys.Format));
        }
    }

    private DesignFile Bind(bool validate)
    {
        var design = new DesignFile(_units, Members(validate))
        {
            Name = HeadValue(_binder, Keys.Name, Text),
            Edition = HeadValue(_binder, Keys.Edition, Text),
            Notes = HeadValue(_binder, Keys.Notes, Text),
            Sections = new(GivenSections.Select(Section).OfType<FieldValue>(), _document.Head.Place),
        };
        design = _binder.ModelFollows
            ? design with
            {
                Defaults = _schema.MemberTypes.ToDictionary(type => type.Type, type => _defaults.For(type.Fields)),
            }
            : design;
        _defaults.CheckUnused();
        _habits.ReportDoubts(_problems);
        _habits.ReportImpliedUnits(_problems);
        _problems.ThrowIfAny();
        if (design.Members.Count == 0 && !_binder.ModelFollows && !GivenSections.Any(Sections.IsStructure))
        {
            var place = _head.GetValueOrDefault(Keys.Members, _document.Head).Place;
            throw new InputException(new InputProblem("There is nothing to check: the file gives no members.", place, Field: Keys.Members));
        }

        string[] notices =
            !_head.ContainsKey(Keys.Units) && _habits.IsMostlyMetric
                ?
                [
                    "The file's quantities are metric but it gives no 'units', so the inch-pound code and a 1 ft strip are used. "
                        + "Set 'units' to si or mks for ACI 318M and a 1 m strip.",
                ]
                : [];
        return design with { Notices = [.. _document.Notices, .. notices, .. _defaults.Notices] };
    }

    private string? HeadValue(ValueBinder binder, string name, ValueKind<string> kind) =>
        _head.TryGetValue(name, out var node) ? (string?)binder.Value(node, kind, FieldPath.Top.Field(name)) : null;

    private FieldValue? Section(Field section) =>
        section.FieldsTakingDefaults() is [_, ..] fields && _head[section.Name] is MapNode map
            ? new(section, _binder.Group(map, fields, FieldPath.Top.Field(section.Name), _defaults), new(map.Place))
            : _binder.Field(section, _head[section.Name], FieldPath.Top);

    private List<Member> Members(bool validate)
    {
        if (_head.TryGetValue(Keys.Members, out var list) && list is not ListNode)
        {
            _problems.Add("This takes a list of members in square brackets.", list.Place, FieldPath.Top.Field(Keys.Members));
        }

        var binder = new MemberBinder(_schema, _binder, _defaults, _problems);
        List<Member> members = [];
        foreach (var (index, node) in _document.Members.Index())
        {
            if (index == InputLimits.Members)
            {
                throw InputLimits.Exceeded(node.Place, InputLimits.Members, "members");
            }

            if (binder.Bind(node, index) is not { } member)
            {
                continue;
            }

            members.Add(member);
            foreach (var problem in validate ? MemberBinder.Validate(member, _schema.Find(member.Type)!, _units) : [])
            {
                _problems.Add(problem);
            }
        }

        return members;
    }
}
