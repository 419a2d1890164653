using System.CommandLine;
using RcRules.Model;
using RcRules.Reports;

namespace RcRules.Cli;

/// <summary>Standard output, or a file that is written whole or not at all.</summary>
internal sealed class Destination
{
    private const int MostLinks = 40;

    private readonly Terminal _terminal;

    /// <summary>Refuses at once a path that cannot be written, or that names one of the files to keep.</summary>
    public Destination(string? path, Terminal terminal, IEnumerable<string> keep)
    {
        _terminal = terminal;
        Path = path == "-" ? null : path;
        if (Path is null || IsDevice(Path))
        {
            return;
        }

        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var fault =
            Path.Trim().Length == 0 ? "the output needs a name."
            : Directory.Exists(Path) ? "this is a folder; name a file in it."
            : !Directory.Exists(System.IO.Path.GetDirectoryName(Resolved(Path))) ? "there is no such folder to write in."
            : keep.Any(other => other.Length > 0 && Resolved(other).Equals(Resolved(Path), comparison))
                ? "this run already reads or writes this file; choose another name."
            : null;
        if (fault is not null)
        {
            throw Fault(fault);
        }
    }

    /// <summary>The file as the user named it; null for standard output.</summary>
    public string? Path { get; }

    /// <summary>The file's extension in lower case, without its dot; null where there is none.</summary>
    public string? Extension => System.IO.Path.GetExtension(Path) is ['.', .. var extension] ? extension.ToLowerInvariant() : null;

    /// <summary>How text is set here.</summary>
    public ReportOptions Style => Path is null ? _terminal.Style : new();

    public static Option<string> Option() =>
        new("--output", "-o") { Description = "A file to write, in place of standard output.", HelpName = "PATH" };

    public void RefuseBinaryOnScreen(string format)
    {
        if (format.ToLowerInvariant() is ("xlsx" or "docx") and var binary && Path is null && _terminal.OutputIsScreen)
        {
            throw Fault($"a {(binary == "xlsx" ? "workbook" : "Word document")} cannot be shown on a terminal; name a file with --output.");
        }
    }

    public void RefuseExisting()
    {
        if (File.Exists(Path) && !IsDevice(Path))
        {
            throw Fault("this file exists, and may hold your work; choose another name.");
        }
    }

    /// <summary>Writes a result, and gives the exit status of its verdict.</summary>
    public int Finish(Verdict verdict, Action<Stream> write, CancellationToken cancellation)
    {
        Write(write, cancellation);
        if (Path is not null)
        {
            _terminal.Say($"Wrote {Path}. Verdict: {verdict.Name()}.");
        }

        return ExitStatus.Of(verdict);
    }

    public void Write(Action<Stream> write, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Path is null)
        {
            write(_terminal.Output);
            _terminal.Output.Flush();
            return;
        }

        try
        {
            if (IsDevice(Path))
            {
                using var device = new FileStream(Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
            }
            else
            {
                Replace(Resolved(Path), write, cancellation);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw Fault($"the file cannot be written. {fault.Message}");
        }
    }

    private static void Replace(string target, Action<Stream> write, CancellationToken cancellation)
    {
        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException("It is read-only.");
        }

        var draft = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(target)!, $".rcrules-{Guid.NewGuid():N}.tmp");
        using var onInterrupt = cancellation.Register(() => File.Delete(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // /dev/null and /dev/stdout are written to, never replaced. /dev/shm holds ordinary files.
    private static bool IsDevice(string path) =>
        path.Trim().Length > 0
        && (path.StartsWith("/dev/fd/", StringComparison.Ordinal) || IsInDev(System.IO.Path.GetFullPath(path)) || IsInDev(Resolved(path)));

    private static bool IsInDev(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    private static string Resolved(string path, int links = 0)
    {
        var full = System.IO.Path.GetFullPath(path);
        if (System.IO.Path.GetDirectoryName(full) is not { } folder || links > MostLinks)
        {
            return full;
        }

        var parent = Resolved(folder, links);
        var file = new FileInfo(System.IO.Path.Combine(parent, System.IO.Path.GetFileName(full)));
        return file.LinkTarget is { } target ? Resolved(System.IO.Path.Combine(parent, target), links + 1) : file.FullName;
    }

    private InputException Fault(string message) => new(new InputProblem(message, Path is { Length: > 0 } ? new(Path) : null));
}
