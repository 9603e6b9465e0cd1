using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// A few dozen needles, in the manner of Hyperscan's Teddy. The needles share eight buckets. Table
/// look-ups on halves of five bytes tell, for a whole vector of positions, which buckets may fit.
/// </summary>
internal sealed class TeddyFilter : NeedleFilter
{
    // One for each bit of a byte.
    private const int Buckets = 8;

    private const int FingerprintLength = 5;

    // Sixteen entries, repeated to fill the widest vector.
    private const int TableSize = 64;

    // In text a byte's high half says little, and costs more to look up. Only the first byte has a table for it,
    // which the shortest needles need.
    private const int HighTable = FingerprintLength * TableSize;

    // A table for the low half of each byte of the fingerprint, and then that for the high half.
    private readonly byte[] _tables = new byte[HighTable + TableSize];
    private readonly Member[][] _buckets = new Member[Buckets][];
    private readonly int _step;
    private readonly int _count;

    // Every fingerprint lies within its needle and fits only ASCII, so the low halves alone will do.
    private readonly bool _isAscii;

    /// <summary>The bytes of a fingerprint lie <paramref name="step"/> apart.</summary>
    public TeddyFilter(List<ListedNeedle> needles, int step)
    {
        _count = needles.Count;
        _step = step;

        // A short needle lets its whole bucket through more often, so like lengths go together.
        Member[] members = [.. needles.OrderBy(listed => listed.Needle.Length).Select(MemberOf)];
        _isAscii = Array.TrueForAll(members, HasAsciiFingerprint);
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

    private static int RarestOffset(Needle needle, int step)
    {
        int best = 0;
        int leastCommonness = int.MaxValue;
        for (int offset = 0; offset < needle.Length; offset++)
        {
            int commonness = 0;
            for (int i = offset; i < offset + (FingerprintLength * step); i += step)
            {
                commonness += i < needle.Length ? needle.CommonnessAt(i) : byte.MaxValue + 1;
            }

            if (commonness < leastCommonness)
            {
                best = offset;
                leastCommonness = commonness;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LowTable(int position) => position * TableSize;

    private Member MemberOf(ListedNeedle listed) => new(listed, RarestOffset(listed.Needle, _step));

    // A needle's values have their free bits set.
    private bool HasAsciiFingerprint(Member member)
    {
        int length = ((FingerprintLength - 1) * _step) + 1;
        ReadOnlySpan<byte> rest = member.Needle.Values[member.Offset..];
        return rest.Length >= length && TextPrimitives.IsAscii(rest[..length]);
    }

    private void AddToTables(Member member, byte bucketBit)
    {
        for (int position = 0; position < FingerprintLength; position++)
        {
            // Past the end of the needle, any byte fits.
            int index = member.Offset + (position * _step);
            int value = index < member.Needle.Length ? member.Needle.Values[index] : byte.MaxValue;
            int free = index < member.Needle.Length ? member.Needle.FreeBits[index] : byte.MaxValue;
            AddToTable(LowTable(position), value & 15, free & 15, bucketBit);
            if (position == 0)
            {
                AddToTable(HighTable, value >> 4, free >> 4, bucketBit);
            }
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

    // A loop with no call in it, so that the tables stay in registers. It is compiled once for each kind of look-up.
    [MethodImpl(Compilation.VectorLoop)]
    private ulong NextCandidates<TSimd, TVector>(ReadOnlySpan<byte> data, ref int position, int lastVector)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct => (_isAscii, _step) switch
        {
            (true, 1) => NextCandidates<TSimd, TVector>(data, ref position, lastVector, step: 1, isAscii: true),
            (true, _) => NextCandidates<TSimd, TVector>(data, ref position, lastVector, _step, isAscii: true),
            _ => NextCandidates<TSimd, TVector>(data, ref position, lastVector, _step, isAscii: false),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextCandidates<TSimd, TVector>(
        ReadOnlySpan<byte> data, ref int position, int lastVector, nint step, bool isAscii)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        var tables = new VectorTables<TSimd, TVector>(_tables);
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ulong all = ulong.MaxValue >> (64 - simd.Size);
        nint at = position;

        // Most vectors have no candidate, so two of them share one test.
        for (nint lastPair = lastVector - simd.Size; at <= lastPair; at += 2 * simd.Size)
        {
            ref byte start = ref Unsafe.Add(ref origin, at);
            TVector near = tables.BucketsAt(ref start, step, isAscii);
            TVector far = tables.BucketsAt(ref Unsafe.Add(ref start, simd.Size), step, isAscii);
            if (simd.EqualBits(simd.Or(near, far), default) != all)
            {
                ulong inNear = simd.EqualBits(near, default) ^ all;
                ulong inFar = simd.EqualBits(far, default) ^ all;
                position = (int)at + (inNear == 0 ? simd.Size : 0);
                return inNear == 0 ? inFar : inNear;
            }
        }

        ulong candidates = 0;
        for (; at <= lastVector; at += simd.Size)
        {
            TVector buckets = tables.BucketsAt(ref Unsafe.Add(ref origin, at), step, isAscii);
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
        int buckets = _tables[HighTable + (data[position] >> 4)];
        for (int i = 0; i < FingerprintLength && i * _step < data.Length - position; i++)
        {
            buckets &= _tables[LowTable(i) + (data[position + (i * _step)] & 15)];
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

    /// <summary>As a local of a loop, it stays in registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct VectorTables<TSimd, TVector>(byte[] tables)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        private readonly TVector _high0 = default(TSimd).Load(ref tables[0], HighTable);
        private readonly TVector _low0 = default(TSimd).Load(ref tables[0], LowTable(0));
        private readonly TVector _low1 = default(TSimd).Load(ref tables[0], LowTable(1));
        private readonly TVector _low2 = default(TSimd).Load(ref tables[0], LowTable(2));
        private readonly TVector _low3 = default(TSimd).Load(ref tables[0], LowTable(3));
        private readonly TVector _low4 = default(TSimd).Load(ref tables[0], LowTable(4));

        /// <summary>For each position, the buckets that may fit there.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector BucketsAt(ref byte start, nint step, bool isAscii)
        {
            TSimd simd = default;
            TVector first = simd.Load(ref start, 0);
            TVector buckets = LookUp(_low0, first, isAscii);
            buckets = isAscii ? buckets : simd.And(buckets, simd.LookUp(_high0, simd.ShiftRight(first, 4)));
            buckets = simd.And(buckets, LookUp(_low1, simd.Load(ref start, step), isAscii));
            buckets = simd.And(buckets, LookUp(_low2, simd.Load(ref start, 2 * step), isAscii));
            buckets = simd.And(buckets, LookUp(_low3, simd.Load(ref start, 3 * step), isAscii));
            return simd.And(buckets, LookUp(_low4, simd.Load(ref start, 4 * step), isAscii));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TVector LookUp(TVector table, TVector bytes, bool isAscii) =>
            isAscii ? default(TSimd).LookUpAscii(table, bytes) : default(TSimd).LookUp(table, bytes);
    }

    private sealed record Member(ListedNeedle Listed, int Offset)
    {
        public Needle Needle => Listed.Needle;
    }
}
