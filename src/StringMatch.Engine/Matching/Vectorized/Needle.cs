using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// Bytes to look for, each with bits that may have any value. Free bits cover both cases of a letter,
/// or a wildcard. A byte fits where it equals its value once its free bits are set.
/// </summary>
internal sealed class Needle
{
    /// <summary>The bit in which the two cases of most letters differ.</summary>
    public const byte CaseBit = 0x20;

    /// <summary>Those of a Cyrillic or Greek letter may also differ in this bit of their lead bytes.</summary>
    public const byte LeadCaseBit = 0x01;

    // The values, then the free bits: one array, as there may be millions of needles.
    private readonly byte[] _bytes;

    public Needle(ReadOnlySpan<byte> values, ReadOnlySpan<byte> freeBits = default)
    {
        _bytes = new byte[values.Length * 2];
        values.CopyTo(_bytes);
        for (int i = 0; i < freeBits.Length; i++)
        {
            _bytes[i] |= freeBits[i];
            _bytes[values.Length + i] = freeBits[i];
        }
    }

    public int Length => _bytes.Length >> 1;

    public ReadOnlySpan<byte> Values => new(_bytes, 0, Length);

    public ReadOnlySpan<byte> FreeBits => new(_bytes, Length, Length);

    /// <summary>Frees the bits in which a spelling differs from those that are known.</summary>
    public static Needle Merge(Needle? known, ReadOnlySpan<byte> spelling)
    {
        byte[] free = new byte[spelling.Length];
        if (known is not null)
        {
            for (int i = 0; i < free.Length; i++)
            {
                free[i] = (byte)(known.FreeBits[i] | (known.Values[i] ^ spelling[i]));
            }
        }

        return new Needle(spelling, free);
    }

    [MethodImpl(Compilation.Hot)]
    public bool IsAt(ReadOnlySpan<byte> data, int start)
    {
        if (start < 0 || start > data.Length - Length)
        {
            return false;
        }

        ReadOnlySpan<byte> values = Values;
        ReadOnlySpan<byte> free = FreeBits;
        data = data.Slice(start, values.Length);
        if (values.Length >= 8)
        {
            return FitsByEights(data, values, free);
        }

        for (int i = 0; i < values.Length; i++)
        {
            if ((data[i] | free[i]) != values[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A guess at how often a byte of ordinary text fits this position, from 1 to 255.</summary>
    public int CommonnessAt(int index) => ByteCommonness.Of(_bytes[index], _bytes[Length + index]);

    /// <summary>The last eight bytes may overlap those before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsByEights(ReadOnlySpan<byte> data, ReadOnlySpan<byte> values, ReadOnlySpan<byte> free)
    {
        for (int i = 0; i < values.Length; i += 8)
        {
            int at = Math.Min(i, values.Length - 8);
            ulong withFreeBits = MemoryMarshal.Read<ulong>(data[at..]) | MemoryMarshal.Read<ulong>(free[at..]);
            if (withFreeBits != MemoryMarshal.Read<ulong>(values[at..]))
            {
                return false;
            }
        }

        return true;
    }
}
