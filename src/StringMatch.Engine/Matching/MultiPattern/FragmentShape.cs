using System.Numerics;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// How a <see cref="FragmentFilter"/> samples the data: <paramref name="length"/> bytes at every
/// fourth position, with the bits of <paramref name="foldedBits"/> set in each byte.
/// </summary>
internal sealed class FragmentShape(int length, byte foldedBits)
{
    /// <summary>A wider one would leave out most addresses, as the window grows with it.</summary>
    public const int Stride = 4;

    // Each free bit that is not folded doubles a fragment's entries.
    private const int MostOpenBits = 8;

    /// <summary>The bytes of a needle that it takes to cover every phase of the stride.</summary>
    public int Window { get; } = length + Stride - 1;

    /// <summary>Set in eight loaded bytes, these leave only what tells fragments apart.</summary>
    public ulong IgnoredBits { get; } = (foldedBits * EightBytes.Each) | EightBytes.Beyond(length);

    public ulong FragmentAt(ReadOnlySpan<byte> bytes, int start) => EightBytes.Read(bytes, start) | IgnoredBits;

    public ulong OpenBitsAt(Needle needle, int start) => EightBytes.Read(needle.FreeBits, start) & ~IgnoredBits;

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
