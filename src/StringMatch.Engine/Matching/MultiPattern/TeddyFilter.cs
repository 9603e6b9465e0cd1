using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// A few dozen needles, in the manner of Hyperscan's Teddy. The needles share eight buckets. Table
/// look-ups on the halves of four bytes tell, for a whole vector of positions, which buckets may fit.
/// </summary>
internal sealed class TeddyFilter : NeedleFilter
{
    // One for each bit of a byte.
    private const int Buckets = 8;

    // Each byte takes two registers for its tables, and AVX2 has sixteen in all.
    private const int FingerprintLength = 4;

    // Sixteen entries, repeated to fill the widest vector.
    private const int TableSize = 64;

    // For each byte of the fingerprint, a table for its low half and one for its high half.
    private readonly byte[] _tables = new byte[FingerprintLength * 2 * TableSize];
    private readonly Member[][] _buckets = new Member[Buckets][];
    private readonly int _step;
    private readonly int _count;

    public TeddyFilter(List<ListedNeedle> needles)
    {
        _count = needles.Count;

        // In UTF-16, and in most scripts in UTF-8, only every second byte says much.
        _step = TotalCommonness(needles, 2) * 5 < TotalCommonness(needles, 1) * 4 ? 2 : 1;

        // A short needle lets its whole bucket through more often, so like lengths go together.
        Member[] members = [.. needles.OrderBy(listed => listed.Needle.Length).Select(MemberOf)];
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            int start = bucket * _count / Buckets;
            int end = (bucket + 1) * _count / Buckets;
            _buckets[bucket] = members.AsSpan(start, end - start).ToArray();
            foreach (Member member in _buckets[bucket])
            {
                AddToTables(member, (byte)(1 << bucket));
            }
        }
    }

    public override string Description => $"a {Simd.Width * 8}-bit Teddy filter for {_count:N0} terms";

    public override int Find(ReadOnlySpan<byte> data, int from) => Scan(data, from, null);

    public override void FindAll(ReadOnlySpan<byte> data, NeedleHits hits) => Scan(data, 0, hits);

    private static int TotalCommonness(List<ListedNeedle> needles, int step) =>
        needles.Sum(listed => RarestWindow(listed.Needle, step).Commonness);

    private static Window RarestWindow(Needle needle, int step)
    {
        var best = new Window(0, int.MaxValue);
        for (int offset = 0; offset < needle.Length; offset++)
        {
            int commonness = 0;
            for (int i = offset; i < offset + (FingerprintLength * step); i += step)
            {
                commonness += i < needle.Length ? needle.CommonnessAt(i) : 2 * byte.MaxValue;
            }

            if (commonness < best.Commonness)
            {
                best = new Window(offset, commonness);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LowTable(int position) => position * 2 * TableSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HighTable(int position) => LowTable(position) + TableSize;

    private Member MemberOf(ListedNeedle listed) => new(listed, RarestWindow(listed.Needle, _step).Offset);

    private void AddToTables(Member member, byte bucketBit)
    {
        for (int position = 0; position < FingerprintLength; position++)
        {
            // Past the end of the needle, any byte fits.
            int index = member.Offset + (position * _step);
            int value = index < member.Needle.Length ? member.Needle.Values[index] : byte.MaxValue;
            int free = index < member.Needle.Length ? member.Needle.FreeBits[index] : byte.MaxValue;
            AddToTable(LowTable(position), value & 15, free & 15, bucketBit);
            AddToTable(HighTable(position), value >> 4, free >> 4, bucketBit);
        }
    }

    private void AddToTable(int table, int value, int free, byte bucketBit)
    {
        for (int entry = 0; entry < TableSize; entry++)
        {
            if (((entry & 15) | free) == value)
            {
                _tables[table + entry] |= bucketBit;
            }
        }
    }

    private int Scan(ReadOnlySpan<byte> data, int from, NeedleHits? hits) => Simd.Width switch
    {
        64 => Scan<Simd512, Bytes512>(data, from, hits),
        32 => Scan<Simd256, Bytes256>(data, from, hits),
        _ => Scan<Simd128, Bytes128>(data, from, hits),
    };

    [MethodImpl(Compilation.VectorLoop)]
    private int Scan<TSimd, TVector>(ReadOnlySpan<byte> data, int from, NeedleHits? hits)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int lastVector = data.Length - simd.Size - ((FingerprintLength - 1) * _step);
        int nearMisses = 0;
        int at = from;
        while (true)
        {
            ulong candidates = NextCandidates<TSimd, TVector>(data, ref at, lastVector);
            if (candidates == 0)
            {
                break;
            }

            for (; candidates != 0; candidates &= candidates - 1)
            {
                int position = at + BitOperations.TrailingZeroCount(candidates);
                if (ShouldStopAt(data, position, from, hits, ref nearMisses))
                {
                    return position;
                }
            }

            at += simd.Size;
        }

        for (; at < data.Length; at++)
        {
            if (ShouldStopAt(data, at, from, hits, ref nearMisses))
            {
                return at;
            }
        }

        return -1;
    }

    // A loop with no call in it, so that the tables stay in registers.
    [MethodImpl(Compilation.VectorLoop)]
    private ulong NextCandidates<TSimd, TVector>(ReadOnlySpan<byte> data, ref int position, int lastVector)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte tables = ref _tables[0];
        TVector low0 = simd.Load(ref tables, LowTable(0));
        TVector high0 = simd.Load(ref tables, HighTable(0));
        TVector low1 = simd.Load(ref tables, LowTable(1));
        TVector high1 = simd.Load(ref tables, HighTable(1));
        TVector low2 = simd.Load(ref tables, LowTable(2));
        TVector high2 = simd.Load(ref tables, HighTable(2));
        TVector low3 = simd.Load(ref tables, LowTable(3));
        TVector high3 = simd.Load(ref tables, HighTable(3));
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ulong all = ulong.MaxValue >> (64 - simd.Size);
        ulong candidates = 0;
        nint step = _step;
        nint at = position;
        for (; at <= lastVector; at += simd.Size)
        {
            TVector first = simd.LookUp(low0, high0, simd.Load(ref origin, at));
            TVector second = simd.LookUp(low1, high1, simd.Load(ref origin, at + step));
            TVector third = simd.LookUp(low2, high2, simd.Load(ref origin, at + (2 * step)));
            TVector fourth = simd.LookUp(low3, high3, simd.Load(ref origin, at + (3 * step)));
            TVector buckets = simd.And(simd.And(first, second), simd.And(third, fourth));
            candidates = simd.EqualBits(buckets, default) ^ all;
            if (candidates != 0)
            {
                break;
            }
        }

        position = (int)at;
        return candidates;
    }

    [MethodImpl(Compilation.Hot)]
    private bool ShouldStopAt(ReadOnlySpan<byte> data, int position, int from, NeedleHits? hits, ref int nearMisses)
    {
        int buckets = byte.MaxValue;
        for (int i = 0; i < FingerprintLength && i * _step < data.Length - position; i++)
        {
            byte value = data[position + (i * _step)];
            buckets &= _tables[LowTable(i) + (value & 15)] & _tables[HighTable(i) + (value >> 4)];
        }

        for (; buckets != 0; buckets &= buckets - 1)
        {
            foreach (Member member in _buckets[BitOperations.TrailingZeroCount((uint)buckets)])
            {
                int start = position - member.Offset;
                bool isHit = member.Needle.IsAt(data, start);
                nearMisses++;
                bool shouldStop = hits is null
                    ? isHit || nearMisses > MostNearMisses(position - from)
                    : !hits.TryAdd(member.Listed, start, isHit);
                if (shouldStop)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private readonly record struct Window(int Offset, int Commonness);

    private sealed record Member(ListedNeedle Listed, int Offset)
    {
        public Needle Needle => Listed.Needle;
    }
}
