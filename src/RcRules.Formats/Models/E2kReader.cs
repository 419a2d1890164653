using System.Text;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads the text of an ETABS model, .e2k or .$et, from version 9 on. Lines with one keyword and name add up.</summary>
internal sealed class E2kReader(AnalysisModel model, string fileName)
{
    private readonly ProblemList _problems = new();
    private readonly E2kGeometry _geometry = new(model);
    private readonly HashSet<string> _uniformPiers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<(string Pattern, double Factor)>> _patterns = new(StringComparer.OrdinalIgnoreCase);
    private ModelUnits? _units;

    public void Read(Stream stream, Encoding encoding)
    {
        var (inComments, isWhole) = (false, false);
        foreach (var (line, number) in ModelText.Lines(stream, encoding))
        {
            inComments = line == "STARTCOMMENTS" || (inComments && line != "ENDCOMMENTS");
            isWhole |= line == "END" || line.StartsWith("$ END OF MODEL", StringComparison.Ordinal);
            if (inComments || line is "" or ['$', ..])
            {
                continue;
            }

            SourcePlace place = new(fileName, number);
            try
            {
                Take(new(ModelText.Words(line), place, _units));
                ModelSize.Limit(model, place);
            }
            catch (ValueException fault)
            {
                _problems.Add(fault.Message, place, FieldPath.Top);
            }
        }

        if (!isWhole)
        {
            _problems.Add(
                "The file stops before its END line, so part of the model is missing. Export it again.",
                new(fileName),
                FieldPath.Top
            );
        }

        _problems.ThrowIfAny();
        TypeLoadCases();
        (model.GivesAngles, model.IsWhole, model.Units) = (true, true, _units?.System);
        model.Found.Add("the text of an ETABS model");
    }

    private static ModelBars BarsOf(E2kRecord record)
    {
        var isColumn = record.Text("TYPE").Says("Column");
        var cover = record.Quantity("COVER", Measure.Length);

        // Version 9 names no material for the bars, and measures a column's cover to their centres.
        var isOld = record.Text("LONGBARMATERIAL") is null;
        var pattern = (record.Text("PATTERN") ?? "").ToUpperInvariant().Split('-');
        int Bars(string text) => ModelText.Count(ModelText.Number(text)) ?? throw new ValueException("The PATTERN is not R-m-n or C-n.");
        double?[] toCentre =
        [
            isOld ? cover : null,
            record.Quantity("COVERTOP", Measure.Length),
            record.Quantity("COVERBOTTOM", Measure.Length),
        ];
        return new(isColumn, record.Text("LONGBARMATERIAL"), record.Text("CONFINEBARMATERIAL"))
        {
            AreReal = isColumn && record.Text("DESIGNCHECK")?.ToUpperInvariant() == "CHECK",
            ClearCover = isOld ? null : cover,
            CoverToCentre = toCentre.Max(),
            InFaces = pattern is ["R", var deep, var wide] ? (Bars(deep), Bars(wide)) : null,
            OnCircle = pattern is ["C", var round] ? Bars(round) : null,
            Bar = new(record.Text("REBAR"), record.Quantity("LONGBARAREA", Measure.Area) ?? record.Quantity("BARAREA", Measure.Area)),
            CornerBar = new(record.Text("CORNERREBAR"), record.Quantity("CORNERBARAREA", Measure.Area)),
            Tie = new(null, record.Quantity("CONFINEBARAREA", Measure.Area)),
            TieSpacing = record.Quantity("CONFINEBARSPACING", Measure.Length),
            IsSpiral = record.Text("TRANSREINF").Says("SPIRAL"),
            Legs = (ModelText.Count(record.Number("NUMCONFINEBARS2")), ModelText.Count(record.Number("NUMCONFINEBARS3"))),
        };
    }

    private void Take(E2kRecord record)
    {
        switch (record.Keyword)
        {
            case "UNITS":
                _units = ModelUnits.Parse($"{record.Word(1)},{record.Word(2)}");
                break;
            case "MATERIAL":
                Material(record);
                break;
            case "REBARDEFINITION" when record.Quantity("AREA", Measure.Area) is { } area:
                model.BarAreas[record.Word(1)] = area;
                break;
            case "FRAMESECTION":
                Section(record);
                break;
            case "CONCRETESECTION":
                model.Sections.At(record.Word(1), record.Place).Bars = BarsOf(record);
                break;
            case "SHELLPROP":
                var shell = model.Shells.At(record.Word(1), record.Place);
                shell.Material ??= record.Text("MATERIAL");
                shell.Thickness ??= record.Quantity("WALLTHICKNESS", Measure.Length) ?? record.Quantity("TM", Measure.Length);
                break;
            case "COMBO":
                Combination(record);
                break;
            case "LOADPATTERN" or "LOADCASE" or "RSCASE":
                Load(record);
                break;
            case "PDELTA" when record.Text("METHOD") is { } method:
                model.IsSecondOrder = ModelText.Label(method) is not null;
                break;
            case "CONCRETEPREFERENCE":
                model.Code ??= record.Text("CODE");
                model.SeismicCategory ??= record.Text("SDC");
                break;
            case "WALLPREFERENCE":
                model.WallRebar ??= record.Text("REBARMATERIAL");
                model.WallShearRebar ??= record.Text("REBARSHEARMATERIAL");
                break;
            case "PIERDATA":
                PierBars(record);
                break;
            default:
                _geometry.Take(record);
                break;
        }
    }

    private void Material(E2kRecord record)
    {
        var material = model.Materials.At(record.Word(1), record.Place);
        material.Type ??= ModelText.MaterialTypeOf(record.Text("TYPE")) ?? ModelText.MaterialTypeOf(record.Text("DESIGNTYPE"));
        material.Fc ??= record.Quantity("FC", Measure.Stress);
        material.Fy ??= record.Quantity("FY", Measure.Stress);
        material.Fyt ??= record.Quantity("FYS", Measure.Stress);
        if (record.Keys.FirstOrDefault(key => key.Says("LIGHT") || key.Says("LTWT") || key.Says("LWT")) is { } light)
        {
            material.IsLightweight = record.Text(light)?.ToUpperInvariant() != "NO";
        }
    }

    private void Section(E2kRecord record)
    {
        var section = model.Sections.At(record.Word(1), record.Place);
        section.Material ??= record.Text("MATERIAL");
        section.Shape ??= record.Text("SHAPE");
        section.Depth ??= record.Quantity("D", Measure.Length);
        section.Width ??= record.Quantity("B", Measure.Length);
        section.FlangeThickness ??= record.Quantity("TF", Measure.Length);
        section.WebThickness ??= new[] { record.Quantity("TW", Measure.Length), record.Quantity("TWB", Measure.Length) }.Min();
    }

    private void Combination(E2kRecord record)
    {
        var combination = model.Combinations.At(record.Word(1), record.Place);
        combination.IsEnvelope |= record.Text("TYPE").Says("ENVE");
        foreach (var design in record.Texts("DESIGN"))
        {
            // Version 9 has one word for both: CONCRETE, WALL, STEELSTRENGTH, STEELDEFLECTION.
            combination.Mark(design, record.Text("COMBOTYPE") ?? (design.Says("DEFL") ? design : "Strength"));
        }

        if (record.Number("SF") is { } factor)
        {
            combination.Terms.Add((record.Word(3), factor));
        }
    }

    private void Load(E2kRecord record)
    {
        var (name, type) = (record.Word(1), record.Text("TYPE"));
        if (record.Keyword == "RSCASE" || type.Says("Response Spectrum"))
        {
            model.LoadTypes[name] = "Seismic";
        }
        else if (type is not null && record.Text("SELFWEIGHT") is not null)
        {
            model.LoadTypes[name] = type;
        }
        else if (record.Text("LOADPAT") is { } pattern)
        {
            _patterns.TryAdd(name, []);
            _patterns[name].Add((pattern, record.Number("SF") ?? 1));
        }
    }

    // A case has a type only where it is whole patterns of that one type.
    private void TypeLoadCases()
    {
        var patterns = new Dictionary<string, string>(model.LoadTypes, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, terms) in _patterns)
        {
            var types = terms.Select(term => term.Factor == 1 ? patterns.GetValueOrDefault(term.Pattern) : null).Distinct().ToList();
            model.LoadTypes[name] = types is [{ } type] ? type : "Other";
        }
    }

    private void PierBars(E2kRecord record)
    {
        var key = AnalysisModel.Key(record.Word(2), record.Word(1));
        if (record.Text("PIERTYPE").Says("UNIFORM"))
        {
            _uniformPiers.Add(key);
        }

        if (
            _uniformPiers.Contains(key)
            && record.Text("DESIGNCHECK")?.ToUpperInvariant() == "CHECK"
            && record.Quantity("EDGESPACING", Measure.Length) is { } spacing
            && model.Piers.Find(key) is { } pier
        )
        {
            pier.Vertical = (new(record.Text("EDGEBAR")), spacing, record.Quantity("CLEARCOVER", Measure.Length));
        }
    }
}
