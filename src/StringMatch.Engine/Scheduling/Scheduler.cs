using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Scheduling;

/// <summary>Does some work on every text of some inputs, on several threads.</summary>
internal static class Scheduler
{
    // More threads than this only compete for memory bandwidth.
    private const int MostDefaultThreads = 8;

    // Threads that wait for a slow network can usefully outnumber the cores, but not without bound.
    private const int MostThreadsPerCore = 8;

    public static int DefaultThreads => Math.Min(Environment.ProcessorCount, MostDefaultThreads);

    /// <summary>
    /// Gives the batches of the texts in order, and tells the host of progress and of what cannot be opened.
    /// Disposing of the enumeration stops the work and closes every file.
    /// </summary>
    public static IEnumerable<Batch> Run(
        IEnumerable<Input> inputs,
        Func<CancellationToken, ITextWork> newWork,
        ReadOptions options,
        int threads,
        IWorkHost host)
    {
        threads = Math.Min(threads, MostThreadsPerCore * Environment.ProcessorCount);
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(host.Cancellation);
        using var planner = new JobPlanner(newWork(stopping.Token), options, threads, stopping.Token);
        using var runner = new OrderedRunner(planner.JobsFor(inputs), threads, stopping.Token);
        try
        {
            string path = "";
            while (runner.TryTake(out Batch? batch))
            {
                path = batch?.Text?.Origin.Path ?? batch?.Notice?.Path ?? batch?.PassedPath ?? path;
                host.Advance(path, batch?.ByteCount ?? 0);
                if (batch?.Text is not null)
                {
                    planner.CloseIfEnded(batch);
                    yield return batch;
                }
                else if (batch?.Notice is not null)
                {
                    host.Report(batch.Notice);
                }
                else if (batch?.Oversized is not null)
                {
                    runner.Interpose(planner.JobsFor([batch.Oversized]));
                }
            }
        }
        finally
        {
            stopping.Cancel();
        }
    }
}
