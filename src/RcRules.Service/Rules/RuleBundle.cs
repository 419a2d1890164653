using System.IO.Compression;
using System.Text;
using System.Text.Json;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Service.Rules;

/// <summary>A rule set as one body: a zip of its folder, or a JSON object from file names to their content.</summary>
internal static class RuleBundle
{
    public const int UnpackedBytes = 16 * 1024 * 1024;
    private const string Location = "upload";

    public static RuleFiles Read(byte[] body)
    {
        var texts = body is [(byte)'P', (byte)'K', ..] ? Unzip(body) : ReadMap(body);
        return texts.ContainsKey(Manifest.FileName)
            ? RuleFiles.Of(Location, texts)
            : throw Fault($"a rule set needs a {Manifest.FileName}.");
    }

    public static byte[] Zip(RuleSet set)
    {
        using var output = new MemoryStream();
        using (var zip = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var name in set.Files.Names)
            {
                using var entry = new StreamWriter(zip.CreateEntry($"{set.Id}/{name}").Open());
                entry.Write(set.Files.Text(name));
            }
        }

        return output.ToArray();
    }

    private static Dictionary<string, string> ReadMap(byte[] body)
    {
        const string Expected = "send a zip of the rule set's folder, or a JSON object whose keys are its file names.";
        try
        {
            using var content = new MemoryStream(body);
            using var map = JsonDocument.Parse(content, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
            var texts = Collect(
                map.RootElement.EnumerateObject()
                    .Select(file =>
                        (file.Name, file.Value.ValueKind == JsonValueKind.String ? file.Value.GetString()! : file.Value.GetRawText())
                    )
            );
            return texts
                .Where(file => RuleFiles.LooksLikeRuleFile(file.Key, () => new MemoryStream(Encoding.UTF8.GetBytes(file.Value))))
                .ToDictionary();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw Fault(fault is JsonException ? $"{Expected} {fault.Message}" : Expected);
        }
    }

    // Nothing is written to disk, so a name is only ever a key.
    private static Dictionary<string, string> Unzip(byte[] body)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(body));
            var all = zip.Entries.Select(entry => (Path: entry.FullName.Replace('\\', '/'), Entry: entry)).ToList();
            var folder = FolderOfManifest([.. all.Select(file => file.Path)]);
            string Within(string path) => path.StartsWith(folder, StringComparison.Ordinal) ? path[folder.Length..] : path;

            // A misnamed rule file is kept, so that it is refused by name.
            var entries = all.FindAll(file => RuleFiles.LooksLikeRuleFile(Within(file.Path), file.Entry.Open));
            if (entries.Count > RuleFiles.MostFiles || entries.Sum(file => (double)file.Entry.Length) > UnpackedBytes)
            {
                throw new RefusedException(
                    StatusCodes.Status413PayloadTooLarge,
                    $"A rule set may have {RuleFiles.MostFiles} files and unpack to {UnpackedBytes >> 20} MB."
                );
            }

            return Collect(entries.Select(file => (Within(file.Path), Text(file.Entry))));
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException)
        {
            throw Fault("the zip file is damaged, or has a password.");
        }
    }

    private static string FolderOfManifest(List<string> paths) =>
        paths.FindAll(path => Path.GetFileName(path) == Manifest.FileName) switch
        {
            [] => "",
            [var only] => only[..^Manifest.FileName.Length],
            _ => throw Fault("the zip file holds several rule sets; upload one at a time."),
        };

    // No more is unpacked than the entry claims to hold.
    private static string Text(ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        using (var packed = entry.Open())
        {
            packed.ReadExactly(bytes);
        }

        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false, throwOnInvalidBytes: true));
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            throw Fault($"'{entry.FullName}' is not Unicode text; save it as UTF-8.");
        }
    }

    private static Dictionary<string, string> Collect(IEnumerable<(string Name, string Text)> files)
    {
        Dictionary<string, string> texts = [];
        foreach (var (name, text) in files)
        {
            if (!texts.TryAdd(name, text))
            {
                throw Fault($"'{name}' is given twice.");
            }
        }

        return texts;
    }

    private static InputException Fault(string message) => new(new InputProblem(message, new(Location)));
}
