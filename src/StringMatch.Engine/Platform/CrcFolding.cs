#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>Shortens data without changing its CRC, where the processor has carry-less multiplication.</summary>
internal static class CrcFolding
{
    public const int FoldedLength = 64;

#if NET
    /// <summary>
    /// Folds whole blocks from the start of the data, and the checksum before them, into one block.
    /// Gives how many bytes that stands for, which may be none. The powers of x move the low and the high half of a
    /// vector on by one block, modulo the CRC's polynomial.
    /// </summary>
    [MethodImpl(Compilation.VectorLoop)]
    public static int Fold(ulong crc, ulong lowPower, ulong highPower, ReadOnlySpan<byte> data, Span<byte> folded)
    {
        if (!Pclmulqdq.IsSupported || data.Length < 2 * FoldedLength)
        {
            return 0;
        }

        int length = data.Length - (data.Length % FoldedLength);
        ReadOnlySpan<Vector128<ulong>> vectors = MemoryMarshal.Cast<byte, Vector128<ulong>>(data[..length]);
        var powers = Vector128.Create(lowPower, highPower);
        Vector128<ulong> first = vectors[0] ^ Vector128.CreateScalar(crc);
        Vector128<ulong> second = vectors[1];
        Vector128<ulong> third = vectors[2];
        Vector128<ulong> fourth = vectors[3];
        for (int i = 4; i < vectors.Length; i += 4)
        {
            first = MoveOneBlockOn(first, powers) ^ vectors[i];
            second = MoveOneBlockOn(second, powers) ^ vectors[i + 1];
            third = MoveOneBlockOn(third, powers) ^ vectors[i + 2];
            fourth = MoveOneBlockOn(fourth, powers) ^ vectors[i + 3];
        }

        ReadOnlySpan<Vector128<ulong>> rest = [first, second, third, fourth];
        MemoryMarshal.AsBytes(rest).CopyTo(folded);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> MoveOneBlockOn(Vector128<ulong> bits, Vector128<ulong> powers) =>
        Pclmulqdq.CarrylessMultiply(bits, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(bits, powers, 0x11);
#else
    public static int Fold(ulong crc, ulong lowPower, ulong highPower, ReadOnlySpan<byte> data, Span<byte> folded) => 0;
#endif
}
