using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>Knuth-Morris-Pratt: O(m) to prepare, at most 2n comparisons, never a step back.</summary>
internal sealed class KmpMatcher : ClassicMatcher
{
    private readonly string _pattern;
    private readonly int[] _borders;

    public KmpMatcher(string pattern, bool usesKnuthTable = false)
    {
        _pattern = pattern;
        _borders = BorderTable.Of(pattern, default(Unobserved));
        if (usesKnuthTable)
        {
            BorderTable.Strengthen(_borders, pattern, default(Unobserved));
        }
    }

    /// <summary>For each length from 0 to m that has matched, the border to fall back to; -1 for none.</summary>
    public ReadOnlySpan<int> Borders => _borders;

    public override int Lookback => 0;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        string pattern = _pattern;
        int[] borders = _borders;
        int matched = state;
        for (int i = 0; i < text.Length; i++)
        {
            while (matched >= 0 && !observer.Compared(i - matched, matched, pattern[matched] == text[i]))
            {
                matched = borders[matched];
            }

            matched++;
            if (matched == pattern.Length)
            {
                found.Add(i + 1);
                matched = borders[matched];
            }
        }

        state = matched;
    }
}
