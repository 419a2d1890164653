using System.Text.Json;
using RcRules.Formats;
using RcRules.Model;
using RcRules.Review;
using RcRules.Service.Running;
using RcRules.Service.Storage;

namespace RcRules.Service.Api;

/// <summary>Takes the files out of a request. Content tells their format, since curl calls every body a form unless told otherwise.</summary>
internal static class RequestBodies
{
    public const string Multipart = "multipart/form-data";
    public const string DesignPart = "design";
    public const string ForcesPart = "forces";
    public const string HeadingsPart = "headings";
    public const string ModelPart = "model";
    private const int MostForceTables = 20;
    private const int LongestName = 120;
    private const int LargestJsonKilobytes = 512;

    public static async Task<Submission> ReadSubmissionAsync(this HttpRequest request, RunSettings settings)
    {
        if (!IsMultipart(request))
        {
            return Submitted([new(NameFor(request.ContentType), await ReadAllAsync(request.Body))], settings, hasModel: false);
        }

        var parts = await ReadPartsAsync(request);
        if (parts.Count > 1 && parts.GetFiles(HeadingsPart) is [var part])
        {
            var mapping = await ReadAsync(part);
            using var content = mapping.Open();
            settings = settings with { Headings = HeadingMap.Read(content, mapping.Name) };
        }

        var files = parts
            .Where(file => file.Name != HeadingsPart || settings.Headings is null)
            .ToLookup(file => file.Name is ForcesPart or ModelPart ? file.Name : DesignPart);
        List<IFormFile> others = [.. files[ModelPart], .. files[ForcesPart]];
        return
            (files[DesignPart].Count() is 1 || (!files.Contains(DesignPart) && files.Contains(ModelPart)))
            && others.Count <= MostForceTables
            ? Submitted(await Task.WhenAll(files[DesignPart].Concat(others).Select(ReadAsync)), settings, files.Contains(ModelPart))
            : throw BadParts(
                $"send one file as '{DesignPart}', and at most {MostForceTables} force tables, each as '{ForcesPart}', or files of a model, each as '{ModelPart}'. "
                    + $"A mapping goes as '{HeadingsPart}'."
            );
    }

    /// <summary>The body, or the one file of a form.</summary>
    public static async Task<byte[]> ReadFileAsync(this HttpRequest request) =>
        !IsMultipart(request) ? await ReadAllAsync(request.Body)
        : await ReadPartsAsync(request) is [var file] ? (await ReadAsync(file)).Content
        : throw BadParts("send one file.");

    /// <summary>A small JSON object. No body is an empty one.</summary>
    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request)
    {
        const int Largest = LargestJsonKilobytes * 1024;
        var body = request.ContentLength > Largest ? null : await ReadAllAsync(request.Body);
        if (body is null or { Length: > Largest })
        {
            throw new RefusedException(StatusCodes.Status413PayloadTooLarge, $"The limit is {LargestJsonKilobytes} kB for this request.");
        }

        var names = typeof(T).GetProperties().Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));
        var expected = $"send a JSON object with {string.Join(", ", names)}.";
        try
        {
            return JsonSerializer.Deserialize<T>(body.Length == 0 ? "{}"u8 : body, ReviewJson.Options) ?? throw BadParts(expected);
        }
        catch (JsonException fault)
        {
            throw BadParts(fault.Path is ['$', '.', .. var field] ? $"'{field}' is unknown or of the wrong kind; {expected}" : expected);
        }
    }

    private static Submission Submitted(NamedFile[] files, RunSettings settings, bool hasModel) =>
        new(files[0], files[1..], settings with { HasModel = hasModel || ModelReader.IsModel(files[0].OfModel()) });

    private static bool IsMultipart(HttpRequest request) =>
        request.ContentType?.StartsWith(Multipart, StringComparison.OrdinalIgnoreCase) == true;

    private static string NameFor(string? mediaType) =>
        mediaType switch
        {
            _ when mediaType?.Contains("csv", StringComparison.OrdinalIgnoreCase) == true => "design.csv",
            Downloads.Workbook => "design.xlsx",
            _ when mediaType?.Contains("json", StringComparison.OrdinalIgnoreCase) == true => "design.json",
            _ => "design",
        };

    private static async Task<IFormFileCollection> ReadPartsAsync(HttpRequest request)
    {
        try
        {
            var form = await request.ReadFormAsync();

            // A form sends a file field that was left alone as empty text.
            return form.Keys.FirstOrDefault(key => form[key] != "") is { } field
                ? throw BadParts($"the part '{field}' is not a file. Give it a file name; options go in the query.")
                : form.Files;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw BadParts($"the form cannot be read. {fault.Message}");
        }
    }

    private static async Task<NamedFile> ReadAsync(IFormFile file)
    {
        await using var content = file.OpenReadStream();
        var name = string.Concat(
            Path.GetFileName(file.FileName.Replace('\\', '/')).Where(letter => !char.IsControl(letter)).TakeLast(LongestName)
        );
        return new(name.Length > 0 ? Queries.Storable(name) : DesignPart, await ReadAllAsync(content));
    }

    private static async Task<byte[]> ReadAllAsync(Stream stream)
    {
        using var memory = new MemoryStream();
        await stream.CopyToAsync(memory);
        return memory.ToArray();
    }

    private static InputException BadParts(string message) => new(new InputProblem(message, Field: "body"));
}
