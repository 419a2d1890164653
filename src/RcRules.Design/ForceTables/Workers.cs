using System.Collections.Concurrent;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>
/// Hands demands to their members on every core while the table is still being read. A member always goes to the same worker, so
/// its rows keep their order and need no lock. The queues are short, which bounds the memory.
/// </summary>
internal sealed class Workers : IDisposable
{
    private const int BatchSize = 256;
    private const int QueuedBatches = 16;
    private const int MostRemembered = 4096;

    private readonly CancellationTokenSource _stop;
    private readonly Lane[] _lanes;
    private readonly Dictionary<Target, Lane> _laneOf = [];
    private readonly bool _skipsRepeats;

    public Workers(bool skipsRepeats, CancellationToken cancellation)
    {
        (_skipsRepeats, _stop) = (skipsRepeats, CancellationTokenSource.CreateLinkedTokenSource(cancellation));
        _lanes = [.. Enumerable.Range(0, Math.Min(Environment.ProcessorCount, 8)).Select(_ => Start())];
    }

    public void Add(Target target, in Demand demand, TableCase outputCase)
    {
        // Columns cost far more than beams, so a new member goes to whichever worker has least waiting.
        if (!_laneOf.TryGetValue(target, out var lane))
        {
            _laneOf[target] = lane = _lanes.MinBy(each => (each.Queue.Count, each.Batch.Count))!;
        }

        lane.Batch.Add(new(target, demand, outputCase));
        if (lane.Batch.Count == BatchSize)
        {
            Send(lane);
        }
    }

    /// <summary>Waits until every demand has been dealt with.</summary>
    public void Finish()
    {
        foreach (var lane in _lanes)
        {
            Send(lane);
            lane.Queue.CompleteAdding();
        }

        Wait();
    }

    public void Dispose()
    {
        _stop.Cancel();
        Task.WaitAny(Task.WhenAll(_lanes.Select(lane => lane.Work)));
        Array.ForEach(_lanes, lane => lane.Queue.Dispose());
        _stop.Dispose();
    }

    private Lane Start()
    {
        var queue = new BlockingCollection<List<Item>>(QueuedBatches);
        return new(queue, Task.Factory.StartNew(() => Work(queue), _stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default));
    }

    private void Send(Lane lane)
    {
        try
        {
            lane.Queue.Add(lane.Batch, _stop.Token);
            lane.Batch = new(BatchSize);
        }
        catch (OperationCanceledException)
        {
            // A worker that failed has stopped the others, and its fault is the one to report.
            Wait();
            throw;
        }
    }

    private void Wait() => Task.WhenAll(_lanes.Select(lane => lane.Work)).GetAwaiter().GetResult();

    private void Work(BlockingCollection<List<Item>> queue)
    {
        HashSet<(Target, ForceRow)> seen = [];
        try
        {
            foreach (var (target, demand, outputCase) in queue.GetConsumingEnumerable(_stop.Token).SelectMany(batch => batch))
            {
                if (seen.Count == MostRemembered)
                {
                    seen.Clear();
                }

                if (
                    !_skipsRepeats
                    || target is not FrameTarget { NeedsEveryRow: false }
                    || seen.Add((target, demand.Actions with { Case = "" }))
                )
                {
                    target.Add(demand, outputCase);
                }
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            _stop.Cancel();
            throw;
        }
    }

    private readonly record struct Item(Target Target, Demand Demand, TableCase Case);

    private sealed record Lane(BlockingCollection<List<Item>> Queue, Task Work)
    {
        public List<Item> Batch { get; set; } = new(BatchSize);
    }
}
