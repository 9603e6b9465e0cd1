namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// Keeps workers between files, as a new one takes most of a second to reach its speed. There is one for each file
/// that is being read: a cap would leave a PDF inside a PDF waiting for ever.
/// </summary>
internal sealed class WorkerPool
{
    // The latest is taken first, so that those that are not needed grow old.
    private readonly List<(Worker Worker, Timer Expiry)> _idle = [];

    public static WorkerPool Shared { get; } = new();

    /// <summary>How long a reader may run without giving anything.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(15);

    public TimeSpan IdleLife { get; init; } = TimeSpan.FromSeconds(60);

    public IEnumerable<Func<WorkerCommand>> Ways { get; init; } =
        WorkerCommand.WaysToStart(typeof(WorkerPool).Assembly);

    public Worker Take(CancellationToken cancellation)
    {
        while (TakeIdle(_ => true) is Worker worker)
        {
            if (!worker.HasEnded)
            {
                return worker;
            }

            worker.Dispose();
        }

        return Worker.Start(Ways, cancellation);
    }

    public void Return(Worker worker)
    {
        lock (_idle)
        {
            _idle.Add((worker, new Timer(Expire, worker, IdleLife, Timeout.InfiniteTimeSpan)));
        }
    }

    private void Expire(object? worker) => TakeIdle(idle => idle == worker)?.Dispose();

    private Worker? TakeIdle(Predicate<Worker> isWanted)
    {
        lock (_idle)
        {
            int index = _idle.FindLastIndex(entry => isWanted(entry.Worker));
            if (index < 0)
            {
                return null;
            }

            (Worker worker, Timer expiry) = _idle[index];
            _idle.RemoveAt(index);
            expiry.Dispose();
            return worker;
        }
    }
}
