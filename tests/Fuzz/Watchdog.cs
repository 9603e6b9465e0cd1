namespace StringMatch.Fuzz;

/// <summary>Ends the process when one input takes too long or too much. Nothing less stops a thread.</summary>
internal sealed class Watchdog : IDisposable
{
    // The product lets a reader hold 1 GiB.
    private const long MostMemory = 2L << 30;

    // A busy machine stretches the time on the clock, so that limit is only for an input that waits.
    private static readonly TimeSpan MostWork = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan MostTime = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly Timer _timer;
    private readonly Lock _checking = new();
    private TimeSpan _workAtProgress;

    // Counted in periods, not read from a clock, which runs on while the process is suspended.
    private TimeSpan _sinceProgress;
    private volatile bool _hasProgressed = true;

    public Watchdog() => _timer = new Timer(_ => Check(), null, TimeSpan.Zero, Period);

    public void NoteProgress() => _hasProgressed = true;

    public void Dispose() => _timer.Dispose();

    private static void Fail(string reason)
    {
        Console.WriteLine(reason);
        Environment.Exit(1);
    }

    private void Check()
    {
        lock (_checking)
        {
            if (_hasProgressed)
            {
                _hasProgressed = false;
                _workAtProgress = Environment.CpuUsage.TotalTime;
                _sinceProgress = TimeSpan.Zero;
            }

            _sinceProgress += Period;
            if (Environment.CpuUsage.TotalTime - _workAtProgress > MostWork || _sinceProgress > MostTime)
            {
                Fail("An input hangs.");
            }

            // The first count includes garbage, and is cheap.
            if (GC.GetTotalMemory(forceFullCollection: false) > MostMemory && GC.GetTotalMemory(forceFullCollection: true) > MostMemory)
            {
                Fail("An input holds more than 2 GiB.");
            }
        }
    }
}
