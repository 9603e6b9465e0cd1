using System.Runtime.ExceptionServices;

namespace StringMatch.Engine.Scheduling;

/// <summary>A sequence of bounded steps, with the batches that it has given and that nobody has taken yet.</summary>
internal sealed class Job(IEnumerator<Batch> steps, JobQueue queue) : IDisposable
{
    private const int EmptyBatchWeight = 1024;

    private readonly Queue<Batch> _batches = new();

    public bool IsRunning { get; set; }

    public bool IsDone { get; private set; }

    public ExceptionDispatchInfo? Failure { get; private set; }

    public bool HasBatch => _batches.Count > 0;

    public long WeightWaiting { get; private set; }

    public JobQueue Queue => queue;

    /// <summary>Null at the end, and after a failure. This alone is called outside the runner's lock.</summary>
    public Batch? Step()
    {
        try
        {
            return steps.MoveNext() ? steps.Current : null;
        }
        catch (Exception error)
        {
            // Thrown on a helper, it would end the user's shell.
            Failure = ExceptionDispatchInfo.Capture(error);
            return null;
        }
    }

    public void EndStep(Batch? batch)
    {
        IsRunning = false;
        IsDone = batch is null;
        if (batch is not null)
        {
            _batches.Enqueue(batch);
            AddWeight(EmptyBatchWeight + batch.Weight);
        }
    }

    public Batch TakeBatch()
    {
        Batch batch = _batches.Dequeue();
        AddWeight(-(EmptyBatchWeight + batch.Weight));
        return batch;
    }

    public void Dispose() => steps.Dispose();

    private void AddWeight(long weight)
    {
        WeightWaiting += weight;
        queue.WeightWaiting += weight;
    }
}
