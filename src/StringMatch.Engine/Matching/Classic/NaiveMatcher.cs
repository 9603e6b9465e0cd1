using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>Tries every shift, left to right: nothing to prepare, and up to m(n-m+1) comparisons.</summary>
internal sealed class NaiveMatcher(string term) : ClassicMatcher
{
    public override int Lookback => term.Length - 1;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        string pattern = term;
        CancellationToken stop = found.Cancellation;
        for (int shift = 0; shift <= text.Length - pattern.Length; shift++)
        {
            stop.ThrowIfCancellationRequested();
            if (OccursAt(shift, text, pattern, observer))
            {
                found.Add(shift + pattern.Length);
            }
        }
    }

    /// <summary>Compares left to right until a character differs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool OccursAt<TObserver>(int shift, ReadOnlySpan<char> text, string pattern, TObserver observer)
        where TObserver : struct, ISearchObserver
    {
        for (int j = 0; j < pattern.Length; j++)
        {
            if (!observer.Compared(shift, j, pattern[j] == text[shift + j]))
            {
                return false;
            }
        }

        return true;
    }
}
