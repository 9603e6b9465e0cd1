using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Spells terms as needles in one encoding, so that every stored occurrence of a term holds some needle.</summary>
internal sealed class NeedleSpeller(TextCodec codec, bool ignoreCase, int longestNeedle)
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

    private static Needle Unpredictable { get; } = new([]);

    public List<Needle> Needles => _rareVariants.Count == 0 ? _needles : [.. _needles, .. _rareVariants.Values];

    /// <summary>Adds the longest run of the term whose bytes are known. False if there is none.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryAdd(string term)
    {
        Needle? best = null;
        int length = 0;
        for (int i = 0; i < term.Length; i++)
        {
            int codePoint = i + 1 < term.Length && char.IsSurrogatePair(term[i], term[i + 1]) ? char.ConvertToUtf32(term[i], term[++i]) : term[i];
            Needle? character = codePoint < _ascii.Length ? _ascii[codePoint] ??= Spell(codePoint) : SpellOnce(codePoint);
            if (character is null)
            {
                // The encoding has no such character, so the term cannot occur.
                return true;
            }

            if (character == Unpredictable || length + character.Length > _values.Length)
            {
                (best, length) = (Longer(best, length), 0);
            }

            for (int offset = 0; offset < character.Length; offset++, length++)
            {
                (_values[length], _freeBits[length]) = (character.Values[offset], character.FreeBits[offset]);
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

    private Needle? SpellOnce(int codePoint) =>
        _others.TryGetValue(codePoint, out Needle? known) ? known : _others[codePoint] = Spell(codePoint);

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

            if (length != TextCodec.NoSpelling && variant >= FirstThreeByteCodePoint && codePoint < FirstThreeByteCodePoint && codec is not SingleByteCodec)
            {
                // Neighbours share a needle, which spares passes over the data.
                _rareVariants[variant >> 4] = Merge(_rareVariants.GetValueOrDefault(variant >> 4), bytes[..length]);
            }
            else if (length != TextCodec.NoSpelling)
            {
                all = Merge(all, bytes[..length]);
            }

            variant = ignoreCase ? CaseFolding.NextVariant(variant) : codePoint;
        }
        while (variant != codePoint);
        return all;
    }

    private static Needle Merge(Needle? known, ReadOnlySpan<byte> spelling)
    {
        byte[] free = new byte[spelling.Length];
        for (int i = 0; known is not null && i < free.Length; i++)
        {
            free[i] = (byte)(known.FreeBits[i] | (known.Values[i] ^ spelling[i]));
        }

        return new Needle(spelling, free);
    }
}
