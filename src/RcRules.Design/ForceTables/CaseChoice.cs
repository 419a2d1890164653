using System.Text.RegularExpressions;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>What is done with the rows of an output case.</summary>
internal enum CaseUse
{
    Factored,
    Service,
    Load,
    Mode,
    Unfactored,
    NamedAsService,
    NotForStrength,
    NotChosen,
    Unneeded,
}

/// <summary>An output case, its use, and how many rows it has.</summary>
internal sealed class TableCase(string name, CaseUse use, LoadKind? kind = null)
{
    public string Name => name;

    public CaseUse Use => use;

    public LoadKind? Kind => kind;

    public long Rows { get; set; }

    /// <summary>Whether it is set aside on a guess from its name or its type, and not by the user's choice.</summary>
    public bool IsGuessedAside { get; init; }

    /// <summary>Whether the table does not say if it is a load case or a combination.</summary>
    public bool IsUnstated { get; init; }

    /// <summary>Whether a footing has a row of it that it did not take.</summary>
    public bool IsMissedByFooting { get; set; }

    /// <summary>Whether some member has taken one of its rows.</summary>
    public bool IsTaken { get; set; }

    /// <summary>What came of it, once the table has been read.</summary>
    public CaseUse Outcome => use is CaseUse.Factored or CaseUse.Service or CaseUse.Load && !IsTaken ? CaseUse.Unneeded : use;
}

/// <summary>Decides the use of each output case. A mode, a load case or a service combination is never a factored demand.</summary>
internal sealed partial class CaseChoice
{
    private readonly List<NamePattern> _factored;
    private readonly List<NamePattern> _service;
    private readonly List<(NamePattern Pattern, LoadKind? Kind)> _loads;
    private readonly IReadOnlyDictionary<string, bool>? _purposes;
    private readonly OrderedDictionary<(string Name, OutputCase Type), TableCase> _cases = [];

    public CaseChoice(ForceOptions options)
    {
        (_factored, _service) = (NamePattern.List(options.Combinations), NamePattern.List(options.ServiceCombinations));
        _purposes = options.Purposes;
        _loads = [.. NamePattern.List(options.LoadCases).SelectMany(entry => entry.Parts()).Select(entry => Mapping(entry.Text))];
    }

    /// <summary>Whether footings take unfactored load cases, and not combinations.</summary>
    public bool MapsLoads => _loads.Count > 0;

    /// <summary>Whether beams and columns took them too, to be combined by the edition.</summary>
    public bool CombinesFrames { get; set; }

    public IEnumerable<TableCase> Cases => _cases.Values;

    public TableCase Of(in TableRow row)
    {
        var key = (row.Actions.Case, row.Case);
        if (!_cases.TryGetValue(key, out var known))
        {
            _cases[key] = known = Decide(row.Actions.Case, row.Case);
        }

        known.Rows++;
        return known;
    }

    public string Names(params CaseUse[] uses) =>
        Listing.Of(Cases.Where(known => uses.Contains(known.Use)).Select(known => $"'{known.Name}'"));

    /// <summary>A pattern that chooses nothing is more likely a slip than a wish, and would leave a combination unchecked.</summary>
    public IEnumerable<InputProblem> Faults()
    {
        var combinations = Cases.Where(known => known.Use is not (CaseUse.Mode or CaseUse.Unfactored or CaseUse.Load)).ToList();
        var loadCases = Cases.Where(known => known.IsUnstated || known.Use is CaseUse.Load or CaseUse.Unfactored).ToList();
        return Unused(_factored, combinations, "combinations", "combination")
            .Concat(Unused(_service, combinations, "service combinations", "combination"))
            .Concat(Unused(_loads.Select(load => load.Pattern), loadCases, "load cases", "load case"));
    }

    public IEnumerable<string> Notices() =>
        Cases
            .GroupBy(known => known.Outcome)
            .OrderBy(same => same.Key)
            .Select(same =>
            {
                var lead = same.Key switch
                {
                    CaseUse.Factored when same.All(known => _purposes?.ContainsKey(known.Name) == true) =>
                        "Taken as the model's combinations for strength",
                    CaseUse.NotForStrength => "Not used, as the model does not have them for strength",
                    CaseUse.Factored when _factored.Count == 0 => "No combinations were chosen, so these are all taken as factored",
                    CaseUse.Factored => "Taken as factored combinations",
                    CaseUse.Service => "Taken as service combinations on footings",
                    CaseUse.Load when CombinesFrames => "Taken as service loads, and factored by the edition's combinations",
                    CaseUse.Load => "Taken as service loads on footings",
                    CaseUse.Mode => "Not used, being modes",
                    CaseUse.Unfactored => "Not used, being unfactored load cases",
                    CaseUse.NamedAsService => "Not used, having the names of service combinations",
                    CaseUse.Unneeded => "Not used, as no member takes them",
                    _ => "Not used, as they were not chosen",
                };
                var names = same.Select(known => known.Kind is { } kind ? $"'{known.Name}' as {kind.Name()}" : $"'{known.Name}'");
                return $"{lead}: {Listing.Of(names)} ({Listing.Count(same.Sum(known => known.Rows), "row")}).";
            });

    private static (NamePattern, LoadKind?) Mapping(string entry)
    {
        const string Skip = "skip";
        var cut = entry.LastIndexOf('=');
        var kind = entry[(cut + 1)..].Trim().ToLowerInvariant();
        return cut > 0 && (kind == Skip || LoadKinds.Names.Contains(kind))
            ? (new(entry[..cut].Trim()), kind == Skip ? null : LoadKinds.Parse(kind))
            : throw new InputException(
                new InputProblem(
                    $"'{Listing.Of([entry])}' is not a load case and its kind, such as Dead=dead. "
                        + $"The kinds are {string.Join(", ", LoadKinds.Names)} and {Skip}.",
                    Field: "load cases"
                )
            );
    }

    private static IEnumerable<InputProblem> Unused(IEnumerable<NamePattern> options, List<TableCase> cases, string option, string noun) =>
        options
            .SelectMany(pattern => cases.Exists(known => pattern.Matches(known.Name)) ? [] : pattern.Parts())
            .Where(pattern => !cases.Exists(known => pattern.Matches(known.Name)))
            .Select(pattern => new InputProblem(
                $"'{Listing.Of([pattern.Text])}' matches no {noun} in the table. "
                    + (cases.Count == 0 ? "It has none." : $"It has {Listing.Of(cases.Select(known => $"'{known.Name}'"))}."),
                Field: option
            ));

    /// <summary>The unfactored cases that the user has neither given a kind nor set aside.</summary>
    public List<string> Unmapped() =>
        [
            .. Cases
                .Where(known =>
                    known is { Use: CaseUse.Unfactored }
                    || (known is { IsUnstated: true, Use: CaseUse.NotChosen } && (known.IsMissedByFooting || CombinesFrames))
                )
                .Where(known => !_loads.Exists(load => load.Pattern.Matches(known.Name)))
                .Select(known => $"'{known.Name}'"),
        ];

    private TableCase Decide(string name, OutputCase type)
    {
        if (type is OutputCase.LoadCase or OutputCase.Unstated && _loads.Find(load => load.Pattern.Matches(name)).Kind is { } kind)
        {
            return new(name, CaseUse.Load, kind);
        }

        var chosen = _factored.SelectMany(entry => entry.Parts().Append(entry)).Where(pattern => pattern.Matches(name)).ToList();
        var use = type switch
        {
            OutputCase.Mode => CaseUse.Mode,
            OutputCase.LoadCase => CaseUse.Unfactored,
            _ when _service.Exists(pattern => pattern.ListsAMatch(name)) => CaseUse.Service,
            _ when _purposes?.TryGetValue(name, out var isForStrength) == true => isForStrength ? CaseUse.Factored : CaseUse.NotForStrength,

            // A bare * does not vouch for any one name; a pattern that says more does.
            _ when chosen.Exists(pattern => pattern.Text != "*") => CaseUse.Factored,
            _ when chosen.Count == 0 && (_factored.Count > 0 || type == OutputCase.Unstated) => CaseUse.NotChosen,
            _ => ServiceName().IsMatch(name) && !LoadFactor().IsMatch(name) ? CaseUse.NamedAsService : CaseUse.Factored,
        };
        return new(name, use)
        {
            IsUnstated = type == OutputCase.Unstated,
            IsGuessedAside = use is CaseUse.NamedAsService or CaseUse.NotForStrength || (use == CaseUse.NotChosen && _factored.Count == 0),
        };
    }

    // A word for serviceability and none for strength, or a sum of gravity loads without factors: "SLS 2", "D+L", "1.0G + psiQ".
    [GeneratedRegex(
        @"^(?!.*(?<![a-z])(uls|ult|strength|lrfd|factored)).*(?<![a-z])(sls|serv(?!ices|er)|svc|asd|defl|working|unfactored)"
            + @"|^(\s*(1(\.0+)?\s*)?(psi\d?)?(dead|live|sdl|sd|dl|ll|lr|d|l|g|q)\s*(\+|$))+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ServiceName();

    // A term with a factor that no service combination has: the 1.2 of "1.2D+1.6 Service", but not that of "SLS 1.2".
    [GeneratedRegex(@"(?<![0-9.,])(1[.,]0*[1-9][0-9]*|0?[.,]90*) ?[*x×]? ?[a-z(]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LoadFactor();
}
