using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A building's <c>seismic</c> or <c>wind</c> fields as a set of loads takes them, and the facts that its tables make of them.</summary>
internal sealed class Site
{
    private readonly RuleSet _rules;
    private readonly CodeForm _form;
    private readonly FieldSet _fields;
    private readonly string _section;
    private readonly string _topic;
    private readonly IReadOnlyList<SiteEntry> _entries;

    // The inputs that have been read: a word, a number, or null for one that has no value.
    private readonly Dictionary<string, object?> _inputs = [];
    private readonly Dictionary<string, double?> _numbers = [];

    private Site(Run run, string section, string topic, FieldSet fields, IEnumerable<Field> forAnySet)
    {
        var rules = LoadSets.Find(run, fields, SeismicFields.Rules, topic, section);
        (_rules, _form, _fields, _section, _topic) = (rules, run.Units.Form(), fields, section, topic);
        _entries = Provisions(topic).Topic.Site;
        List<SiteInput> inputs = [.. _entries.OfType<SiteInput>()];
        List<InputProblem> faults =
        [
            .. fields
                .Values.Select(value => value.Field.Name)
                .Except(inputs.Select(input => input.Name).Concat(forAnySet.Select(field => field.Name)))
                .Select(name =>
                    Problem(name, $"{rules.Id} has no use for this; it takes {string.Join(", ", inputs.Select(input => input.Name))}.")
                ),
        ];
        foreach (var input in inputs)
        {
            // A condition rests on the inputs before it, so it means nothing once one of them is at fault.
            if ((input.Reads is null || faults.Count == 0) && Read(input) is { } fault)
            {
                faults.Add(fault);
            }
        }

        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }

        LookUp();
        Notices = [.. _entries.OfType<SiteNotice>().Where(notice => Number(notice.When) != 0).Select(notice => Filled(notice.Title))];
    }

    public RuleSet Rules => _rules;

    /// <summary>What the file gives.</summary>
    public FieldSet Fields => _fields;

    /// <summary>The inputs that the file leaves to the set's defaults, each with the value that was taken.</summary>
    public IEnumerable<string> Defaults =>
        from input in _inputs
        where input.Value is not null && _fields.Values.All(given => given.Field.Name != input.Key)
        select $"'{input.Key}' as {Text(input.Value)}";

    public IReadOnlyList<string> Notices { get; }

    public static Site OfWind(Run run, FieldSet fields) =>
        new(run, WindFields.Wind.Name, SiteEntry.WindTopicName, fields, WindFields.ForAnySet);

    /// <summary>The site of an earthquake along an axis. A set knows one system, so along Y it is given that direction's.</summary>
    public static Site OfEarthquake(Run run, FieldSet fields, Direction along)
    {
        var own =
            along == Direction.Y && fields.Find(SeismicFields.SystemY) is { } system ? fields.With(SeismicFields.System, system) : fields;
        return new(run, SeismicFields.Seismic.Name, SiteEntry.TopicName, own.Without(SeismicFields.SystemY), SeismicFields.ForAnySet);
    }

    /// <summary>The inputs that are numbers, whether each input has a value, and the look-ups.</summary>
    public Facts Facts() => _numbers.Aggregate(_rules.NewFacts(), (facts, number) => facts.Set(number.Key, number.Value));

    public bool Covers(string topic) => Coverage.Of(_rules).Covers(topic);

    /// <summary>A topic of the set, with a stand-in for whatever it lacks.</summary>
    public Provisions Provisions(string topic) => Coverage.Of(_rules).For(topic, _form);

    public Worksheet Values(string topic, Facts facts) => Provisions(topic).Interpret(facts);

    private InputProblem? Read(SiteInput input)
    {
        if (input.Reads is not null)
        {
            LookUp();
        }

        var isTaken = input.When is null || Number(input.When) != 0;
        var given = _fields.Values.FirstOrDefault(value => value.Field.Name == input.Name).Value;
        var value = _inputs[input.Name] = (given ?? (isTaken ? input.Default : null)) switch
        {
            string word => word.Trim(),
            bool flag => flag ? 1.0 : 0.0,
            int count => (double)count,
            var other => other,
        };
        _numbers[input.HasName] = value is null ? 0 : 1;
        if (value is double number)
        {
            _numbers[input.Name] = number;
        }

        var isNeeded = isTaken && !input.IsOptional && (input.Unless is null || Number(input.Unless) == 0);
        var subject = Filled(input.NeededBy ?? _rules.Id);
        return !isTaken && value is not null ? Problem(input.Name, $"{subject} has no use for this.")
            : isNeeded && value is null ? Problem(input.Name, $"{subject} needs this. {input.Title}.")
            : null;
    }

    /// <summary>Makes each look-up, in order, as far as the inputs that have been read allow.</summary>
    private void LookUp()
    {
        foreach (var lookup in _entries.OfType<SiteLookup>())
        {
            List<string> inputs = [.. new[] { lookup.RowBy, lookup.ColumnBy, lookup.InterpolateAt }.OfType<string>().Where(IsInput)];
            _numbers[lookup.Name] =
                !inputs.TrueForAll(_inputs.ContainsKey) ? null
                : inputs.Exists(name => _inputs[name] is null) ? lookup.Otherwise
                : FromTable(lookup);
        }
    }

    private bool IsInput(string name) => _entries.Any(entry => entry is SiteInput && entry.Name == name);

    private double? FromTable(SiteLookup lookup)
    {
        var table = _rules.Table(_topic, lookup.Table);
        var row = table.Rows[lookup.RowBy is { } input ? Pick(input, [.. table.Rows.Select(each => each.Label)]) : 0];
        return lookup.Column is { } column ? table.Value(row, column)
            : lookup.ColumnBy is { } by ? row.Values[Pick(by, [.. table.Columns])]
            : Find(lookup.InterpolateAt!) is { } at ? table.Interpolate(row, at)
            : null;
    }

    /// <summary>Where an input's word stands among some labels. Messages then spell it as the table does.</summary>
    private int Pick(string input, List<string> labels)
    {
        var word = Text(_inputs[input]);
        var index = labels.FindIndex(label => label.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            throw new InputException(Problem(input, $"{_rules.Id} has no '{word}' for this; it has {string.Join(", ", labels)}."));
        }

        _inputs[input] = labels[index];
        return index;
    }

    private double? Find(string name) => _numbers.TryGetValue(name, out var number) ? number : Sheet().Find(name);

    private double Number(string name) =>
        _numbers.TryGetValue(name, out var number)
            ? number ?? throw new RuleGapException($"The look-up '{name}' has no value where it is needed.")
            : Sheet()[name];

    private Worksheet Sheet() => Values(_topic, Facts());

    private string Filled(string text) =>
        _inputs.Aggregate(text, (filled, input) => filled.Replace($"{{{input.Key}}}", Text(input.Value), StringComparison.Ordinal));

    private static string Text(object? value) => value is double number ? NumberText.Exact(number) : value as string ?? "";

    private InputProblem Problem(string field, string message) =>
        new(message, _fields.PlaceOf(field), BuildingFields.Name, $"{_section}.{field}");
}
