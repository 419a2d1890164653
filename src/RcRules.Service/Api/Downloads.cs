using RcRules.Formats;
using RcRules.Model;
using RcRules.Service.Running;

namespace RcRules.Service.Api;

/// <summary>Answers that a browser saves as files, and never shows as part of this site.</summary>
internal static class Downloads
{
    public const string Binary = "application/octet-stream";
    public const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private const int LongestStem = 80;

    public static IResult Of(byte[] content, string mediaType, string? name, string extension)
    {
        var words = new string([.. (name ?? "").Take(LongestStem).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')]);
        var stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return Results.File(content, mediaType, $"{(stem.Length > 0 ? stem : "design")}.{extension}");
    }

    public static IResult Of(NamedFile file) => Results.File(file.Content, Binary, Path.GetFileName(file.Name));

    public static DesignFormat FormatOf(string? format) => Words.Parse<DesignFormat>(format, nameof(format)) ?? DesignFormat.Json;

    public static IResult Sized(DesignSchema schema, Report report, DesignFormat format) =>
        Of(
            schema,
            report.Sized ?? throw new RefusedException(StatusCodes.Status409Conflict, "Only a job that sizes has a sized design."),
            format,
            $"{report.Design.Name} sized"
        );

    public static IResult Of(DesignSchema schema, DesignFile design, DesignFormat format, string name)
    {
        using var output = new MemoryStream();
        new DesignWriter(schema).Write(design, output, format);
        var mediaType = format switch
        {
            DesignFormat.Json => "application/json",
            DesignFormat.Csv => "text/csv",
            _ => Workbook,
        };
        return Of(output.ToArray(), mediaType, name, format.Word());
    }
}
