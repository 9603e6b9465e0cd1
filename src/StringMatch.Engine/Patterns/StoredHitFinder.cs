using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Finds the occurrences in UTF-8 without decoding it, where each needle spells all of its term. Where most lines
/// hit, that spares decoding and matching them a second time. It knows no rule on words or overlaps. For one thread.
/// </summary>
internal sealed class StoredHitFinder(TermSet terms, CancellationToken cancellation)
{
    private readonly NeedleHits _fits = new(cancellation);
    private StoredHit[] _hits = [];
    private char[] _decoded = [];

    /// <summary>
    /// Gives the hits in order of start, valid until the next call. False if the lines must be decoded after all.
    /// The filter must apply to them.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryFindAll(StoredTextFilter filter, ReadOnlySpan<byte> lines, out ReadOnlySpan<StoredHit> hits)
    {
        hits = default;
        if (filter.Codec is not Utf8Codec codec || !filter.SpellsWholeTerms || !filter.Finder.TryFindAll(lines, _fits))
        {
            return false;
        }

        if (_hits.Length < _fits.Found.Length)
        {
            _hits = new StoredHit[_fits.Found.Length + (_fits.Found.Length / 4)];
        }

        // The free bit of an ASCII letter allows just its two cases. Those of other letters may allow more.
        bool mustConfirm = terms.IgnoreCase && !terms.IsAscii;
        int count = 0;
        foreach (NeedleMatch fit in _fits.Found)
        {
            // The needles after those of the terms stand for rare forms of single letters.
            if (fit.Index >= terms.Terms.Length || MayEndOtherCharacter(lines, fit.Start, codec))
            {
                return false;
            }

            if (!mustConfirm || IsTerm(lines.Slice(fit.Start, filter.LengthOfNeedle(fit.Index)), fit.Index, codec))
            {
                _hits[count] = new StoredHit(fit.Start, fit.Index);
                count++;
            }
        }

        hits = _hits.AsSpan(0, count);
        return true;
    }

    // In a fallback such as Shift-JIS, an ASCII byte may be the second half of a character.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayEndOtherCharacter(ReadOnlySpan<byte> lines, int start, Utf8Codec codec) =>
        start > 0 && lines[start - 1] >= 0x80 && codec.Fallback is not SingleByteCodec;

    [MethodImpl(Compilation.Hot)]
    private bool IsTerm(ReadOnlySpan<byte> bytes, int term, TextCodec codec)
    {
        if (_decoded.Length < bytes.Length)
        {
            _decoded = new char[2 * bytes.Length];
        }

        Span<char> text = _decoded.AsSpan(0, codec.Decode(bytes, _decoded));
        CaseFolding.Fold(text, text);
        return text.SequenceEqual(terms.Terms[term].AsSpan());
    }
}
