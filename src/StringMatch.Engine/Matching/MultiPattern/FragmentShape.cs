using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// How a <see cref="FragmentFilter"/> samples the data: <paramref name="length"/> bytes at every
/// <paramref name="stride"/>th position, with the bits of <paramref name="foldedBits"/> set in each byte.
/// </summary>
internal sealed class FragmentShape(int length, int stride, byte foldedBits)
{
    // Each free bit that is not folded doubles a fragment's entries.
    private const int MostOpenBits = 8;

    public int Stride { get; } = stride;

    /// <summary>The bytes of a needle that it takes to cover every phase of the stride.</summary>
    public int Window { get; } = length + stride - 1;

    /// <summary>Set in eight loaded bytes, these leave only what tells fragments apart.</summary>
    public ulong IgnoredBits { get; } = (foldedBits * 0x0101010101010101UL) | (length == 8 ? 0 : ulong.MaxValue << (length * 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadUpToEight(ReadOnlySpan<byte> bytes, int start)
    {
        if (start <= bytes.Length - 8)
        {
            return MemoryMarshal.Read<ulong>(bytes[start..]);
        }

        ulong value = 0;
        for (int i = bytes.Length - 1; i >= start; i--)
        {
            value = (value << 8) | bytes[i];
        }

        return value;
    }

    public ulong FragmentAt(ReadOnlySpan<byte> bytes, int start) => ReadUpToEight(bytes, start) | IgnoredBits;

    public ulong OpenBitsAt(Needle needle, int start) => ReadUpToEight(needle.FreeBits, start) & ~IgnoredBits;

    [MethodImpl(Compilation.Hot)]
    public bool FitsAt(Needle needle, int start)
    {
        for (int phase = 0; phase < Stride; phase++)
        {
            if (BitOperations.PopCount(OpenBitsAt(needle, start + phase)) > MostOpenBits)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The first window of the needle that has this shape, or -1.</summary>
    public int FirstFit(Needle needle)
    {
        for (int start = 0; start <= needle.Length - Window; start++)
        {
            if (FitsAt(needle, start))
            {
                return start;
            }
        }

        return -1;
    }
}
