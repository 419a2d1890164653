using System.Runtime.InteropServices;
using RcRules.Cli;
using RcRules.Engine;

// A command that runs a design starts sooner where a second core prepares the way.
var isHelped = args is ["check" or "design" or "compare" or "explain", ..] && Environment.ProcessorCount > 1;
using var profile = isHelped ? StartupProfile.Start(args[0]) : null;
if (isHelped)
{
    RuleSet.WarmUp();
}

using var interruption = new CancellationTokenSource();

// The signal still ends the process at once, unless a server has asked to stop in its own time. Cancelling first lets a
// half-written file be removed and the progress bar be wiped.
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => interruption.Cancel());
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => interruption.Cancel());

return await CommandLine.RunAsync(args, Terminal.OfProcess(), interruption.Token);
