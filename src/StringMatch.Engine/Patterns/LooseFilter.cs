using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Points at the places in UTF-8 where a loose term may be stored other than in plain ASCII. Such an occurrence is
/// some plain bytes and then an escape, a colour code or a character beyond ASCII. Vectors find those, and a few
/// steps of Shift-And on the bytes around each rule out nearly all of them, so that a log full of backslashes or
/// percent signs is still not decoded.
/// </summary>
internal sealed class LooseFilter
{
    /// <summary>Only this many characters of a term are looked for: the bits of a state.</summary>
    public const int HeadLength = 32;

    // A near miss seldom survives this many characters.
    private const int MostStepsBack = 4;

    // Characters beyond ASCII share masks. An alphabet fits in this many without a clash.
    private const int SharedMasks = 1024;

    // Bit i is set where some head has the character at i. The heads of a list lie over each other.
    private readonly uint[] _masks = new uint[0x80 + SharedMasks];
    private readonly uint _ends;
    private readonly byte _plus;
    private readonly ulong _ifShortEscapesMatter;

    public LooseFilter(IEnumerable<string> heads, bool ignoreCase)
    {
        foreach (string head in heads)
        {
            _ends |= 1u << (head.Length - 1);
            for (int i = 0; i < head.Length; i++)
            {
                int variant = head[i];
                do
                {
                    _masks[SlotOf((char)variant)] |= 1u << i;
                    variant = ignoreCase ? CaseFolding.NextVariant(variant) : variant;
                }
                while (variant != head[i]);
            }
        }

        // Without a space to stand for, the test for a plus repeats that for a percent sign.
        _plus = (byte)(_masks[' '] != 0 ? '+' : '%');
        _ifShortEscapesMatter = "\"\\/\b\f\t".Any(character => _masks[character] != 0) ? ulong.MaxValue : 0;
    }

    /// <summary>The next place from <paramref name="from"/> on, or -1.</summary>
    public int Find(ReadOnlySpan<byte> data, int from) => Simd.Width switch
    {
        64 => Find<Simd512, Bytes512>(data, from),
        32 => Find<Simd256, Bytes256>(data, from),
        16 => Find<Simd128, Bytes128>(data, from),
        _ => Find<Simd64, ulong>(data, from),
    };

    // The two cases of a letter beyond the basic plane differ in a surrogate, so all of those are alike.
    private static int SlotOf(char character) => character switch
    {
        < '\x80' => character,
        >= '\uD800' and <= '\uDFFF' => 0x80,
        _ => 0x80 + (character % SharedMasks),
    };

    private static bool IsSpecial(byte value) =>
        value is >= 0x80 or (byte)ColourCodes.Escape || Escapes.KindOf((char)value) != EscapeKinds.None;

    [MethodImpl(Compilation.VectorLoop)]
    private int Find<TSimd, TVector>(ReadOnlySpan<byte> data, int from)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte origin = ref MemoryMarshal.GetReference(data);

        // The bytes before this are the rest of a character that has been looked at.
        int next = from;
        int at = from;
        for (; at < data.Length - simd.Size; at += simd.Size)
        {
            TVector bytes = simd.Load(ref origin, at);
            TVector highBit = simd.Repeat(0x80 * Simd.EachByte);
            ulong beforeU = simd.EqualBits(simd.Load(ref origin, at + 1), simd.Repeat('u' * Simd.EachByte));
            ulong backslashes = simd.EqualBits(bytes, simd.Repeat('\\' * Simd.EachByte));
            ulong special = (backslashes & (beforeU | _ifShortEscapesMatter))
                | simd.EqualBits(simd.And(bytes, highBit), highBit)
                | simd.EqualBits(bytes, simd.Repeat(ColourCodes.Escape * Simd.EachByte))
                | simd.EqualBits(bytes, simd.Repeat('%' * Simd.EachByte))
                | simd.EqualBits(bytes, simd.Repeat('&' * Simd.EachByte))
                | simd.EqualBits(bytes, simd.Repeat(_plus * Simd.EachByte));
            while (special != 0)
            {
                int place = at + BitOperations.TrailingZeroCount(special);
                if (place >= next && MayBeInOccurrence(data, place, out next))
                {
                    return place;
                }

                special &= special - 1;
            }
        }

        for (; at < data.Length; at++)
        {
            if (at >= next && IsSpecial(data[at]) && MayBeInOccurrence(data, at, out next))
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>Whether an occurrence could have its first special character here.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool MayBeInOccurrence(ReadOnlySpan<byte> data, int place, out int next)
    {
        next = place + 1;
        if (IsIdle(data[place..]))
        {
            return false;
        }

        int length = ReadSpecial(data[place..], out int codePoint);
        if (length == 0)
        {
            // A stray byte can change how all of its line is read.
            return data[place] >= 0x80 || (codePoint == ColourCodes.Escape && StateBefore(data, place) != 0);
        }

        if (data[place] >= 0x80)
        {
            next = place + length;
        }

        uint state = StateBefore(data, place);
        if (codePoint == ColourCodes.Escape && state != 0)
        {
            return true;
        }

        return Advance(ref state, codePoint, mayStart: 1) || MayGoOn(data[(place + length)..], state);
    }

    /// <summary>The quick answer for what fills web logs: a query's ampersands, and escapes that no head has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsIdle(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [(byte)'%', >= (byte)'2' and <= (byte)'7', _, ..])
        {
            return _masks[((bytes[1] - '0') << 4) + (Escapes.DigitValue(bytes[2]) & 0xF)] == 0;
        }

        return bytes[0] == '&' && bytes[..Math.Min(bytes.Length, Escapes.Longest)].IndexOf((byte)';') < 0;
    }

    /// <summary>The length of the character, escape or colour code that starts here, or 0.</summary>
    [MethodImpl(Compilation.Hot)]
    private static int ReadSpecial(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        codePoint = bytes[0];
        if (codePoint >= 0x80)
        {
            int length = Utf8Validator.SequenceLength(bytes);
            codePoint = length == 0 ? codePoint : Utf8Validator.CodePointOf(bytes[..length]);
            return length;
        }

        bool isColour = codePoint == ColourCodes.Escape;
        Span<char> chars = stackalloc char[ColourCodes.Longest];
        chars = chars[..Math.Min(bytes.Length, isColour ? ColourCodes.Longest : Escapes.Longest)];
        for (int i = 0; i < chars.Length; i++)
        {
            chars[i] = (char)bytes[i];
        }

        if (!isColour)
        {
            return Escapes.Read(chars, out codePoint);
        }

        // A colour code does what an invisible character does.
        int codeLength = ColourCodes.LengthAtStart(chars);
        codePoint = codeLength > 0 ? '\u200B' : codePoint;
        return codeLength;
    }

    /// <summary>Bit i is set where the plain bytes before a place could be a head up to its character i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint StateBefore(ReadOnlySpan<byte> data, int place)
    {
        uint state = uint.MaxValue;
        for (int back = 0; back < MostStepsBack && state != 0; back++)
        {
            int index = place - 1 - back;
            uint mask = index >= 0 && data[index] < 0x80 ? _masks[data[index]] : 0;
            uint startsLater = (1u << back) - 1;
            state &= (mask << back) | startsLater;
        }

        return state;
    }

    /// <summary>True if a head ends in the character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Advance(ref uint state, int codePoint, uint mayStart)
    {
        string form = codePoint > char.MaxValue ? "\uD800\uDC00" : PlainForms.Of((char)codePoint);
        foreach (char character in form)
        {
            state = ((state << 1) | mayStart) & _masks[SlotOf(character)];
            if ((state & _ends) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Follows the heads under way. It gives up at a further escape, which has two readings.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool MayGoOn(ReadOnlySpan<byte> rest, uint state)
    {
        for (int step = 0; state != 0 && !rest.IsEmpty; step++)
        {
            byte first = rest[0];
            int codePoint = first;
            int length = first is >= 0x80 or (byte)ColourCodes.Escape ? ReadSpecial(rest, out codePoint) : 1;
            bool isEscape = Escapes.KindOf((char)first) != EscapeKinds.None && ReadSpecial(rest, out _) > 0;
            if (length == 0 || isEscape || step == HeadLength || Advance(ref state, codePoint, mayStart: 0))
            {
                return true;
            }

            rest = rest[length..];
        }

        return false;
    }
}
