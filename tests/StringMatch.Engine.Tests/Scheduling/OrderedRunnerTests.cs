using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Tests.Scheduling;

public sealed class OrderedRunnerTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void A_helper_that_heavy_batches_held_back_goes_on_once_one_is_taken()
    {
        using var steps = new SemaphoreSlim(0);
        IEnumerable<Batch>[] jobs = JobsOf(Endless(steps, weight: 64 * Limits.MiB), []);
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        for (int taken = 1; taken <= 20; taken++)
        {
            TakeBatch(runner);

            // Each batch took a step, and so does the one that the helper now adds.
            int stepsToCome = taken == 1 ? 2 : 1;
            for (int step = 0; step < stepsToCome; step++)
            {
                Assert.True(steps.Wait(Patience));
            }
        }
    }

    [Fact]
    public void Helpers_stay_close_to_a_slow_consumer()
    {
        using var steps = new SemaphoreSlim(0);
        IEnumerable<Batch>[] jobs = JobsOf(Endless(steps, weight: 16 * 1024), []);
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        for (int taken = 1; taken <= 20; taken++)
        {
            TakeBatch(runner);
            Assert.True(steps.Wait(Patience));
            Thread.Sleep(1);

            // The lead is four batches. A helper that gets no core can make it double twice in so few takes.
            Assert.InRange(steps.CurrentCount, 0, 32);
        }
    }

    [Fact]
    public void A_later_job_gets_further_ahead_while_the_first_is_slow()
    {
        int stepsAhead = 0;
        IEnumerable<Batch> Slow()
        {
            for (int step = 0; step < 5000 && Volatile.Read(ref stepsAhead) < 100; step++)
            {
                Thread.Sleep(1);
                yield return new Batch(null);
            }

            Assert.Equal(100, Volatile.Read(ref stepsAhead));
        }

        IEnumerable<Batch> Quick()
        {
            while (stepsAhead < 100)
            {
                Interlocked.Increment(ref stepsAhead);
                yield return new Batch(null) { Weight = 16 * 1024 };
            }
        }

        IEnumerable<Batch>[] jobs = JobsOf(Slow(), Quick());
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        int heavyBatches = 0;
        while (runner.TryTake(out Batch batch))
        {
            heavyBatches += batch?.Weight > 0 ? 1 : 0;
        }

        Assert.Equal(100, heavyBatches);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Interposed_jobs_come_next_and_take_no_more_threads(int threads)
    {
        int running = 0;
        IEnumerable<Batch> Numbered(params int[] numbers)
        {
            foreach (int number in numbers)
            {
                Assert.InRange(Interlocked.Increment(ref running), 1, threads);
                Thread.Sleep(1);
                Interlocked.Decrement(ref running);
                yield return new Batch(null) { ByteCount = number };
            }
        }

        IEnumerable<IEnumerable<Batch>> Pairs(int first, int count) =>
            Enumerable.Range(0, count).Select(pair => Numbered(first + (2 * pair), first + (2 * pair) + 1));

        using var runner = new OrderedRunner(Pairs(0, 30), threads, CancellationToken.None);
        var taken = new List<int>();
        while (runner.TryTake(out Batch batch))
        {
            if (batch is not null)
            {
                taken.Add((int)batch.ByteCount);
            }

            if (batch?.ByteCount is 4 or 59)
            {
                runner.Interpose(Pairs((int)batch.ByteCount * 100, 10));
            }
        }

        int[] expected =
        [
            .. Enumerable.Range(0, 5), .. Enumerable.Range(400, 20),
            .. Enumerable.Range(5, 55), .. Enumerable.Range(5900, 20),
        ];
        Assert.Equal(expected, taken);
    }

    [Fact]
    public void Interposed_jobs_run_side_by_side_although_the_others_have_filled_the_lead()
    {
        using var steps = new SemaphoreSlim(0);
        using var meeting = new Barrier(2);
        IEnumerable<Batch> Meet()
        {
            Assert.True(meeting.SignalAndWait(Patience));
            yield return new Batch(null) { ByteCount = 1 };
        }

        IEnumerable<Batch>[] jobs = JobsOf(Endless(steps, weight: 64 * Limits.MiB), []);
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        TakeBatch(runner);
        Assert.True(steps.Wait(Patience) && steps.Wait(Patience));

        runner.Interpose(JobsOf(Meet(), Meet()));

        Assert.Equal(1, TakeBatch(runner).ByteCount);
        Assert.Equal(1, TakeBatch(runner).ByteCount);
        Assert.Equal(64 * Limits.MiB, TakeBatch(runner).Weight);
    }

    [Fact]
    public void Disposing_closes_the_jobs_that_were_put_off_too()
    {
        int open = 0;
        IEnumerable<Batch> Held()
        {
            Interlocked.Increment(ref open);
            try
            {
                while (true)
                {
                    yield return new Batch(null);
                }
            }
            finally
            {
                Interlocked.Decrement(ref open);
            }
        }

        using (var runner = new OrderedRunner(JobsOf(Held(), []), threads: 2, CancellationToken.None))
        {
            TakeBatch(runner);
            runner.Interpose(JobsOf(Held(), []));
            TakeBatch(runner);
            Assert.Equal(2, Volatile.Read(ref open));
        }

        Assert.Equal(0, open);
    }

    private static IEnumerable<Batch> Endless(SemaphoreSlim steps, long weight)
    {
        while (true)
        {
            steps.Release();
            yield return new Batch(null) { Weight = weight };
        }
    }

    // A second job makes the runner start a helper.
    private static IEnumerable<Batch>[] JobsOf(IEnumerable<Batch> first, IEnumerable<Batch> second) => [first, second];

    private static Batch TakeBatch(OrderedRunner runner)
    {
        Batch batch;
        while (runner.TryTake(out batch) && batch is null)
        {
        }

        return batch;
    }
}
