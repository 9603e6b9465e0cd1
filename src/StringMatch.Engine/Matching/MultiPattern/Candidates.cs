using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// The pairs of a start and a bucket that a <see cref="ShiftOrTable"/> lets through in one stretch of data, in
/// order of start. They are listed by table look-ups, as a branch on each would be mispredicted.
/// </summary>
internal readonly ref struct Candidates
{
    public const int ScratchLength = BucketsAt + PairListLength;

    // Lists are written eight bytes at a time, so each has that many to spare.
    private const int StartListLength = ShiftOrTable.MostStarts + 8;
    private const int PairListLength = (ShiftOrTable.MostStarts * ShiftOrTable.Buckets) + 8;

    // The scratch holds the marks, a bit for each that is not zero, those starts, and the two halves of the pairs.
    private const int IsMarkedAt = StartListLength;
    private const int MarkedStartsAt = IsMarkedAt + (ShiftOrTable.MostStarts / 8) + 8;
    private const int StartsAt = MarkedStartsAt + StartListLength;
    private const int BucketsAt = StartsAt + PairListLength;

    // For each byte, the places of its set bits, one to a byte.
    private static readonly ulong[] SetBits = ListSetBits();

    private readonly Span<byte> _scratch;

    /// <summary>Unchecked, as <see cref="ShiftOrTable.Mark"/> is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Candidates(ShiftOrTable table, scoped ReadOnlySpan<byte> data, int starts, Span<byte> scratch)
    {
        _scratch = scratch[..ScratchLength];
        ref byte origin = ref MemoryMarshal.GetReference(data);
        Count = Simd.Width switch
        {
            64 => List<Simd512, Bytes512>(table, ref origin, starts, ref scratch[0], SetBits),
            32 => List<Simd256, Bytes256>(table, ref origin, starts, ref scratch[0], SetBits),
            16 => List<Simd128, Bytes128>(table, ref origin, starts, ref scratch[0], SetBits),
            _ => List<Simd64, ulong>(table, ref origin, starts, ref scratch[0], SetBits),
        };
    }

    public int Count { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(nint index) => Unsafe.Add(ref MemoryMarshal.GetReference(_scratch), StartsAt + index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BucketOf(nint index) => Unsafe.Add(ref MemoryMarshal.GetReference(_scratch), BucketsAt + index);

    [MethodImpl(Compilation.VectorLoop)]
    private static int List<TSimd, TVector>(
        ShiftOrTable table, ref byte data, nint starts, ref byte scratch, ulong[] setBitLists)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        table.Mark<TSimd, TVector>(ref data, starts, ref scratch);

        // The table rounds the starts up.
        EightBytes.Store(ref scratch, starts, 0);

        TSimd simd = default;
        for (nint at = 0; at < starts; at += simd.Size)
        {
            EightBytes.Store(ref scratch, IsMarkedAt + (at >> 3), ~simd.EqualBits(simd.Load(ref scratch, at), default));
        }

        ref ulong setBits = ref setBitLists[0];
        nint marked = 0;
        nint groups = (starts + 7) >> 3;
        ulong firstStart = 0;
        for (nint group = 0; group < groups; group++)
        {
            nint isMarked = Unsafe.Add(ref scratch, IsMarkedAt + group);
            EightBytes.Store(ref scratch, MarkedStartsAt + marked, firstStart + Unsafe.Add(ref setBits, isMarked));
            marked += BitOperations.PopCount((ulong)isMarked);
            firstStart += 8 * EightBytes.Each;
        }

        nint count = 0;
        for (nint i = 0; i < marked; i++)
        {
            nint start = Unsafe.Add(ref scratch, MarkedStartsAt + i);
            nint buckets = Unsafe.Add(ref scratch, start);
            EightBytes.Store(ref scratch, StartsAt + count, (ulong)start * EightBytes.Each);
            EightBytes.Store(ref scratch, BucketsAt + count, Unsafe.Add(ref setBits, buckets));
            count += BitOperations.PopCount((ulong)buckets);
        }

        return (int)count;
    }

    private static ulong[] ListSetBits()
    {
        ulong[] lists = new ulong[256];
        for (uint value = 1; value < lists.Length; value++)
        {
            ulong lowest = (ulong)BitOperations.TrailingZeroCount(value);
            lists[value] = lowest | (lists[value & (value - 1)] << 8);
        }

        return lists;
    }
}
