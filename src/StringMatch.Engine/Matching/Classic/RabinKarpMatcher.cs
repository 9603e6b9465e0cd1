using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>Rabin-Karp: O(m) to prepare, and expected O(n), plus m comparisons to confirm each occurrence.</summary>
internal sealed class RabinKarpMatcher<THash, TValue>(string term, THash windowHash) : ClassicMatcher
    where THash : struct, IWindowHash<TValue>
    where TValue : struct, IEquatable<TValue>
{
    public TValue PatternHash { get; } = windowHash.Of(term.AsSpan());

    public override int Lookback => term.Length - 1;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        string pattern = term;
        THash hasher = windowHash;
        TValue wanted = PatternHash;
        TValue hash = default;
        CancellationToken stop = found.Cancellation;
        for (int shift = 0; shift <= text.Length - pattern.Length; shift++)
        {
            ReadOnlySpan<char> window = text.Slice(shift, pattern.Length);
            hash = shift == 0 ? hasher.Of(window) : hasher.Roll(hash, text[shift - 1], window);
            if (observer.ComparedHash(shift, hash, hash.Equals(wanted)))
            {
                stop.ThrowIfCancellationRequested();
                if (NaiveMatcher.OccursAt(shift, text, pattern, observer))
                {
                    found.Add(shift + pattern.Length);
                }
            }
        }
    }
}
