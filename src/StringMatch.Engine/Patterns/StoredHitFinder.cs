using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Finds the occurrences in UTF-8 without decoding it, where each needle spells all of its term. Where most lines
/// hit, that spares decoding and matching them a second time. Of the rules on words and overlaps it knows only that
/// for indicators, whose lists are long. For one thread.
/// </summary>
internal sealed class StoredHitFinder(TermSet terms, CancellationToken cancellation)
{
    // The farthest that the rule for indicators looks at anything but a colour code: past a port.
    private const int FarthestLook = 8;

    private readonly NeedleHits _fits = new(cancellation);
    private readonly BoundaryRule _indicatorRule = new(WordBoundary.Token, isForIndicators: true);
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
        if (filter.Codec is not Utf8Codec codec || !filter.SpellsWholeTerms)
        {
            return false;
        }

        if (filter.FindsNoBreakSpaceIn(lines) || !filter.Finder.TryFindAll(lines, _fits))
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

            int end = fit.Start + filter.LengthOfNeedle(fit.Index);
            if (terms.AreIndicators && !TextPrimitives.IsAscii(Around(lines, fit.Start, end, FarthestLook)))
            {
                return false;
            }

            bool isTerm = !mustConfirm || IsTerm(lines[fit.Start..end], fit.Index, codec);
            if (isTerm && (!terms.AreIndicators || IsWholeIndicator(lines, fit.Start, end)))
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

    private static ReadOnlySpan<byte> Around(ReadOnlySpan<byte> lines, int start, int end, int reach) =>
        lines[Math.Max(0, start - reach)..Math.Min(lines.Length, end + reach)];

    /// <summary>The bytes that matter are ASCII, so each can stand for a character.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool IsWholeIndicator(ReadOnlySpan<byte> lines, int start, int end)
    {
        ReadOnlySpan<byte> bytes = Around(lines, start, end, WordBoundaries.Reach);
        Span<char> text = RoomFor(bytes);
        for (int i = 0; i < bytes.Length; i++)
        {
            text[i] = (char)bytes[i];
        }

        int before = Math.Min(start, WordBoundaries.Reach);
        return _indicatorRule.Allows(text, before, before + end - start);
    }

    private Span<char> RoomFor(ReadOnlySpan<byte> bytes)
    {
        if (_decoded.Length < bytes.Length)
        {
            _decoded = new char[2 * bytes.Length];
        }

        return _decoded.AsSpan(0, bytes.Length);
    }

    [MethodImpl(Compilation.Hot)]
    private bool IsTerm(ReadOnlySpan<byte> bytes, int term, TextCodec codec)
    {
        Span<char> room = RoomFor(bytes);
        Span<char> text = room[..codec.Decode(bytes, room)];
        CaseFolding.Fold(text, text);
        return text.SequenceEqual(terms.Terms[term].AsSpan());
    }
}
