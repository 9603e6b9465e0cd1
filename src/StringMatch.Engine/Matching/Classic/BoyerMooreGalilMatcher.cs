using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>
/// Boyer-Moore with the strong good-suffix rule and Galil's rule: O(m) to prepare, and linear on any text.
/// Its state is twice the shift to try first in the next piece, plus one if that follows an occurrence.
/// </summary>
internal sealed class BoyerMooreGalilMatcher(string term) : ClassicMatcher
{
    private readonly BadCharacterTable _badCharacters = new(term);
    private readonly int[] _goodSuffixes = GoodSuffixTable.Of(term);

    public override int Lookback => term.Length - 1;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        string pattern = term;
        BadCharacterTable badCharacters = _badCharacters;
        int[] goodSuffixes = _goodSuffixes;
        int period = goodSuffixes[0];
        int border = pattern.Length - period;
        int shift = state / 2;
        int known = state % 2 * border;
        while (shift <= text.Length - pattern.Length)
        {
            int j = pattern.Length - 1;
            while (j >= known && observer.Compared(shift, j, pattern[j] == text[shift + j]))
            {
                j--;
            }

            if (j < known)
            {
                // Galil's rule: one period on, the pattern's border lies under text that has just matched.
                found.Add(shift + pattern.Length);
                shift += period;
                known = border;
            }
            else
            {
                shift += Math.Max(goodSuffixes[j], j - badCharacters.Last(text[shift + j]));
                known = 0;
            }
        }

        state = (2 * (shift - StartOfNextPiece(text))) + Math.Sign(known);
    }
}
