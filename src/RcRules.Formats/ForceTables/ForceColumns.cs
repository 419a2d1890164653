using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Where a force table keeps each thing. Programs and versions differ, so columns are found by heading.</summary>
internal sealed class ForceColumns
{
    private static readonly string[] CaseHeadings =
    [
        "OUTPUTCASE",
        "LOADCASE/COMBO",
        "COMBO",
        "LOADCOMBO",
        "COMBINATION",
        "LOADCOMBINATION",
        "LOADCASE",
        "LOAD",
        "CASE",
    ];

    private static readonly string[] NameHeadings = ["UNIQUENAME", "FRAME", "JOINT"];
    private static readonly string[] LabelHeadings = ["BEAM", "COLUMN", "LABEL", "JOINTLABEL", "POINT", "ID", "PIER", "SPANDREL", "BRACE"];
    private static readonly string[] OtherElements = ["BRACE", "PIER", "SPANDREL", "LINK", "WALL", "AREA", "SECTIONCUT", "STRIP"];

    private static readonly string[] Actions = ["Pu", "Mu", "Muy", "Vu", "Vuy", "Tu"];

    // In the order of the actions. A frame's P is positive in tension. A reaction acts on the structure, so the footing
    // takes its opposite: -FZ is downward, and -MY and +MX tilt it towards +X and +Y.
    private static readonly Component[] OfFrames =
    [
        new(["P"], Measure.Force, -1),
        new(["M3"], Measure.Moment, 1),
        new(["M2"], Measure.Moment, 1),
        new(["V2"], Measure.Force, 1),
        new(["V3"], Measure.Force, 1),
        new(["T"], Measure.Moment, 1),
        new(["STATION", "LOC"], Measure.Span, 1),
    ];

    // A pier or a spandrel has forces at its two ends, which are read as the stations 0 and 1.
    private static readonly Component[] OfWalls = [.. OfFrames[..^1], new(["LOCATION", "LOC"], Measure.Number, 1)];

    private static readonly Component[] OfSupports =
    [
        new(["FZ", "F3"], Measure.Force, 1),
        new(["MY", "M2"], Measure.Moment, -1),
        new(["MX", "M1"], Measure.Moment, 1),
        new(["FX", "F1"], Measure.Force, -1),
        new(["FY", "F2"], Measure.Force, -1),
        new(["MZ", "M3"], Measure.Moment, -1),
    ];

    private readonly (string Name, string? Unit)[] _headings;
    private readonly Component[] _components;

    private ForceColumns((string Name, string? Unit)[] headings, ElementKind kind)
    {
        (_headings, Kind, _components) = (
            headings,
            kind,
            kind == ElementKind.Support ? OfSupports
            : kind is ElementKind.Pier or ElementKind.Spandrel ? OfWalls
            : OfFrames
        );
        Numbers = [.. _components.Select(component => Find(headings, component.Headings))];
        AbsentActions = Actions.Where((_, i) => Numbers[i] < 0).ToList() is [_, ..] absent ? absent : null;
        Name = Find(headings, NameHeadings);
        Label = Find(headings, LabelHeadings);
        Storey = Find(headings, "STORY", "STOREY");
        Case = Find(headings, CaseHeadings);
        CaseType = Find(headings, "CASETYPE");
        StepType = Find(headings, "STEPTYPE");
        StepNumber = Find(headings, "STEPNUMBER", "STEPNUM");
    }

    public ElementKind Kind { get; }

    public IReadOnlyList<string>? AbsentActions { get; }

    public int Name { get; }

    public int Label { get; }

    public int Storey { get; }

    public int Case { get; }

    public int CaseType { get; }

    public int StepType { get; }

    public int StepNumber { get; }

    /// <summary>The columns of the six actions, and then of a frame's station; negative where one is absent.</summary>
    public int[] Numbers { get; }

    /// <summary>What turns each of those numbers into N and mm, with its sign; null until the units are known.</summary>
    public double[]? Factors { get; private set; }

    public int Count => _headings.Length;

    public bool HoldsOnlyCombinations => _headings[Case].Name is "COMBO" or "LOADCOMBO" or "COMBINATION" or "LOADCOMBINATION";

    public IEnumerable<string> Absent => _components.Take(6).Where((_, i) => Numbers[i] < 0).Select(component => component.Headings[0]);

    /// <summary>A heading of an action that two columns have, so that either could be meant.</summary>
    public string? Repeated =>
        Numbers
            .Where(column => column >= 0)
            .Select(column => _headings[column].Name)
            .FirstOrDefault(name => _headings.Count(heading => heading.Name == name) > 1);

    public static bool IsCaseHeading(string heading) => heading.Length <= 20 && CaseHeadings.Contains(Names.Loose(heading));

    /// <summary>Whether a cell is a heading that some table of a model has, which tells what separates the cells of a text file.</summary>
    public static bool IsTableHeading(string heading) =>
        IsCaseHeading(heading)
        || (heading.Length <= 20 && Names.Loose(heading) is "STORY" or "MATERIAL" or "UNIQUENAME" or "NAME" or "PROGRAMNAME" or "FRAME");

    /// <summary>The columns under a row of headings; null where they are those of some other table.</summary>
    public static ForceColumns? Of(Sheets row, string? title, bool ofModel)
    {
        var headings = HeadingsIn(row);
        bool Has(params string[] names) => Find(headings, names) >= 0;
        bool Titled(string word) => title?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;
        ElementKind? kind =
            Has("FZ", "F3")
                ? (Titled("React") || (title is null && !Has("FRAME", "AREA", "LINK", "BEAM", "COLUMN")) ? ElementKind.Support : null)
            : !Has("M3") ? null
            : ofModel && Has("PIER") && Has("LOCATION", "LOC") ? ElementKind.Pier
            : ofModel && Has("SPANDREL") && Has("LOCATION", "LOC") ? ElementKind.Spandrel
            : ofModel && Has("BRACE") ? ElementKind.Frame
            : Has("BEAM") ? ElementKind.Beam
            : Has("COLUMN") ? ElementKind.Column
            : Titled("Beam") ? ElementKind.Beam
            : Titled("Column") ? ElementKind.Column
            : Has("FRAME") || ((title is null || Titled("Frame")) && !Has(OtherElements)) ? ElementKind.Frame
            : null;
        return kind is { } known && new ForceColumns(headings, known) is { Name: >= 0 } or { Label: >= 0 } ? new(headings, known) : null;
    }

    /// <summary>What a row lacks to be the headings of frame forces or reactions; null where it has not their look at all.</summary>
    public static string? Lack(Sheets row)
    {
        var headings = HeadingsIn(row);
        bool Has(params string[] names) => Find(headings, names) >= 0;
        return !Has("M3", "V2", "FZ", "F3") || Has(OtherElements) ? null
            : !Has(CaseHeadings) ? "no column names the output case (Output Case, Load Case/Combo, Combo or Load)"
            : !Has("M3", "FZ", "F3") ? "there is no column M3"
            : !Has(NameHeadings) && !Has(LabelHeadings) ? "no column names the element (Beam, Column, Frame, Joint, Label or Unique Name)"
            : null;
    }

    /// <summary>Takes the units from the row under the headings or, where that row is data, from the headings.</summary>
    public void TakeUnits(Sheets row, bool fromRow) =>
        Factors = [
            .. _components.Select(
                (component, i) =>
                {
                    if (Numbers[i] < 0 || component.Measure == Measure.Number)
                    {
                        return Numbers[i] < 0 ? 0 : 1;
                    }

                    try
                    {
                        var cell = row.Text(Numbers[i]);
                        var unit = (fromRow && Headings.Unit(cell) is not "" ? cell.Trim('(', ')', '[', ']') : _headings[Numbers[i]].Unit)
                            ?? row.Units?.NameOf(component.Measure)
                            ?? throw new ValueException(Sheets.NoUnit);
                        double SizeOf(string name) => QuantityParser.SizeOf(Typography.Plain(name), component.Measure);
                        return _headings[Numbers[i]].Unit is { } headed && Math.Abs((SizeOf(headed) / SizeOf(unit)) - 1) > 1e-9
                            ? throw new ValueException($"The heading says {headed}, and the row under it says {unit}.")
                            : component.Sign * SizeOf(unit);
                    }
                    catch (ValueException fault)
                    {
                        throw new InputException(new InputProblem(fault.Message, row.PlaceOf(Numbers[i]), Field: HeadingOf(i)));
                    }
                }
            ),
        ];

    /// <summary>Which end of a pier or a spandrel a cell names; null where it is not of that column, or names none.</summary>
    public double? EndAt(Sheets row, int number) =>
        _components[number].Measure != Measure.Number
            ? null
            : row.Text(Numbers[number]).ToUpperInvariant() switch
            {
                "BOTTOM" or "BOT" or "LEFT" => 0,
                "TOP" or "RIGHT" => 1,
                _ => null,
            };

    /// <summary>Whether a row may leave a number out: any action but a frame's P, V2 and M3, and a support's FZ.</summary>
    public bool MayBeBlank(int number) =>
        Kind == ElementKind.Support ? number > 0 : Actions.ElementAtOrDefault(number) is "Muy" or "Vuy" or "Tu";

    /// <summary>Some absent actions, and that of one more number.</summary>
    public static IReadOnlyList<string> With(IReadOnlyList<string>? absent, int number) => [.. absent ?? [], Actions[number]];

    /// <summary>The size below which a number is taken as zero: 0.01 N, 10 N·mm or 0.01 mm.</summary>
    public double Noise(int number) => _components[number].Measure == Measure.Moment ? 10 : 0.01;

    public string HeadingOf(int number) =>
        _headings[Numbers[number]].Name switch
        {
            "STATION" => "Station",
            "LOC" => "Loc",
            var name => name,
        };

    private static (string Name, string? Unit)[] HeadingsIn(Sheets row) =>
        [
            .. Enumerable
                .Range(0, row.Count)
                .Select(i =>
                    Headings.Split(row.Text(i), IsCaseHeading) is var (name, unit) && !IsCaseHeading(row.Text(i))
                        ? (Names.Loose(name), unit)
                        : (Names.Loose(row.Text(i)), null)
                ),
        ];

    private static int Find((string Name, string? Unit)[] headings, params string[] names) =>
        names.Select(name => Array.FindIndex(headings, heading => heading.Name == name)).FirstOrDefault(index => index >= 0, -1);

    private sealed record Component(string[] Headings, Measure Measure, double Sign);
}
