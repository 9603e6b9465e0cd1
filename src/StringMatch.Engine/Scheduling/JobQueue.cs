namespace StringMatch.Engine.Scheduling;

/// <summary>The jobs of one sequence that are in hand, in order.</summary>
internal sealed class JobQueue(IEnumerable<IEnumerable<Batch>> source) : IDisposable
{
    private readonly IEnumerator<IEnumerable<Batch>> _source = source.GetEnumerator();
    private readonly List<Job> _jobs = [];
    private bool _hasMore = true;

    public int Count => _jobs.Count;

    public Job First => _jobs[0];

    /// <summary>That of the batches that wait in all its jobs.</summary>
    public long WeightWaiting { get; set; }

    /// <summary>Null at the end. It may take long, as in a walk, so it is called outside the runner's lock.</summary>
    public Job? PlanNext()
    {
        _hasMore = _hasMore && _source.MoveNext();
        return _hasMore ? new Job(_source.Current.GetEnumerator(), this) : null;
    }

    public void Add(Job job) => _jobs.Add(job);

    public void RemoveFirst() => _jobs.RemoveAt(0);

    /// <summary>The earliest job that may take a step, now marked as running. Null if none may.</summary>
    public Job? Claim(long weightAllowed)
    {
        for (int i = 0; i < _jobs.Count; i++)
        {
            // The first job must go on however much the later ones hold, or nothing would.
            Job job = _jobs[i];
            long waiting = i == 0 ? job.WeightWaiting : WeightWaiting;
            if (!job.IsRunning && !job.IsDone && waiting < weightAllowed)
            {
                job.IsRunning = true;
                return job;
            }
        }

        return null;
    }

    public void Dispose()
    {
        foreach (Job job in _jobs)
        {
            job.Dispose();
        }

        _source.Dispose();
    }
}
