namespace StringMatch.Engine.Scheduling;

/// <summary>
/// Runs jobs on several threads and hands their batches to one, in order. A job is a sequence whose every
/// step is bounded, so the calling thread works too, and nobody works far ahead of a slow consumer.
/// </summary>
internal sealed class OrderedRunner(IEnumerable<IEnumerable<Batch>> jobs, int threads, CancellationToken cancellation)
    : IDisposable
{
    // The jobs in hand start few, so that the first results do not wait for a long walk. They grow until no helper
    // runs dry while the calling thread lists a large folder.
    private const int FirstJobsPerThread = 4;
    private const int MostJobsPerThread = 16;

    // Results that wait long outlive a garbage collection, and cost the next ones more. So the helpers' lead starts
    // short, and doubles only when they have filled it and the calling thread still runs dry.
    private const long FirstWeightWaiting = 64 * 1024;
    private const long MostWeightWaiting = 8 * Limits.MiB;

    private const int HeartbeatMilliseconds = 100;

    private readonly object _gate = new();

    // Batches are taken from the top one. Only the calling thread changes the stack, or the jobs in a queue, so it
    // may read them without the lock.
    private readonly Stack<JobQueue> _queues = new([new JobQueue(jobs)]);
    private readonly List<Task> _helpers = [];
    private readonly int _mostJobs = threads == 1 ? 1 : threads * MostJobsPerThread;
    private int _jobsWanted = threads == 1 ? 1 : threads * FirstJobsPerThread;
    private long _weightAllowed = FirstWeightWaiting;
    private bool _hasFilledLead;
    private int _sleepers;
    private bool _isStopping;

    /// <summary>False once every job is done. The batch may be null, as a sign of life while it waits.</summary>
    public bool TryTake(out Batch? batch)
    {
        cancellation.ThrowIfCancellationRequested();
        JobQueue queue = _queues.Peek();
        AddJobs(queue);
        batch = null;
        if (queue.Count == 0)
        {
            return TryDropQueue();
        }

        batch = TakeOrClaim(queue, out Job? claimed);
        if (claimed is not null)
        {
            Step(claimed);
        }

        return true;
    }

    /// <summary>
    /// Adds jobs whose batches are to come next. The threads turn to them first, and go on with the others whenever
    /// these leave them nothing to do.
    /// </summary>
    public void Interpose(IEnumerable<IEnumerable<Batch>> urgentJobs)
    {
        lock (_gate)
        {
            _queues.Push(new JobQueue(urgentJobs));
        }
    }

    /// <summary>Waits for the steps that are under way, then closes every job.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isStopping = true;
            Monitor.PulseAll(_gate);
        }

        foreach (Task helper in _helpers)
        {
            helper.Wait(CancellationToken.None);
        }

        foreach (JobQueue queue in _queues)
        {
            queue.Dispose();
        }
    }

    private void AddJobs(JobQueue queue)
    {
        while (queue.Count < _jobsWanted && queue.PlanNext() is Job job)
        {
            lock (_gate)
            {
                queue.Add(job);
                WakeSleepers();
            }

            if (_helpers.Count < Math.Min(threads, queue.Count) - 1)
            {
                _helpers.Add(HelperThreads.Start(Help));
            }
        }
    }

    /// <summary>Goes back to the jobs that were put off. False if there are none.</summary>
    private bool TryDropQueue()
    {
        if (_queues.Count == 1)
        {
            return false;
        }

        lock (_gate)
        {
            _queues.Pop().Dispose();
        }

        return true;
    }

    private Batch? TakeOrClaim(JobQueue queue, out Job? claimed)
    {
        lock (_gate)
        {
            claimed = null;
            Job first = queue.First;
            if (first.HasBatch)
            {
                // Unless the weight held them back, helpers would wake to find nothing, at a slow consumer's cost.
                if (IsFull(queue))
                {
                    WakeSleepers();
                }

                return first.TakeBatch();
            }

            if (first.IsDone)
            {
                first.Failure?.Throw();
                queue.RemoveFirst();
                _jobsWanted = Math.Min(_jobsWanted + 1, _mostJobs);
                WakeSleepers();
                return null;
            }

            LengthenLead(queue);
            claimed = Claim();
            if (claimed is null)
            {
                Sleep(HeartbeatMilliseconds);
            }

            return null;
        }
    }

    private bool IsFull(JobQueue queue) => queue.WeightWaiting >= _weightAllowed;

    private void LengthenLead(JobQueue queue)
    {
        if (_hasFilledLead && _weightAllowed < MostWeightWaiting)
        {
            _weightAllowed *= 2;
            _hasFilledLead = IsFull(queue);
            WakeSleepers();
        }
    }

    private void Help()
    {
        while (WaitForJob() is Job job)
        {
            Step(job);
        }
    }

    /// <summary>Null once the work is being stopped.</summary>
    private Job? WaitForJob()
    {
        lock (_gate)
        {
            while (!_isStopping)
            {
                if (Claim() is Job job)
                {
                    return job;
                }

                Sleep(Timeout.Infinite);
            }

            return null;
        }
    }

    private Job? Claim()
    {
        foreach (JobQueue queue in _queues)
        {
            if (queue.Claim(_weightAllowed) is Job job)
            {
                return job;
            }
        }

        return null;
    }

    private void Step(Job job)
    {
        Batch? batch = job.Step();
        lock (_gate)
        {
            job.EndStep(batch);
            _hasFilledLead |= IsFull(job.Queue);
            WakeSleepers();
        }
    }

    private void Sleep(int milliseconds)
    {
        _sleepers++;
        Monitor.Wait(_gate, milliseconds);
        _sleepers--;
    }

    private void WakeSleepers()
    {
        if (_sleepers > 0)
        {
            Monitor.PulseAll(_gate);
        }
    }
}
