using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Tests.Scheduling;

public sealed class OrderedRunnerTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void A_helper_that_heavy_batches_held_back_goes_on_once_one_is_taken()
    {
        using var steps = new SemaphoreSlim(0);
        IEnumerable<Batch> Heavy()
        {
            while (true)
            {
                steps.Release();
                yield return new Batch(null) { Weight = 64 * Limits.MiB };
            }
        }

        // A second job makes it start a helper.
        using IEnumerator<IEnumerable<Batch>> jobs = new List<IEnumerable<Batch>> { Heavy(), Array.Empty<Batch>() }.GetEnumerator();
        using var runner = new OrderedRunner(jobs, threads: 2, CancellationToken.None);
        for (int taken = 1; taken <= 20; taken++)
        {
            while (runner.TryTake(out Batch batch) && batch is null)
            {
            }

            // Each batch took a step, and so does the one that the helper now adds.
            int stepsToCome = taken == 1 ? 2 : 1;
            for (int step = 0; step < stepsToCome; step++)
            {
                Assert.True(steps.Wait(Patience));
            }
        }
    }
}
