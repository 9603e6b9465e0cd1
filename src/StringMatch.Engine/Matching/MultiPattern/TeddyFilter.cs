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
    private const int Buckets = 8;
    private const int FingerprintLength = 4;
    private const int TableSize = 64;

    // For each byte of the fingerprint, a table for its low half and one for its high half.
    private readonly byte[] _tables = new byte[FingerprintLength * 2 * TableSize];
    private readonly Member[][] _buckets = new Member[Buckets][];
    private readonly int _step;
    private readonly int _count;

    public TeddyFilter(List<Needle> needles)
    {
        _count = needles.Count;

        // In UTF-16, and in most scripts in UTF-8, only every second byte says much.
        _step = TotalCommonness(needles, 2) * 5 < TotalCommonness(needles, 1) * 4 ? 2 : 1;

        // A short needle lets its whole bucket through more often, so like lengths go together.
        Member[] members = [.. needles.OrderBy(needle => needle.Length).Select(needle => new Member(needle, RarestWindow(needle, _step).Offset))];
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            _buckets[bucket] = members.AsSpan()[(bucket * _count / Buckets)..((bucket + 1) * _count / Buckets)].ToArray();
            foreach (Member member in _buckets[bucket])
            {
                AddToTables(member, (byte)(1 << bucket));
            }
        }
    }

    public override string Description => $"a {Simd.Width * 8}-bit Teddy filter for {_count:N0} terms";

    public override int Find(ReadOnlySpan<byte> data, int from) => Scan(data, from, null);

    public override void FindAll(ReadOnlySpan<byte> data, NeedleHits hits) => Scan(data, 0, hits);

    private static int TotalCommonness(List<Needle> needles, int step) => needles.Sum(needle => RarestWindow(needle, step).Commonness);

    private static (int Offset, int Commonness) RarestWindow(Needle needle, int step)
    {
        (int Offset, int Commonness) best = (0, int.MaxValue);
        for (int offset = 0; offset < needle.Length; offset++)
        {
            int commonness = 0;
            for (int i = offset; i < offset + (FingerprintLength * step); i += step)
            {
                commonness += i < needle.Length ? needle.CommonnessAt(i) : 2 * byte.MaxValue;
            }

            best = commonness < best.Commonness ? (offset, commonness) : best;
        }

        return best;
    }

    private void AddToTables(Member member, byte bucketBit)
    {
        for (int position = 0; position < FingerprintLength; position++)
        {
            int index = member.Offset + (position * _step);
            int value = index < member.Needle.Length ? member.Needle.Values[index] : byte.MaxValue;
            int free = index < member.Needle.Length ? member.Needle.FreeBits[index] : byte.MaxValue;
            for (int entry = 0; entry < TableSize; entry++)
            {
                _tables[(position * 2 * TableSize) + entry] |= ((entry | free) & 15) == (value & 15) ? bucketBit : default;
                _tables[(((position * 2) + 1) * TableSize) + entry] |= ((entry & 15) | (free >> 4)) == value >> 4 ? bucketBit : default;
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
        for (; NextCandidates<TSimd, TVector>(data, ref at, lastVector) is not 0 and ulong candidates; at += simd.Size)
        {
            for (; candidates != 0; candidates &= candidates - 1)
            {
                int position = at + BitOperations.TrailingZeroCount(candidates);
                if (ShouldStopAt(data, position, from, hits, ref nearMisses))
                {
                    return position;
                }
            }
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
        TVector low0 = simd.Load(ref tables, 0), high0 = simd.Load(ref tables, TableSize);
        TVector low1 = simd.Load(ref tables, 2 * TableSize), high1 = simd.Load(ref tables, 3 * TableSize);
        TVector low2 = simd.Load(ref tables, 4 * TableSize), high2 = simd.Load(ref tables, 5 * TableSize);
        TVector low3 = simd.Load(ref tables, 6 * TableSize), high3 = simd.Load(ref tables, 7 * TableSize);
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ulong all = ulong.MaxValue >> (64 - simd.Size), candidates = 0;
        nint step = _step, at = position;
        for (; at <= lastVector; at += simd.Size)
        {
            TVector buckets = simd.And(
                simd.And(simd.LookUp(low0, high0, simd.Load(ref origin, at)), simd.LookUp(low1, high1, simd.Load(ref origin, at + step))),
                simd.And(simd.LookUp(low2, high2, simd.Load(ref origin, at + (2 * step))), simd.LookUp(low3, high3, simd.Load(ref origin, at + (3 * step)))));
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
        for (int i = 0, at = position; i < FingerprintLength && at < data.Length; i++, at += _step)
        {
            buckets &= _tables[(i * 2 * TableSize) + (data[at] & 15)] & _tables[(((i * 2) + 1) * TableSize) + (data[at] >> 4)];
        }

        for (; buckets != 0; buckets &= buckets - 1)
        {
            foreach (Member member in _buckets[BitOperations.TrailingZeroCount((uint)buckets)])
            {
                bool isHit = member.Needle.IsAt(data, position - member.Offset);
                if (hits is null ? isHit || AreTooMany(++nearMisses, position - from) : !hits.TryAdd(member.Needle, position - member.Offset, isHit))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private sealed record Member(Needle Needle, int Offset);
}
