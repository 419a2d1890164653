using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A file's defaults. Each is bound once for each field that takes it, and a bad one is reported once.</summary>
internal sealed class Defaults
{
    private static readonly FieldPath Path = FieldPath.Top.Field(Keys.Defaults);

    private readonly Dictionary<string, Node> _nodes = [];
    private readonly Dictionary<Field, FieldValue?> _bound = [];
    private readonly HashSet<string> _reported = [];
    private readonly Dictionary<string, string> _notices = [];
    private readonly IReadOnlyList<Field> _known;
    private readonly ValueBinder _binder;
    private readonly ProblemList _problems;

    public Defaults(Node? node, IReadOnlyList<Field> known, ValueBinder binder, ProblemList problems)
    {
        (_known, _binder, _problems) = (known, binder, problems);
        if (node is MapNode map)
        {
            _nodes = new FieldNames([.. known.Select(field => field.Name).Distinct()]).Resolve(map, Path, problems);
        }
        else if (node is not null)
        {
            problems.Add("This takes named fields, such as { \"fc\": \"4 ksi\" }.", node.Place, Path);
        }
    }

    /// <summary>How many times a member or a section has been left without a field because its default is bad.</summary>
    public int Failures { get; private set; }

    public IEnumerable<string> Notices => _notices.Values;

    /// <summary>Adds a field's default to some values. False where there is no default, good or bad.</summary>
    public bool Supply(Field field, List<FieldValue> values)
    {
        if (!_nodes.TryGetValue(field.Name, out var node))
        {
            return false;
        }

        if (!_bound.TryGetValue(field, out var bound))
        {
            _bound[field] = bound = Bind(field, node, out var faults);
            Report(field.Name, faults);
        }

        if (bound is { } value)
        {
            values.Add(value);
        }
        else
        {
            Failures++;
        }

        return true;
    }

    /// <summary>The defaults that some fields can take. One that no field can is reported as unused.</summary>
    public FieldSet For(IEnumerable<Field> fields) =>
        new(fields.Select(field => _nodes.TryGetValue(field.Name, out var node) ? Bind(field, node, out _) : null).OfType<FieldValue>());

    /// <summary>Notes where a member's own group lacks something that the default has, since the two are not merged.</summary>
    public void Compare(Field field, Node own, FieldPath path)
    {
        if (field.Kind is IListKind { Item: GroupKind } && _nodes.ContainsKey(field.Name))
        {
            _notices.TryAdd(
                field.Name,
                $"A member's own '{field.Name}' replace the default ones, and are not added to them: see {path.Subject ?? path.Text}."
            );
        }

        if (
            field.Kind is GroupKind
            && own is MapNode map
            && _nodes.GetValueOrDefault(field.Name) is MapNode shared
            && shared.Entries.Find(entry => entry.Value is not null && map.Find(entry.Name) is null).Name is { } lacked
        )
        {
            _notices.TryAdd(
                field.Name,
                $"A member's own '{field.Name}' replaces the default as a whole: "
                    + $"{path.Subject ?? path.Text} has no {Wording.Quoted(lacked)} in it."
            );
        }
    }

    /// <summary>Reports each default that nothing took and that no field of its name could take.</summary>
    public void CheckUnused()
    {
        foreach (var (name, node) in _nodes.Where(entry => !_bound.Keys.Any(field => field.Name == entry.Key)))
        {
            var attempts = _known
                .Where(field => field.Name == name)
                .Select(field => (Value: Bind(field, node, out var faults), faults))
                .ToList();
            if (attempts.TrueForAll(attempt => attempt.Value is null))
            {
                Report(name, attempts[0].faults);
            }
        }
    }

    private FieldValue? Bind(Field field, Node node, out List<InputProblem> faults)
    {
        var before = _problems.Count;
        var bound = _binder.Field(field, node, Path);
        faults = _problems.TakeAfter(before);
        return faults.Count == 0 && bound is { Origin: { } origin } value
            ? value with
            {
                Origin = origin with { FromDefaults = true },
            }
            : null;
    }

    private void Report(string name, List<InputProblem> faults)
    {
        if (faults.Count > 0 && _reported.Add(name))
        {
            faults.ForEach(_problems.Add);
        }
    }
}
