using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Finds every place in a block where a needle of a list fits, or gives up in linear time. Threads share it, and
/// each keeps one <see cref="NeedleHits"/>:
/// <code>
/// if (finder.TryFindAll(block, hits))
/// {
///     foreach (NeedleMatch match in hits.Found) { ... needles[match.Index] fits at match.Start ... }
/// }
/// </code>
/// Overlapping and repeated needles are all reported, each once at a start. A needle fits just as
/// <see cref="Needle.IsAt"/> says, so where free bits allow more than the caller wants, the caller checks the hit.
/// </summary>
internal sealed class NeedleFinder(List<Needle> needles, CancellationToken cancellation)
{
    // A list of thousands of words takes about one step for each byte of prose, and decoding and matching
    // a byte costs more than this many.
    private const int StepsPerByte = 4;

    // So that a short block is not given up for a few long hits.
    private const int LeastSteps = 1024;

    // Each hit takes a step, so this keeps the hits within 32 MiB.
    private const int MostSteps = 1 << 22;

    /// <summary>Together they cover the needles. For a caller that only skips to the next place worth a look.</summary>
    public NeedleFilter[] Filters { get; } = FilterChoice.For(needles, cancellation);

    /// <summary>
    /// Replaces the hits with those that lie wholly in the data, in order of start; those that start together come
    /// in any order. False if there were too many candidates: then the hits mean nothing, and a linear matcher
    /// must search the data. Several MiB with many hits are too many, so give it blocks.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryFindAll(ReadOnlySpan<byte> data, NeedleHits hits)
    {
        hits.Reset(Math.Min(MostSteps, LeastSteps + ((long)StepsPerByte * data.Length)));
        int countInOrder = 0;
        foreach (NeedleFilter filter in Filters)
        {
            bool isFirstToHit = hits.Found.IsEmpty;
            filter.FindAll(data, hits);
            if (hits.IsOverBudget)
            {
                return false;
            }

            if (isFirstToHit && filter.FindsInOrder)
            {
                countInOrder = hits.Found.Length;
            }
        }

        if (hits.Found.Length > countInOrder)
        {
            hits.Sort();
        }

        return true;
    }
}
