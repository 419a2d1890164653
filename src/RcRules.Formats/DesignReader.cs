using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Reads design files and schedules. Each method throws an <see cref="InputException"/> with every problem that the file has.
/// One reader may serve several threads.
/// </summary>
public sealed class DesignReader(DesignSchema schema)
{
    /// <summary>
    /// A force table will give the members their forces or loads. The faults that lie between a member's fields are then
    /// reported when that table is applied, and not by this reader.
    /// </summary>
    public bool ForcesFollow { get; init; }

    /// <summary>What a schedule's own headings stand for, as <see cref="HeadingMap"/> reads it; null for no mapping.</summary>
    public IReadOnlyDictionary<string, string>? Headings { get; init; }

    /// <summary>A model will give the members whatever fields they lack, and may be all that the file's defaults are for.</summary>
    internal bool ModelFollows { get; init; }

    /// <summary>Reads JSON, CSV or XLSX, told apart by content and name. The stream is left open.</summary>
    public DesignFile Read(Stream stream, string fileName)
    {
        var bytes = InputFile.Load(stream, fileName, InputLimits.FileBytes);
        var isWorkbook = FileKind.IsWorkbook(bytes, fileName);
        var doubt = isWorkbook ? null : TextDecoder.Doubt(bytes);
        try
        {
            var design =
                !isWorkbook && FileKind.IsJson(bytes, fileName)
                    ? ReadJson(TextDecoder.Decode(bytes), fileName)
                    : ReadSchedule(bytes, fileName);
            return doubt is null ? design : design with { Notices = [doubt, .. design.Notices] };
        }
        catch (InputException fault) when (doubt is not null)
        {
            throw new InputException([new(doubt, new(fileName)), .. fault.Problems]);
        }
    }

    /// <summary>Reads the JSON, CSV or XLSX file at a path.</summary>
    public DesignFile ReadFile(string path)
    {
        using var stream = InputFile.Open(path);
        return Read(stream, path);
    }

    /// <summary>Reads a design from JSON text.</summary>
    public DesignFile ReadJson(string text, string fileName = "design.json")
    {
        InputFile.RefuseLarger(text.Length, InputLimits.FileBytes, fileName);
        return DesignBinder.Bind(schema, JsonNodeReader.Read(text.TrimStart('\uFEFF'), fileName), !ForcesFollow, ModelFollows);
    }

    private DesignFile ReadSchedule(ArraySegment<byte> bytes, string fileName)
    {
        using var content = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        return DesignBinder.Bind(schema, ScheduleReader.Read(schema, content, fileName, Headings), !ForcesFollow, ModelFollows);
    }
}
