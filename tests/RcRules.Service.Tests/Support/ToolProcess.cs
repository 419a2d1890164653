using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace RcRules.Service.Tests.Support;

/// <summary>The real tool as a server on a free loopback port, or as a worker.</summary>
internal sealed partial class ToolProcess : IAsyncDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _log = new();
    private readonly TaskCompletionSource<string> _ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private ToolProcess(IEnumerable<string> arguments, IEnumerable<(string Name, string Value)> variables)
    {
        ProcessStartInfo start = new(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Path.Combine(AppContext.BaseDirectory, "rcrules.dll"), .. arguments]
        )
        {
            RedirectStandardError = true,
        };

        // A developer's own settings must not point a test at a real database or collector.
        foreach (var name in start.Environment.Keys.Where(name => OwnVariable().IsMatch(name)).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        _process.ErrorDataReceived += (_, line) => Heard(line.Data);
        _process.BeginErrorReadLine();
    }

    public Uri Address => new(LoopbackUrl().Match(_ready.Task.Result).Value);

    public IReadOnlyCollection<string> Log => _log;

    public static Task<ToolProcess> ServeAsync(string[] options, params (string Name, string Value)[] variables) =>
        new ToolProcess(["serve", "--urls", "http://127.0.0.1:0", .. options], variables).ReadyAsync();

    public static Task<ToolProcess> WorkAsync(string database) =>
        new ToolProcess(["worker", "--database", database, "--workers", "1"], []).ReadyAsync();

    /// <summary>Runs a command that ends by itself, and must succeed.</summary>
    public static async Task RunAsync(params string[] arguments)
    {
        await using var tool = new ToolProcess(arguments, []);
        await tool._process.WaitForExitAsync().WaitAsync(Wait.Limit);
        if (tool._process.ExitCode != 0)
        {
            throw new InvalidOperationException($"The tool ended with {tool._process.ExitCode}: {string.Join('\n', tool.Log)}");
        }
    }

    /// <summary>Ends the process with SIGKILL, so that it can put nothing in order.</summary>
    public Task KillAsync()
    {
        _process.Kill();
        return _process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex LoopbackUrl();

    [GeneratedRegex("^(RCRULES_|OTEL_|PG)")]
    private static partial Regex OwnVariable();

    private void Heard(string? line)
    {
        if (line is null)
        {
            _ready.TrySetException(new InvalidOperationException($"rcrules ended before it was ready:\n{string.Join('\n', _log)}"));
            return;
        }

        _log.Enqueue(line);
        if (line.EndsWith("Ctrl-C stops it.", StringComparison.Ordinal))
        {
            _ready.TrySetResult(line);
        }
    }

    private async Task<ToolProcess> ReadyAsync()
    {
        try
        {
            await _ready.Task.WaitAsync(Wait.Limit);
            return this;
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }
}
