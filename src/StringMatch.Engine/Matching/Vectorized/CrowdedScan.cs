using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// Finds a needle that is on many lines. Each stop of a vector loop costs several mispredicted branches, so these
/// never stop. For a stretch at a time, they list the groups of vectors that may hold a start, then the starts in those
/// that pass three probes. The starts are compared afterwards.
/// </summary>
internal static class CrowdedScan
{
    // Getting an answer out of a vector costs nearly as much as the probes, so this many share one.
    private const int VectorsInGroup = 4;

    // Short enough that the stretch is still in the nearest cache when its starts are compared.
    private const int GroupsInStretch = 64;

    // Where three probes say as little as this, as in a text of two letters, further probes are quicker.
    private const int BytesPerNearMiss = 32;

    /// <summary>
    /// Adds the hits of whole groups for as long as that pays, and gives the first start that is left.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Compilation.Hot)]
    public static int AddHits(ListedNeedle listed, Probe[] probes, ReadOnlySpan<byte> data, int from, NeedleHits hits)
    {
        Span<int> groups = stackalloc int[GroupsInStretch];
        Span<Stop> stops = stackalloc Stop[GroupsInStretch * VectorsInGroup];
        int groupSize = VectorsInGroup * Simd.Width;
        int starts = data.Length - listed.Needle.Length + 1;
        bool pays = true;
        while (pays && starts - from >= groupSize)
        {
            int groupCount = Math.Min(GroupsInStretch, (starts - from) / groupSize);
            int stopCount = ListStops(probes, data[from..], groups[..groupCount], stops);
            int nearMisses = 0;
            foreach (Stop stop in stops[..stopCount])
            {
                for (ulong alive = stop.Alive; alive != 0; alive &= alive - 1)
                {
                    int start = from + (int)stop.At + BitOperations.TrailingZeroCount(alive);
                    bool isHit = listed.Needle.IsAt(data, start);
                    nearMisses += isHit ? 0 : 1;
                    if (!hits.TryAdd(listed, start, isHit))
                    {
                        return starts;
                    }
                }
            }

            int length = groupCount * groupSize;
            pays = nearMisses * BytesPerNearMiss <= length;
            from += length;
        }

        return from;
    }

    private static int ListStops(Probe[] probes, ReadOnlySpan<byte> data, Span<int> groups, Span<Stop> stops) =>
        Simd.Width switch
        {
            64 => ListStops<Simd512, Bytes512>(probes, data, groups, stops),
            32 => ListStops<Simd256, Bytes256>(probes, data, groups, stops),
            16 => ListStops<Simd128, Bytes128>(probes, data, groups, stops),
            _ => ListStops<Simd64, ulong>(probes, data, groups, stops),
        };

    /// <summary>Tests as many groups as there is room for, and gives the number of stops.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private static int ListStops<TSimd, TVector>(
        Probe[] probes, ReadOnlySpan<byte> data, Span<int> groups, Span<Stop> stops)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int length = groups.Length * VectorsInGroup * simd.Size;
        ref byte first = ref MemoryMarshal.GetReference(data.Slice(probes[0].Offset, length));
        ref byte second = ref MemoryMarshal.GetReference(data.Slice(probes[1].Offset, length));
        ref byte third = ref MemoryMarshal.GetReference(data.Slice(probes[2].Offset, length));
        int groupCount = ListGroups<TSimd, TVector>(probes, ref first, ref second, ref third, groups);

        var probe1 = new VectorProbe<TSimd, TVector>(probes[0]);
        var probe2 = new VectorProbe<TSimd, TVector>(probes[1]);
        var probe3 = new VectorProbe<TSimd, TVector>(probes[2]);
        int count = 0;
        for (int vector = 0; vector < groupCount * VectorsInGroup; vector++)
        {
            nint at = groups[vector / VectorsInGroup] + (vector % VectorsInGroup * simd.Size);
            TVector difference1 = probe1.Differences(ref first, at);
            TVector difference2 = probe2.Differences(ref second, at);
            TVector difference3 = probe3.Differences(ref third, at);
            ulong alive = simd.EqualBits(simd.Or(simd.Or(difference1, difference2), difference3), default);

            // One with no start is overwritten by the next.
            stops[count] = new Stop(at, alive);
            count += alive != 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>Gives the number of groups in which a start may pass the probes, and lists where they begin.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private static int ListGroups<TSimd, TVector>(
        Probe[] probes, ref byte first, ref byte second, ref byte third, Span<int> groups)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        var sieve = new Sieve<TSimd, TVector>(probes);
        ref int list = ref MemoryMarshal.GetReference(groups);
        nint length = groups.Length * VectorsInGroup * simd.Size;
        nint count = 0;
        for (nint at = 0; at < length; at += VectorsInGroup * simd.Size)
        {
            TVector near = simd.KeepZeros(
                sieve.Differences(ref first, ref second, ref third, at),
                sieve.Differences(ref first, ref second, ref third, at + simd.Size));
            TVector far = simd.KeepZeros(
                sieve.Differences(ref first, ref second, ref third, at + (2 * simd.Size)),
                sieve.Differences(ref first, ref second, ref third, at + (3 * simd.Size)));
            Unsafe.Add(ref list, count) = (int)at;
            count += simd.EqualBits(simd.KeepZeros(near, far), default) != 0 ? 1 : 0;
        }

        return (int)count;
    }

    /// <summary>A vector of starts, with a bit for each that passes the probes.</summary>
    private readonly record struct Stop(nint At, ulong Alive);

    /// <summary>Three probes that share their free bits, which lets a little more through in fewer steps.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Sieve<TSimd, TVector>(Probe[] probes)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        private readonly TVector _value1 = default(TSimd).Repeat(probes[0].Value);
        private readonly TVector _value2 = default(TSimd).Repeat(probes[1].Value);
        private readonly TVector _value3 = default(TSimd).Repeat(probes[2].Value);
        private readonly TVector _fixedBits =
            default(TSimd).Repeat(~(probes[0].FreeBits | probes[1].FreeBits | probes[2].FreeBits));

        /// <summary>A zero for each start that passes.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector Differences(ref byte first, ref byte second, ref byte third, nint at)
        {
            TSimd simd = default;
            TVector difference1 = simd.Xor(_value1, simd.Load(ref first, at));
            TVector difference2 = simd.Xor(_value2, simd.Load(ref second, at));
            TVector difference3 = simd.Xor(_value3, simd.Load(ref third, at));
            return simd.And(simd.Or(simd.Or(difference1, difference2), difference3), _fixedBits);
        }
    }
}
