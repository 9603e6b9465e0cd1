using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// One needle. Tests its two or three rarest bytes at a whole vector of starts at once, and further bytes only
/// while some start survives. The number of probes is bounded, so the time is linear.
/// Which bytes are rare is a guess, and one that the data belies is put right as the search goes on.
/// </summary>
internal sealed class ProbeFilter(Needle needle, int index = 0) : NeedleFilter
{
    // One stop in so many bytes costs about a tenth of their time. A few in a small file may be chance.
    private const int BytesPerHarmlessStop = 8192;
    private const int FewestStopsForTrial = 12;

    // In some data, such as DNA, no three bytes are rare, and there is nothing to learn.
    private const int MostTrials = 8;

    // Two probes are quicker than three while they stop the loop less than once in so many bytes, after the first few.
    private const int BytesPerStop = 512;
    private const int FreeStops = 8;

    // With so many finds in the first bytes of a block, the rest is quicker to search without stopping.
    private const int FindsInCrowd = 4;
    private const int BytesForCrowd = 32 * 1024;

    // Threads replace the array and never change it. Every order of the probes finds the same.
    private Probe[] _probes = ProbeChoice.For(needle);
    private int _trials;

    public override string Description => $"a {Simd.Width * 8}-bit filter on rare bytes";

    public override bool FindsInOrder => true;

    /// <summary>Gives the first start that passes every probe.</summary>
    [MethodImpl(Compilation.Hot)]
    public override int Find(ReadOnlySpan<byte> data, int from)
    {
        int starts = data.Length - needle.Length + 1;
        if (from >= starts)
        {
            return -1;
        }

        if (starts < Simd.Width)
        {
            return FindOneByOne(data, from, starts);
        }

        return Simd.Width switch
        {
            64 => Find<Simd512, Bytes512>(data, from, starts),
            32 => Find<Simd256, Bytes256>(data, from, starts),
            16 => Find<Simd128, Bytes128>(data, from, starts),
            _ => Find<Simd64, ulong>(data, from, starts),
        };
    }

    public override void FindAll(ReadOnlySpan<byte> data, NeedleHits hits)
    {
        var listed = new ListedNeedle(needle, index);
        int finds = 0;
        int start = Find(data, 0);
        while (start >= 0 && hits.TryAdd(listed, start, needle.IsAt(data, start)))
        {
            finds++;
            bool isCrowded = finds == FindsInCrowd && start < BytesForCrowd;
            int from = isCrowded ? CrowdedScan.AddHits(listed, _probes, data, start + 1, hits) : start + 1;
            start = Find(data, from);
        }
    }

    [MethodImpl(Compilation.VectorLoop)]
    private int Find<TSimd, TVector>(ReadOnlySpan<byte> data, int from, int starts)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        Probe[] probes = _probes;
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ref byte first = ref Unsafe.Add(ref origin, probes[0].Offset);
        ref byte second = ref Unsafe.Add(ref origin, probes[1].Offset);
        ref byte third = ref Unsafe.Add(ref origin, probes[2].Offset);
        var probe1 = new VectorProbe<TSimd, TVector>(probes[0]);
        var probe2 = new VectorProbe<TSimd, TVector>(probes[1]);
        var probe3 = new VectorProbe<TSimd, TVector>(probes[2]);

        nint lastVector = starts - simd.Size;
        nint at = from;
        int harmlessStops = Math.Max(FewestStopsForTrial, starts / BytesPerHarmlessStop);
        int stopsLeft = _trials < MostTrials ? harmlessStops : int.MaxValue;
        nint stopsPaidUpTo = from - (FreeStops * BytesPerStop);
        for (; at <= lastVector; at += simd.Size)
        {
            if (at >= stopsPaidUpTo)
            {
                stopsLeft--;
                if (stopsLeft < 0)
                {
                    break;
                }

                at = (probes[0].FreeBits | probes[1].FreeBits) == 0
                    ? SkipByTwoProbes<TSimd, TVector>(ref origin, at, lastVector, probes, areExact: true)
                    : SkipByTwoProbes<TSimd, TVector>(ref origin, at, lastVector, probes, areExact: false);
                stopsPaidUpTo += BytesPerStop;
            }

            TVector difference1 = probe1.Differences(ref first, at);
            TVector difference2 = probe2.Differences(ref second, at);
            TVector difference3 = probe3.Differences(ref third, at);
            ulong alive = simd.EqualBits(simd.Or(simd.Or(difference1, difference2), difference3), default);
            if (alive != 0)
            {
                ulong survivors = Survivors<TSimd, TVector>(ref origin, at, alive, probes, 3);
                if (survivors != 0)
                {
                    return (int)at + BitOperations.TrailingZeroCount(survivors);
                }
            }
        }

        if (stopsLeft < 0)
        {
            TryProbes<TSimd, TVector>(data, (int)at, starts);
            return Find(data, (int)at);
        }

        if (at >= starts)
        {
            return -1;
        }

        // The last vector overlaps the one before, so that no load passes the end.
        ulong untested = ulong.MaxValue << (int)(at - lastVector);
        ulong rest = Survivors<TSimd, TVector>(ref origin, lastVector, untested, probes, 0);
        return rest == 0 ? -1 : (int)lastVector + BitOperations.TrailingZeroCount(rest);
    }

    /// <summary>
    /// Passes over vectors in which no start passes the first two probes, but never the last. It is compiled twice,
    /// as probes with no free bits take a third fewer instructions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint SkipByTwoProbes<TSimd, TVector>(
        ref byte origin, nint at, nint lastVector, Probe[] probes, bool areExact)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte first = ref Unsafe.Add(ref origin, probes[0].Offset);
        ref byte second = ref Unsafe.Add(ref origin, probes[1].Offset);
        var probe1 = new VectorProbe<TSimd, TVector>(probes[0]);
        var probe2 = new VectorProbe<TSimd, TVector>(probes[1]);
        for (nint last = lastVector - (2 * simd.Size); at <= last; at += 2 * simd.Size)
        {
            TVector near1 = probe1.Differences(ref first, at, areExact);
            TVector near2 = probe2.Differences(ref second, at, areExact);
            TVector far1 = probe1.Differences(ref first, at + simd.Size, areExact);
            TVector far2 = probe2.Differences(ref second, at + simd.Size, areExact);
            TVector near = simd.Or(near1, near2);
            if (simd.EqualBits(simd.KeepZeros(near, simd.Or(far1, far2)), default) != 0)
            {
                return simd.EqualBits(near, default) != 0 ? at : at + simd.Size;
            }
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Survivors<TSimd, TVector>(
        ref byte origin, nint at, ulong alive, Probe[] probes, int firstProbe)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        for (int i = firstProbe; i < probes.Length && alive != 0; i++)
        {
            ref Probe probe = ref probes[i];
            alive &= new VectorProbe<TSimd, TVector>(probe).Passes(ref origin, at + probe.Offset);
        }

        return alive;
    }

    /// <summary>Orders the probes by how they do on the data around a position.</summary>
    private void TryProbes<TSimd, TVector>(ReadOnlySpan<byte> data, int position, int starts)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int vectors = Math.Min(ProbeTrial.MostVectors, starts / simd.Size);
        int length = vectors * simd.Size;
        int start = Math.Max(0, Math.Min(position - (length / 2), starts - length));
        Probe[] probes = _probes;
        ulong[][] passes = new ulong[probes.Length][];
        for (int i = 0; i < probes.Length; i++)
        {
            passes[i] = ProbeTrial.PassesOf<TSimd, TVector>(probes[i], data[start..], vectors);
        }

        _probes = ProbeTrial.BestFirst(probes, passes);
        Interlocked.Increment(ref _trials);
    }

    private int FindOneByOne(ReadOnlySpan<byte> data, int from, int starts)
    {
        Probe[] probes = _probes;
        for (int start = from; start < starts; start++)
        {
            int passed = 0;
            while (passed < probes.Length && probes[passed].Passes(data, start))
            {
                passed++;
            }

            if (passed == probes.Length)
            {
                return start;
            }
        }

        return -1;
    }
}
