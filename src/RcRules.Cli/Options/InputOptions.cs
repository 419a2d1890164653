using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using RcRules.Formats;
using RcRules.Model;

namespace RcRules.Cli;

/// <summary>The design file, and the force tables that load its members.</summary>
internal sealed class InputOptions(string fileName = "FILE")
{
    private readonly Argument<string> _file = new(fileName) { Description = "A design file: JSON, or a schedule as CSV or XLSX." };
    private readonly Option<string[]> _forces = List(
        "--forces",
        "FILE",
        "An ETABS or SAP2000 table of forces or reactions. May be repeated."
    );
    private readonly Option<string[]> _combos = List("--combos", "NAMES", "The table's factored combinations, such as 'ULS*'.");
    private readonly Option<string[]> _serviceCombos = List("--service-combos", "NAMES", "The table's service combinations, for footings.");
    private readonly Option<string[]> _loadCases = List(
        "--load-cases",
        "NAME=KIND",
        "Unfactored cases to combine: 'Dead=dead,EQ*=seismic'."
    );

    private readonly Option<string> _headings = new("--headings")
    {
        HelpName = "FILE",
        Description = "A mapping, in JSON, of a schedule's own headings to known ones.",
    };

    public void AddTo(Command command)
    {
        command.Arguments.Add(_file);
        foreach (var option in new[] { _forces, _combos, _serviceCombos, _loadCases })
        {
            command.Options.Add(option);
        }

        command.Options.Add(_headings);
    }

    /// <summary>The files that the run reads, which no output may replace.</summary>
    public IReadOnlyList<string> Paths(ParseResult parsed) =>
        [parsed.GetRequiredValue(_file), .. Values(parsed, _forces), .. new[] { parsed.GetValue(_headings) }.OfType<string>()];

    public JobInput Read(ParseResult parsed, DesignSchema schema) =>
        Read(parsed, schema, parsed.GetRequiredValue(_file), Values(parsed, _forces));

    /// <summary>Reads some other design and tables, with the same choice of rows.</summary>
    public JobInput Read(ParseResult parsed, DesignSchema schema, string file, string[] tables)
    {
        if (
            tables.Length == 0
            && Array.Find([_combos, _serviceCombos, _loadCases], option => Values(parsed, option).Length > 0) is { } idle
        )
        {
            throw new InputException(new InputProblem($"{idle.Name} chooses rows of a force table; name the table with --forces."));
        }

        var headings = parsed.GetValue(_headings) is { } path ? HeadingMap.ReadFile(path) : null;
        var design = ReadDesign(new(schema) { ForcesFollow = tables.Length > 0, Headings = headings }, file);
        return new(
            [.. Paths(parsed).Union([file, .. tables])],
            design,
            tables,
            new()
            {
                Combinations = Values(parsed, _combos),
                ServiceCombinations = Values(parsed, _serviceCombos),
                LoadCases = Values(parsed, _loadCases),
            }
        );
    }

    // The mapping that would mend the headings is shown ready to fill in.
    private static DesignFile ReadDesign(DesignReader reader, string path)
    {
        try
        {
            return reader.ReadFile(path);
        }
        catch (InputException fault) when (fault.Problems.Any(problem => problem.Heading is not null))
        {
            var headings = fault.Problems.Select(problem => problem.Heading).OfType<string>().Distinct();
            var entries = headings.Select(heading =>
                $"\"{JsonEncodedText.Encode(heading, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\": \"?\""
            );
            throw new InputException([
                .. fault.Problems,
                new($"For --headings, save this with a known heading or \"ignore\" in place of each ?: {{ {string.Join(", ", entries)} }}"),
            ]);
        }
    }

    private static Option<string[]> List(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static string[] Values(ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];
}

/// <summary>A design as it was read, and the force tables that are still to be applied to it.</summary>
internal sealed record JobInput(IReadOnlyList<string> Paths, DesignFile Design, IReadOnlyList<string> ForceTables, ForceOptions Rows);
