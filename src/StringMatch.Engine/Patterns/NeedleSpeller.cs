using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Spells terms as needles in one encoding, so that every stored occurrence holds some needle.</summary>
internal sealed class NeedleSpeller(TextCodec codec, bool ignoreCase, bool anyLineEnd, int longestNeedle)
{
    // A few letters have a rare variant that UTF-8 stores in more bytes, such as U+1C82 for the Cyrillic o.
    // Covering those with free bits would ruin the needle, so they become needles of their own.
    private const int FirstThreeByteCodePoint = 0x800;

    private readonly Needle?[] _ascii = new Needle?[0x80];
    private readonly Dictionary<int, Needle?> _others = [];
    private readonly Dictionary<int, Needle> _rareVariants = [];
    private readonly List<Needle> _needles = [];
    private readonly byte[] _values = new byte[longestNeedle];
    private readonly byte[] _freeBits = new byte[longestNeedle];

    /// <summary>Stands for a character that can be stored in several ways.</summary>
    private static Needle Unpredictable { get; } = new([]);

    public List<Needle> Needles => _rareVariants.Count == 0 ? _needles : [.. _needles, .. _rareVariants.Values];

    /// <summary>Each term that was added has a needle, in the same order, and that spells all of it.</summary>
    public bool AreTermsWhole { get; private set; } = true;

    /// <summary>Adds the longest run of the term whose bytes are known. False if there is none.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryAdd(string term)
    {
        Needle? best = null;
        int length = 0;
        for (int i = 0; i < term.Length; i++)
        {
            int codePoint = term[i];
            if (i + 1 < term.Length && char.IsSurrogatePair(term[i], term[i + 1]))
            {
                codePoint = char.ConvertToUtf32(term[i], term[i + 1]);
                i++;
            }

            Needle? character = SpellOnce(codePoint);
            if (character is null)
            {
                // The encoding has no such character, so the term cannot occur.
                AreTermsWhole = false;
                return true;
            }

            if (character == Unpredictable || length + character.Length > _values.Length)
            {
                best = Longer(best, length);
                length = 0;
                AreTermsWhole = false;
            }

            for (int offset = 0; offset < character.Length; offset++)
            {
                _values[length] = character.Values[offset];
                _freeBits[length] = character.FreeBits[offset];
                length++;
            }
        }

        if (Longer(best, length) is not Needle needle)
        {
            return false;
        }

        _needles.Add(needle);
        return true;
    }

    private Needle? Longer(Needle? best, int length) =>
        length > (best?.Length ?? 0) ? new Needle(_values.AsSpan(0, length), _freeBits.AsSpan(0, length)) : best;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Needle? SpellOnce(int codePoint)
    {
        if (codePoint < _ascii.Length)
        {
            return _ascii[codePoint] ??= Spell(codePoint);
        }

        if (!_others.TryGetValue(codePoint, out Needle? needle))
        {
            needle = Spell(codePoint);
            _others[codePoint] = needle;
        }

        return needle;
    }

    /// <summary>One needle that fits each case of a character, or null if the encoding has none of them.</summary>
    private Needle? Spell(int codePoint)
    {
        Span<byte> bytes = new byte[TextCodec.LongestCharacter];
        Needle? all = null;
        int variant = codePoint;
        do
        {
            int length = codec.Spell(variant, bytes);
            if (length == TextCodec.ManySpellings)
            {
                return Unpredictable;
            }

            bool isSpelled = length != TextCodec.NoSpelling;
            if (isSpelled && IsRareVariant(variant, codePoint))
            {
                // Neighbours share a needle, which spares passes over the data.
                int neighbourhood = variant >> 4;
                Needle? known = _rareVariants.GetValueOrDefault(neighbourhood);
                _rareVariants[neighbourhood] = Needle.Merge(known, bytes[..length]);
            }
            else if (isSpelled)
            {
                all = Needle.Merge(all, bytes[..length]);
            }

            variant = NextVariant(variant);
        }
        while (variant != codePoint);
        return all;
    }

    /// <summary>Cycles through the characters that count as equal to this one, back to itself.</summary>
    private int NextVariant(int codePoint) => codePoint switch
    {
        '\n' when anyLineEnd => '\r',
        '\r' when anyLineEnd => '\n',
        _ => ignoreCase ? CaseFolding.NextVariant(codePoint) : codePoint,
    };

    private bool IsRareVariant(int variant, int codePoint) =>
        variant >= FirstThreeByteCodePoint && codePoint < FirstThreeByteCodePoint && codec is not SingleByteCodec;
}
