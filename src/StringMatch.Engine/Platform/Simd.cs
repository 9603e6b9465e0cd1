using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>
/// The few operations on a vector of bytes that the loops need. A struct for each width implements
/// them, so that a loop is written once and compiled for each.
/// </summary>
internal interface ISimd<TVector>
    where TVector : struct
{
    int Size { get; }

    /// <summary>Unchecked: the caller keeps all <see cref="Size"/> bytes inside its span.</summary>
    TVector Load(ref byte data, nint offset);

    TVector Repeat(uint fourBytes);

    TVector And(TVector left, TVector right);

    TVector Or(TVector left, TVector right);

    TVector Xor(TVector left, TVector right);

    /// <summary>A byte is zero exactly where it is zero in either.</summary>
    TVector KeepZeros(TVector left, TVector right);

    /// <summary>Bit i is set where byte i of the two is equal.</summary>
    ulong EqualBits(TVector left, TVector right);

    /// <summary>
    /// The AND of the entries for each byte's two halves. A table repeats every 16 bytes, so this needs a
    /// <see cref="Size"/> of at least that.
    /// </summary>
    TVector LookUp(TVector lowTable, TVector highTable, TVector bytes);
}

internal static class Simd
{
    public const uint EachByte = 0x01010101;

    /// <summary>Bytes in the widest vector that this processor runs well.</summary>
    public static int Width =>
#if NET
        Vector512.IsHardwareAccelerated && Avx512BW.IsSupported ? 64 :
        Avx2.IsSupported ? 32 :
        Ssse3.IsSupported || AdvSimd.Arm64.IsSupported ? 16 :
#endif
        8;
}

/// <summary>Eight bytes in an ordinary register, for runtimes with no vector instructions.</summary>
internal readonly struct Simd64 : ISimd<ulong>
{
    private const ulong Low7 = 0x7F7F7F7F7F7F7F7F;

    public int Size => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Load(ref byte data, nint offset) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref data, offset));

    public ulong Repeat(uint fourBytes) => fourBytes * 0x100000001UL;

    public ulong And(ulong left, ulong right) => left & right;

    public ulong Or(ulong left, ulong right) => left | right;

    public ulong Xor(ulong left, ulong right) => left ^ right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong KeepZeros(ulong left, ulong right) => ~(TopBitWhereZero(left) | TopBitWhereZero(right) | Low7);

    // The product gathers the eight top bits in its highest byte.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong EqualBits(ulong left, ulong right) => (TopBitWhereZero(left ^ right) * 0x0002040810204081) >> 56;

    public ulong LookUp(ulong lowTable, ulong highTable, ulong bytes) =>
        throw new NotSupportedException("A table of 16 entries does not fit in eight bytes.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TopBitWhereZero(ulong bytes) => ~(((bytes & Low7) + Low7) | bytes | Low7);
}
