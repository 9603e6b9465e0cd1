using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Tests.Scheduling;

public sealed class OrderedRunnerTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void A_helper_that_heavy_batches_held_back_goes_on_once_one_is_taken()
    {
        using var steps = new SemaphoreSlim(0);
        using IEnumerator<IEnumerable<Batch>> jobs = JobsOf(Endless(steps, weight: 64 * Limits.MiB), []);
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
        using IEnumerator<IEnumerable<Batch>> jobs = JobsOf(Endless(steps, weight: 16 * 1024), []);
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

        using IEnumerator<IEnumerable<Batch>> jobs = JobsOf(Slow(), Quick());
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        int heavyBatches = 0;
        while (runner.TryTake(out Batch batch))
        {
            heavyBatches += batch?.Weight > 0 ? 1 : 0;
        }

        Assert.Equal(100, heavyBatches);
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
    private static List<IEnumerable<Batch>>.Enumerator JobsOf(IEnumerable<Batch> first, IEnumerable<Batch> second) =>
        new List<IEnumerable<Batch>> { first, second }.GetEnumerator();

    private static void TakeBatch(OrderedRunner runner)
    {
        while (runner.TryTake(out Batch batch) && batch is null)
        {
        }
    }
}
