using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>
/// Boyer-Moore with the bad-character rule alone: O(m) to prepare, about n/m comparisons on a large alphabet,
/// and about mn at worst. Its state is the shift to try first in the next piece.
/// </summary>
internal sealed class BoyerMooreMatcher(string term) : ClassicMatcher
{
    private readonly BadCharacterTable _badCharacters = new(term);

    public override int Lookback => term.Length - 1;

    public override void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found) =>
        Scan(text, ref state, found, default(Unobserved));

    [MethodImpl(Compilation.Timed)]
    public override void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
    {
        string pattern = term;
        BadCharacterTable badCharacters = _badCharacters;
        CancellationToken stop = found.Cancellation;
        int shift = state;
        while (shift <= text.Length - pattern.Length)
        {
            stop.ThrowIfCancellationRequested();
            int j = pattern.Length - 1;
            while (j >= 0 && observer.Compared(shift, j, pattern[j] == text[shift + j]))
            {
                j--;
            }

            if (j < 0)
            {
                found.Add(shift + pattern.Length);
                shift++;
            }
            else
            {
                shift += Math.Max(1, j - badCharacters.Last(text[shift + j]));
            }
        }

        state = shift - StartOfNextPiece(text);
    }
}
