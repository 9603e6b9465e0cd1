using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// Finds a needle that is on many lines. Each stop of a vector loop costs several mispredicted branches, so this one
/// never stops: it lists the starts that pass three probes, a stretch at a time, and compares them afterwards.
/// </summary>
internal static class CrowdedScan
{
    // Short enough that the stretch is still in the nearest cache when its starts are compared.
    private const int VectorsInStretch = 256;

    // Where three probes say as little as this, as in a text of two letters, further probes are quicker.
    private const int BytesPerNearMiss = 32;

    /// <summary>
    /// Adds the hits of whole vectors for as long as that pays, and gives the first start that is left.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Compilation.Hot)]
    public static int AddHits(ListedNeedle listed, Probe[] probes, ReadOnlySpan<byte> data, int from, NeedleHits hits)
    {
        Span<Stop> stops = stackalloc Stop[VectorsInStretch];
        int starts = data.Length - listed.Needle.Length + 1;
        bool pays = true;
        while (pays && starts - from >= Simd.Width)
        {
            int vectors = Math.Min(VectorsInStretch, (starts - from) / Simd.Width);
            int stopCount = ListStops(probes, data[from..], stops[..vectors]);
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

            int length = vectors * Simd.Width;
            pays = nearMisses * BytesPerNearMiss <= length;
            from += length;
        }

        return from;
    }

    private static int ListStops(Probe[] probes, ReadOnlySpan<byte> data, Span<Stop> stops) => Simd.Width switch
    {
        64 => ListStops<Simd512, Bytes512>(probes, data, stops),
        32 => ListStops<Simd256, Bytes256>(probes, data, stops),
        16 => ListStops<Simd128, Bytes128>(probes, data, stops),
        _ => ListStops<Simd64, ulong>(probes, data, stops),
    };

    /// <summary>Tests as many vectors as there is room for stops, and gives the number of stops.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private static int ListStops<TSimd, TVector>(Probe[] probes, ReadOnlySpan<byte> data, Span<Stop> stops)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int length = stops.Length * simd.Size;
        ref byte first = ref MemoryMarshal.GetReference(data.Slice(probes[0].Offset, length));
        ref byte second = ref MemoryMarshal.GetReference(data.Slice(probes[1].Offset, length));
        ref byte third = ref MemoryMarshal.GetReference(data.Slice(probes[2].Offset, length));
        var probe1 = new VectorProbe<TSimd, TVector>(probes[0]);
        var probe2 = new VectorProbe<TSimd, TVector>(probes[1]);
        var probe3 = new VectorProbe<TSimd, TVector>(probes[2]);

        ref Stop list = ref MemoryMarshal.GetReference(stops);
        nint count = 0;
        for (nint at = 0; at < length; at += simd.Size)
        {
            TVector difference1 = probe1.Differences(ref first, at);
            TVector difference2 = probe2.Differences(ref second, at);
            TVector difference3 = probe3.Differences(ref third, at);
            ulong alive = simd.EqualBits(simd.Or(simd.Or(difference1, difference2), difference3), default);

            // One with no start is overwritten by the next.
            Unsafe.Add(ref list, count) = new Stop(at, alive);
            count += alive != 0 ? 1 : 0;
        }

        return (int)count;
    }

    /// <summary>A vector of starts, with a bit for each that passes the probes.</summary>
    private readonly record struct Stop(nint At, ulong Alive);
}
