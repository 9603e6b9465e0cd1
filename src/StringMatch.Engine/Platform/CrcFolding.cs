#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>Shortens data without changing its CRC-32, where the processor has carry-less multiplication.</summary>
internal static class CrcFolding
{
    public const int FoldedLength = 64;

#if NET
    /// <summary>
    /// Folds whole blocks from the start of the data, and the checksum before them, into one block.
    /// Gives how many bytes that stands for, which may be none.
    /// </summary>
    [MethodImpl(Compilation.VectorLoop)]
    public static int Fold(uint crc, ReadOnlySpan<byte> data, Span<byte> folded)
    {
        if (!Pclmulqdq.IsSupported || data.Length < 2 * FoldedLength)
        {
            return 0;
        }

        int length = data.Length - (data.Length % FoldedLength);
        ReadOnlySpan<Vector128<ulong>> vectors = MemoryMarshal.Cast<byte, Vector128<ulong>>(data[..length]);
        Vector128<ulong> first = vectors[0] ^ Vector128.CreateScalar((ulong)crc);
        Vector128<ulong> second = vectors[1];
        Vector128<ulong> third = vectors[2];
        Vector128<ulong> fourth = vectors[3];
        for (int i = 4; i < vectors.Length; i += 4)
        {
            first = MoveOneBlockOn(first) ^ vectors[i];
            second = MoveOneBlockOn(second) ^ vectors[i + 1];
            third = MoveOneBlockOn(third) ^ vectors[i + 2];
            fourth = MoveOneBlockOn(fourth) ^ vectors[i + 3];
        }

        ReadOnlySpan<Vector128<ulong>> rest = [first, second, third, fourth];
        MemoryMarshal.AsBytes(rest).CopyTo(folded);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> MoveOneBlockOn(Vector128<ulong> bits)
    {
        // x^(512+32) and x^(512-32) modulo the polynomial, with their bits reversed.
        var powers = Vector128.Create(0x154442BD4UL, 0x1C6E41596UL);
        return Pclmulqdq.CarrylessMultiply(bits, powers, 0x00) ^ Pclmulqdq.CarrylessMultiply(bits, powers, 0x11);
    }
#else
    public static int Fold(uint crc, ReadOnlySpan<byte> data, Span<byte> folded) => 0;
#endif
}
