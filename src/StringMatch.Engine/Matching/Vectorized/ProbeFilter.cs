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
    // This many in one block cost about a tenth of the time that the block takes.
    private const int MostFalseAlarms = 128;

    // In some data, such as DNA, no three bytes are rare, and there is nothing to learn.
    private const int MostPromotions = 8;

    // Two probes are quicker than three while they stop the loop less than once in so many bytes, after the first few.
    private const int BytesPerStop = 512;
    private const int FreeStops = 8;

    // Threads replace the array and never change it. Every order of the probes finds the same.
    private Probe[] _probes = ProbeChoice.For(needle);
    private int _promotions;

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
        int start = Find(data, 0);
        while (start >= 0 && hits.TryAdd(new ListedNeedle(needle, index), start, needle.IsAt(data, start)))
        {
            start = Find(data, start + 1);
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
        TVector free1 = simd.Repeat(probes[0].FreeBits);
        TVector value1 = simd.Repeat(probes[0].Value);
        TVector free2 = simd.Repeat(probes[1].FreeBits);
        TVector value2 = simd.Repeat(probes[1].Value);
        TVector free3 = simd.Repeat(probes[2].FreeBits);
        TVector value3 = simd.Repeat(probes[2].Value);

        nint lastVector = starts - simd.Size;
        nint at = from;
        int falseAlarmsLeft = _promotions < MostPromotions ? MostFalseAlarms : int.MaxValue;
        ulong falseAlarm = 0;
        nint stopsPaidUpTo = from - (FreeStops * BytesPerStop);
        for (; at <= lastVector; at += simd.Size)
        {
            if (at >= stopsPaidUpTo)
            {
                at = SkipByTwoProbes<TSimd, TVector>(ref origin, at, lastVector, probes);
                stopsPaidUpTo += BytesPerStop;
            }

            TVector difference1 = simd.Xor(simd.Or(simd.Load(ref first, at), free1), value1);
            TVector difference2 = simd.Xor(simd.Or(simd.Load(ref second, at), free2), value2);
            TVector difference3 = simd.Xor(simd.Or(simd.Load(ref third, at), free3), value3);
            ulong alive = simd.EqualBits(simd.Or(simd.Or(difference1, difference2), difference3), default);
            if (alive != 0)
            {
                ulong survivors = Survivors<TSimd, TVector>(ref origin, at, alive, probes, 3);
                if (survivors != 0)
                {
                    return (int)at + BitOperations.TrailingZeroCount(survivors);
                }

                falseAlarmsLeft--;
                if (falseAlarmsLeft == 0)
                {
                    falseAlarm = alive;
                    break;
                }
            }
        }

        if (falseAlarm != 0)
        {
            PromoteProbeThatFails(data, (int)at + BitOperations.TrailingZeroCount(falseAlarm));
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

    /// <summary>Passes over vectors in which no start passes the first two probes, but never the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint SkipByTwoProbes<TSimd, TVector>(ref byte origin, nint at, nint lastVector, Probe[] probes)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte first = ref Unsafe.Add(ref origin, probes[0].Offset);
        ref byte second = ref Unsafe.Add(ref origin, probes[1].Offset);
        TVector free1 = simd.Repeat(probes[0].FreeBits);
        TVector value1 = simd.Repeat(probes[0].Value);
        TVector free2 = simd.Repeat(probes[1].FreeBits);
        TVector value2 = simd.Repeat(probes[1].Value);
        for (nint last = lastVector - (2 * simd.Size); at <= last; at += 2 * simd.Size)
        {
            TVector near1 = simd.Xor(simd.Or(simd.Load(ref first, at), free1), value1);
            TVector near2 = simd.Xor(simd.Or(simd.Load(ref second, at), free2), value2);
            TVector far1 = simd.Xor(simd.Or(simd.Load(ref first, at + simd.Size), free1), value1);
            TVector far2 = simd.Xor(simd.Or(simd.Load(ref second, at + simd.Size), free2), value2);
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
        TSimd simd = default;
        for (int i = firstProbe; i < probes.Length && alive != 0; i++)
        {
            ref Probe probe = ref probes[i];
            TVector bytes = simd.Load(ref origin, at + probe.Offset);
            alive &= simd.EqualBits(simd.Or(bytes, simd.Repeat(probe.FreeBits)), simd.Repeat(probe.Value));
        }

        return alive;
    }

    /// <summary>False alarms mostly come from text that recurs, so the probe that stops one stops many.</summary>
    private void PromoteProbeThatFails(ReadOnlySpan<byte> data, int start)
    {
        Probe[] probes = _probes;
        int failing = 0;
        while (probes[failing].Passes(data, start))
        {
            failing++;
        }

        _probes = [probes[failing], .. probes.AsSpan(0, failing), .. probes.AsSpan(failing + 1)];
        Interlocked.Increment(ref _promotions);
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
