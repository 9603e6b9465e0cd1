using System.Runtime.CompilerServices;
using System.Text;
using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Finds the occurrences in UTF-8 without decoding it, where each needle spells all of its term. Where most lines
/// hit, that spares decoding and matching them a second time. It knows no rule on overlaps. For one thread.
/// </summary>
internal sealed class StoredHitFinder(SubstringMatcher matcher, bool needsEveryPattern, CancellationToken cancellation)
{
    // The farthest that a rule looks at anything but a colour code: past an indicator's port.
    private const int FarthestLook = 8;

    // A text with too many near misses tends to go on so, and each try at it is work thrown away.
    private const int BlocksToRest = 32;

    private static readonly Encoding Latin1 = Encoding.GetEncoding("iso-8859-1");

    private readonly NeedleHits _fits = new(cancellation);
    private readonly TermSet _terms = matcher.FileTerms;
    private readonly BoundaryRule _rule = matcher.BoundaryRule;
    private readonly bool _hasRule = matcher.Boundary != WordBoundary.None;
    private StoredHit[] _hits = [];
    private char[] _decoded = [];
    private int _restLeft;

    // For each term, the bytes that last proved to be it: with a small first letter, and with a capital.
    private Spelling[]? _lastSpellings;

    /// <summary>
    /// Gives the hits in order of start, valid until the next call. False if the lines must be decoded after all.
    /// The filter must apply to them. Where every pattern is needed and one is missing, it may give none.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryFindAll(
        StoredTextFilter filter, ReadOnlySpan<byte> lines, bool isKnownAscii, out ReadOnlySpan<StoredHit> hits)
    {
        hits = default;
        if (filter.Codec is not Utf8Codec codec || !filter.SpellsWholeTerms)
        {
            return false;
        }

        if (!isKnownAscii && filter.FindsNoBreakSpaceIn(lines))
        {
            return false;
        }

        bool isEachNeedleNeeded = needsEveryPattern && filter.NeedleCount == matcher.PatternCount;
        if (isEachNeedleNeeded && filter.LacksANeedle(lines))
        {
            return true;
        }

        if (!TryFindFits(filter, lines))
        {
            return false;
        }

        if (_hits.Length < _fits.Found.Length)
        {
            _hits = new StoredHit[_fits.Found.Length + (_fits.Found.Length / 4)];
        }

        // The free bit of an ASCII letter allows just its two cases. Those of other letters may allow more.
        bool mustConfirm = _terms.IgnoreCase && !_terms.IsAscii;

        // For other terms, the filter applies only to valid UTF-8.
        bool mayMeetStrays = _terms.IsAscii;
        int count = 0;
        foreach (NeedleMatch fit in _fits.Found)
        {
            // The needles after those of the terms stand for rare forms of single letters.
            if (fit.Index >= _terms.Terms.Length || (mayMeetStrays && MayEndOtherCharacter(lines, fit.Start, codec)))
            {
                return false;
            }

            int end = fit.Start + filter.LengthOfNeedle(fit.Index);
            if (_hasRule && !TextPrimitives.IsAscii(Around(lines, fit.Start, end, FarthestLook)))
            {
                return false;
            }

            bool isTerm = !mustConfirm || IsTerm(lines[fit.Start..end], fit.Index, codec);
            if (isTerm && (!_hasRule || IsAllowed(lines, fit.Start, end)))
            {
                _hits[count] = new StoredHit(fit.Start, fit.Index);
                count++;
            }
        }

        hits = _hits.AsSpan(0, count);
        return true;
    }

    private bool TryFindFits(StoredTextFilter filter, ReadOnlySpan<byte> lines)
    {
        if (_restLeft > 0)
        {
            _restLeft--;
            return false;
        }

        bool areAllFound = filter.Finder.TryFindAll(lines, _fits);
        _restLeft = areAllFound ? 0 : BlocksToRest;
        return areAllFound;
    }

    // In a fallback such as Shift-JIS, an ASCII byte may be the second half of a character.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayEndOtherCharacter(ReadOnlySpan<byte> lines, int start, Utf8Codec codec) =>
        start > 0 && lines[start - 1] >= 0x80 && codec.Fallback is not SingleByteCodec;

    /// <summary>0 or 1, by the bit that tells the cases of most letters of one or two bytes apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CaseOfFirstLetter(ReadOnlySpan<byte> word) => (word[word[0] < 0xC0 ? 0 : 1] >> 5) & 1;

    private static ReadOnlySpan<byte> Around(ReadOnlySpan<byte> lines, int start, int end, int reach) =>
        lines[Math.Max(0, start - reach)..Math.Min(lines.Length, end + reach)];

    /// <summary>The bytes that matter are ASCII, so each can stand for a character.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool IsAllowed(ReadOnlySpan<byte> lines, int start, int end)
    {
        bool hasNeighbours = start > 0 && end < lines.Length;
        if (hasNeighbours && _rule.AllowsBetween((char)lines[start - 1], (char)lines[end]) is bool isAllowed)
        {
            return isAllowed;
        }

        ReadOnlySpan<byte> bytes = Around(lines, start, end, WordBoundaries.Reach);
        Span<char> text = RoomFor(bytes);
        Latin1.GetChars(bytes, text);

        int before = Math.Min(start, WordBoundaries.Reach);
        return _rule.Allows(text, before, before + end - start);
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
        _lastSpellings ??= new Spelling[2 * _terms.Terms.Length];
        ref Spelling known = ref _lastSpellings[(2 * term) + CaseOfFirstLetter(bytes)];
        var found = new Spelling(bytes);
        if (found.IsSameAs(known) && bytes.Length <= Spelling.LongestWhole)
        {
            return true;
        }

        if (!DecodesToTerm(bytes, term, codec))
        {
            return false;
        }

        known = found;
        return true;
    }

    private bool DecodesToTerm(ReadOnlySpan<byte> bytes, int term, TextCodec codec)
    {
        Span<char> room = RoomFor(bytes);
        Span<char> text = room[..codec.Decode(bytes, room)];
        CaseFolding.Fold(text, text);
        return text.SequenceEqual(_terms.Terms[term].AsSpan());
    }

    /// <summary>The bytes of a word, in a form that is compared with no branch on its length.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Spelling(ReadOnlySpan<byte> word)
    {
        public const int LongestWhole = 24;

        private readonly ulong _head = EightBytes.Read(word, 0);
        private readonly ulong _middle = EightBytes.Read(word, Math.Max(0, word.Length - 8) / 2);
        private readonly ulong _tail = EightBytes.Read(word, Math.Max(0, word.Length - 8));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsSameAs(in Spelling other) =>
            ((_head ^ other._head) | (_middle ^ other._middle) | (_tail ^ other._tail)) == 0;
    }
}
