using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Walks the tables of a workbook or a text file for those that describe a model, and notes whether any holds forces.</summary>
internal sealed class TableWalk(Sheets row)
{
    private const string TitleMark = "TABLE:";
    private const int MostTitleRows = 30;
    private const int MostListed = 200;

    private readonly TableNumbers _numbers = new();

    public bool HasForces { get; private set; }

    /// <summary>Whether the file is an analysis program's: it has such a table, and no sheet of members.</summary>
    public bool IsModel()
    {
        var isModel = false;
        while (row.NextSheet())
        {
            for (var i = 0; i < MostTitleRows && row.NextRow(); i++)
            {
                var filled = row.Filled();
                var table = filled.Count > 1 ? new ModelTable(row, null, _numbers) : null;
                if (
                    Title(filled) is not null
                    || (table is not null && (HoldsForces(table) || TableKinds.Of(table).Count > 0 || table.Has("BAYID")))
                )
                {
                    isModel = true;
                    break;
                }

                if (filled.Exists(column => Headings.IsId(row.Text(column))))
                {
                    return false;
                }
            }
        }

        return isModel;
    }

    public void Read(AnalysisModel model)
    {
        while (row.NextSheet())
        {
            ReadSheet(model);
        }

        var problems = new ProblemList();
        _numbers.ReportDoubt(problems);
        problems.ThrowIfAny();
    }

    private static bool HoldsForces(ModelTable table) =>
        table.Has("OUTPUTCASE", "LOADCASE/COMBO", "LOAD", "COMBO", "LOADCASE", "LOADCOMBO", "COMBINATION")
        && (table.Has("V2") || (table.Has("FZ", "F3") && table.IsNamed("Joint Reac", "Design Reac", "Support Reac")))
        && !table.Has("LINK", "SECTIONCUT", "STRIP", "ID");

    private string? Title(List<int> filled) =>
        filled.Count > 0 && row[filled[0]].StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase)
            ? Wording.Printable(row[filled[0]][TitleMark.Length..].Trim().Trim('"').ToString())
            : null;

    private void ReadSheet(AnalysisModel model)
    {
        (string? title, ModelTable? table, var above, var rows) = (null, null, 0, 0);
        List<TableKinds.Reader> readers = [];
        while (row.NextRow())
        {
            var filled = row.Filled();
            if (Title(filled) is { } next)
            {
                (title, table, above) = (next, null, 0);
            }
            else if (table is null && filled.Count > (title is null ? 1 : 0) && above++ < MostTitleRows)
            {
                (table, rows) = (new(row, title, _numbers), 0);
                readers = TableKinds.Of(table);
                HasForces |= HoldsForces(table);

                // A note may stand between a title and its headings.
                table = readers.Count > 0 || HoldsForces(table) ? table : null;
                if (
                    (title ?? table?.Name ?? row.SheetName) is { } name
                    && model.Found.Count < MostListed
                    && !model.Found.Contains($"'{name}'")
                )
                {
                    model.Found.Add($"'{name}'");
                }
            }
            else if (table is not null && filled.Count > 0 && !(rows++ == 0 && table.TakeUnits()) && !table.RepeatsHeadings)
            {
                ReadRow(table, readers, model);
                if (HoldsForces(table) && rows <= 2 && (table.UnitOf("V2") ?? row.Units?.Force) is { } unit)
                {
                    model.Units = ModelUnits.SystemOf(unit);
                }
            }

            // Results fill their sheet, and are read when the members are loaded.
            if (readers.Count == 0 && Title(filled) is null && row.SheetName is not null && row.Row > InputLimits.StackedRows)
            {
                return;
            }
        }
    }

    private void ReadRow(ModelTable table, List<TableKinds.Reader> readers, AnalysisModel model)
    {
        try
        {
            foreach (var read in readers)
            {
                read(table, model);
                ModelSize.Limit(model, row.RowPlace);
            }
        }
        catch (ValueException fault)
        {
            throw new InputException(new InputProblem(fault.Message, row.RowPlace));
        }
    }
}
