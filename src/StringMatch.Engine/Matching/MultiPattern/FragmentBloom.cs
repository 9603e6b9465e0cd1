using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// A Bloom filter of fragments, which sifts a vector of samples at a time. A fragment has one of its
/// 2^<paramref name="sizeBits"/> words, and one bit in each byte of that word.
/// </summary>
internal sealed class FragmentBloom(FragmentShape shape, int sizeBits)
{
    /// <summary>The samples that are sifted together: enough that no stage waits for the stores of the last.</summary>
    public const int MostSamples = 256;

    private const int Stride = FragmentShape.Stride;
    private const uint LowMultiplier = 0x9E3779B1;
    private const uint HighMultiplier = 0x85EBCA77;
    private const uint BitMultiplier = 0xC2B2AE3D;

    // The top three bits of each byte of a product, which are the best mixed, choose the bit in that byte of the word.
    private const int ChoiceShift = 5;

    // Entry i has only bit i, over and over to fill the widest vector.
    private readonly byte[] _bitTable = [.. Enumerable.Range(0, 64).Select(index => (byte)(1 << (index & 7)))];
    private readonly uint[] _words = new uint[1 << sizeBits];
    private readonly int _shift = 32 - sizeBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong fragment)
    {
        uint hash = Hash(fragment);
        _words[hash >> _shift] |= BitOf(hash, 0) | BitOf(hash, 1) | BitOf(hash, 2) | BitOf(hash, 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(ulong fragment)
    {
        uint hash = Hash(fragment);
        uint clear = ~_words[hash >> _shift];

        // Two bits turn nearly every fragment away.
        return (clear & (BitOf(hash, 0) | BitOf(hash, 1))) == 0 && (clear & (BitOf(hash, 2) | BitOf(hash, 3))) == 0;
    }

    /// <summary>
    /// Sifts the samples from <paramref name="next"/> on, and moves that on, until some have passed or the data
    /// ends. Gives how many positions it has put in <paramref name="passed"/>, which holds <see cref="MostSamples"/>.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public int Sift(ReadOnlySpan<byte> data, ref int next, Span<int> passed)
    {
        int count = Simd.Width switch
        {
            64 => SiftVectors<Simd512, Bytes512>(data, ref next, passed),
            32 => SiftVectors<Simd256, Bytes256>(data, ref next, passed),
            16 => SiftVectors<Simd128, Bytes128>(data, ref next, passed),
            _ => 0,
        };
        return count > 0 ? count : SiftOneByOne(data, ref next, passed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(ulong fragment) =>
        ((uint)fragment * LowMultiplier) ^ ((uint)(fragment >> 32) * HighMultiplier);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BitOf(uint hash, int byteIndex)
    {
        uint choice = ((hash * BitMultiplier) >> ((8 * byteIndex) + ChoiceShift)) & 7;
        return 1u << (8 * byteIndex) << (int)choice;
    }

    [MethodImpl(Compilation.Hot)]
    private int SiftOneByOne(ReadOnlySpan<byte> data, ref int next, Span<int> passed)
    {
        ulong ignored = shape.IgnoredBits;
        int at = next;
        while (at < data.Length && !MayHold(EightBytes.Read(data, at) | ignored))
        {
            at += Stride;
        }

        passed[0] = at;
        next = at + Stride;
        return at < data.Length ? 1 : 0;
    }

    /// <summary>A vector holds the first halves of its samples side by side, and the next load the second.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private int SiftVectors<TSimd, TVector>(ReadOnlySpan<byte> data, ref int next, Span<int> passed)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte hashes = ref MemoryMarshal.GetReference(stackalloc byte[2 * MostSamples * Stride]);
        ref byte words = ref Unsafe.Add(ref hashes, MostSamples * Stride);
        int count = 0;
        while (count == 0 && data.Length - next - Stride >= simd.Size)
        {
            int length = Math.Min(MostSamples * Stride, (data.Length - next - Stride) & -simd.Size);
            HashSamples<TSimd, TVector>(ref MemoryMarshal.GetReference(data[next..]), length, ref hashes);
            FetchWords(ref hashes, length, ref words);
            count = TestWords<TSimd, TVector>(ref hashes, ref words, length, next, passed);
            next += length;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void HashSamples<TSimd, TVector>(ref byte samples, int length, ref byte hashes)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        TVector lowIgnored = simd.Repeat((uint)shape.IgnoredBits);
        TVector highIgnored = simd.Repeat((uint)(shape.IgnoredBits >> 32));
        for (nint at = 0; at < length; at += simd.Size)
        {
            TVector low = simd.Multiply(simd.Or(simd.Load(ref samples, at), lowIgnored), LowMultiplier);
            TVector high = simd.Multiply(simd.Or(simd.Load(ref samples, at + Stride), highIgnored), HighMultiplier);
            simd.Store(simd.Xor(low, high), ref hashes, at);
        }
    }

    // Plain loads are as quick as a gather instruction, which many processors lack or run slowly.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FetchWords(ref byte hashBytes, int length, ref byte wordBytes)
    {
        ref uint hashes = ref Unsafe.As<byte, uint>(ref hashBytes);
        ref uint words = ref Unsafe.As<byte, uint>(ref wordBytes);
        ref uint all = ref _words[0];
        int shift = _shift;
        nint count = length / Stride;
        for (nint i = 0; i < count; i += 4)
        {
            Unsafe.Add(ref words, i) = Unsafe.Add(ref all, Unsafe.Add(ref hashes, i) >> shift);
            Unsafe.Add(ref words, i + 1) = Unsafe.Add(ref all, Unsafe.Add(ref hashes, i + 1) >> shift);
            Unsafe.Add(ref words, i + 2) = Unsafe.Add(ref all, Unsafe.Add(ref hashes, i + 2) >> shift);
            Unsafe.Add(ref words, i + 3) = Unsafe.Add(ref all, Unsafe.Add(ref hashes, i + 3) >> shift);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TestWords<TSimd, TVector>(ref byte hashes, ref byte words, int length, int start, Span<int> passed)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        const ulong FirstByteOfEachWord = 0x1111111111111111;

        TSimd simd = default;
        TVector bitTable = simd.Load(ref _bitTable[0], 0);
        int count = 0;
        for (nint at = 0; at < length; at += simd.Size)
        {
            TVector choices = simd.ShiftRight(simd.Multiply(simd.Load(ref hashes, at), BitMultiplier), ChoiceShift);
            TVector bits = simd.LookUp(bitTable, choices);
            ulong hasOne = simd.EqualBits(simd.And(simd.Load(ref words, at), bits), bits);
            ulong hasTwo = hasOne & (hasOne >> 1);
            for (ulong hasAll = hasTwo & (hasTwo >> 2) & FirstByteOfEachWord; hasAll != 0; hasAll &= hasAll - 1)
            {
                passed[count] = start + (int)at + BitOperations.TrailingZeroCount(hasAll);
                count++;
            }
        }

        return count;
    }
}
