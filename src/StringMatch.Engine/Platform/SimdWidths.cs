#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace StringMatch.Engine.Platform;

internal readonly struct Simd128 : ISimd<Vector128<byte>>
{
    public int Size => 16;

    public Vector128<byte> Load(ref byte data, nint offset) => Vector128.LoadUnsafe(ref data, (nuint)offset);

    public Vector128<byte> Repeat(uint fourBytes) => Vector128.Create(fourBytes).AsByte();

    public Vector128<byte> And(Vector128<byte> left, Vector128<byte> right) => left & right;

    public Vector128<byte> Or(Vector128<byte> left, Vector128<byte> right) => left | right;

    public Vector128<byte> Xor(Vector128<byte> left, Vector128<byte> right) => left ^ right;

    public Vector128<byte> KeepZeros(Vector128<byte> left, Vector128<byte> right) => Vector128.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong EqualBits(Vector128<byte> left, Vector128<byte> right) => Vector128.Equals(left, right).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<byte> LookUp(Vector128<byte> lowTable, Vector128<byte> highTable, Vector128<byte> bytes) =>
        Shuffle(lowTable, bytes & Vector128.Create((byte)15)) & Shuffle(highTable, (bytes.AsUInt16() >>> 4).AsByte() & Vector128.Create((byte)15));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Shuffle(Vector128<byte> table, Vector128<byte> indexes) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(table, indexes) : AdvSimd.Arm64.VectorTableLookup(table, indexes);
}

internal readonly struct Simd256 : ISimd<Vector256<byte>>
{
    public int Size => 32;

    public Vector256<byte> Load(ref byte data, nint offset) => Vector256.LoadUnsafe(ref data, (nuint)offset);

    public Vector256<byte> Repeat(uint fourBytes) => Vector256.Create(fourBytes).AsByte();

    public Vector256<byte> And(Vector256<byte> left, Vector256<byte> right) => left & right;

    public Vector256<byte> Or(Vector256<byte> left, Vector256<byte> right) => left | right;

    public Vector256<byte> Xor(Vector256<byte> left, Vector256<byte> right) => left ^ right;

    public Vector256<byte> KeepZeros(Vector256<byte> left, Vector256<byte> right) => Vector256.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong EqualBits(Vector256<byte> left, Vector256<byte> right) => Vector256.Equals(left, right).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<byte> LookUp(Vector256<byte> lowTable, Vector256<byte> highTable, Vector256<byte> bytes) =>
        Avx2.Shuffle(lowTable, bytes & Vector256.Create((byte)15)) & Avx2.Shuffle(highTable, (bytes.AsUInt16() >>> 4).AsByte() & Vector256.Create((byte)15));
}

internal readonly struct Simd512 : ISimd<Vector512<byte>>
{
    public int Size => 64;

    public Vector512<byte> Load(ref byte data, nint offset) => Vector512.LoadUnsafe(ref data, (nuint)offset);

    public Vector512<byte> Repeat(uint fourBytes) => Vector512.Create(fourBytes).AsByte();

    public Vector512<byte> And(Vector512<byte> left, Vector512<byte> right) => left & right;

    public Vector512<byte> Or(Vector512<byte> left, Vector512<byte> right) => left | right;

    public Vector512<byte> Xor(Vector512<byte> left, Vector512<byte> right) => left ^ right;

    public Vector512<byte> KeepZeros(Vector512<byte> left, Vector512<byte> right) => Vector512.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong EqualBits(Vector512<byte> left, Vector512<byte> right) => Vector512.Equals(left, right).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<byte> LookUp(Vector512<byte> lowTable, Vector512<byte> highTable, Vector512<byte> bytes) =>
        Avx512BW.Shuffle(lowTable, bytes & Vector512.Create((byte)15)) & Avx512BW.Shuffle(highTable, (bytes.AsUInt16() >>> 4).AsByte() & Vector512.Create((byte)15));
}
#endif
