using System.Runtime;

namespace RcRules.Cli;

/// <summary>
/// Most of a short run goes on compiling methods. The runtime can note which ones a command needs, and compile them on
/// another core the next time. The notes are a cache: without them the run is only slower.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string _kept;

    // The runtime writes its notes in place, and a torn file can crash the next start. So each run has a copy of its own.
    private readonly string _own;

    private StartupProfile(string folder, string command)
    {
        _kept = Path.Combine(folder, $"{command}.jit");
        _own = Path.Combine(folder, $"{Guid.NewGuid():N}.jit");
        Directory.CreateDirectory(folder);
        if (File.Exists(_kept))
        {
            File.Copy(_kept, _own);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));
        File.Delete(_own);
    }

    /// <summary>Starts one where there is somewhere to keep it. A precompiled build has better use for the second core.</summary>
    public static StartupProfile? Start(string command)
    {
        if ((AppContext.TryGetSwitch("RcRules.Precompiled", out var isPrecompiled) && isPrecompiled) || Folder() is not { } folder)
        {
            return null;
        }

        try
        {
            return new(folder, command);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            ProfileOptimization.StartProfile(null);
            File.Move(_own, _kept, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The next run starts without the notes.
        }
    }

    private static string? Folder()
    {
        var cache = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
            ?? Path.Combine(Environment.GetEnvironmentVariable("HOME") ?? "", ".cache");
        return Path.IsPathFullyQualified(cache) ? Path.Combine(cache, "rcrules") : null;
    }
}
