using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>Eight bytes as one number, the first in its lowest bits.</summary>
internal static class EightBytes
{
    /// <summary>Times a byte, this gives that byte in all eight places.</summary>
    public const ulong Each = 0x0101010101010101;

    /// <summary>Unchecked: the caller keeps all eight inside its span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Load(ref byte origin, nint offset) =>
        Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref origin, offset));

    /// <summary>Unchecked: the caller keeps all eight inside its span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref byte origin, nint offset, ulong value) =>
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref origin, offset), value);

    /// <summary>Bytes past the end are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read(ReadOnlySpan<byte> bytes, int start)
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

    /// <summary>The bits of the bytes that lie beyond a length, which may be negative or more than eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Beyond(int length) => length >= 8 ? 0 : ulong.MaxValue << (8 * Math.Max(0, length));

    /// <summary>From 0, steps through every subset of the bits and back to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong NextSubset(ulong subset, ulong bits) => (subset - bits) & bits;
}
