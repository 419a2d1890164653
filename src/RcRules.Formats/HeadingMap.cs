using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Reads a mapping of an office's own headings: a JSON object that gives for each one the heading that it stands for, such as
/// <c>{ "Larg.": "b (cm)", "Grid": "ignore" }</c>. It goes in <see cref="DesignReader.Headings"/>.
/// </summary>
public static class HeadingMap
{
    private const int MostHeadings = 1000;
    private const int LongestHeading = 200;

    /// <summary>Reads a mapping. The stream is left open. Bad input throws an <see cref="InputException"/>.</summary>
    public static IReadOnlyDictionary<string, string> Read(Stream stream, string fileName)
    {
        const string Form = """A mapping gives each heading its meaning as text, such as { "Larg.": "b (cm)", "Grid": "ignore" }.""";
        var text = TextDecoder.Decode(InputFile.Load(stream, fileName, InputLimits.Megabyte)).TrimStart('\uFEFF');
        var entries = text.TrimStart().StartsWith('{')
            ? JsonNodeReader.Read(text, fileName).Head.Entries
            : throw new InputException(new InputProblem(Form, new(fileName)));
        if (entries.Count > MostHeadings)
        {
            throw InputLimits.Exceeded(new(fileName), MostHeadings, "headings in a mapping");
        }

        var (problems, seen) = (new ProblemList(), new HashSet<string>());
        Dictionary<string, string> map = [];
        foreach (var (heading, node, place) in entries)
        {
            if (
                node is not TextNode { Form: TextForm.Text, Text.Length: <= LongestHeading } meaning
                || heading.Length > LongestHeading
                || (heading + meaning.Text).Contains('\0', StringComparison.Ordinal)
            )
            {
                problems.Add(Form, place, FieldPath.Top.Field(heading));
            }
            else if (!seen.Add(HeadingReader.Key(heading)))
            {
                problems.Add("This heading is given twice.", place, FieldPath.Top.Field(heading));
            }
            else
            {
                map[heading] = meaning.Text;
            }
        }

        problems.ThrowIfAny();
        return map;
    }

    /// <summary>Reads the mapping at a path.</summary>
    public static IReadOnlyDictionary<string, string> ReadFile(string path)
    {
        using var stream = InputFile.Open(path);
        return Read(stream, path);
    }
}
