using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>
/// Tries probes on a sample of the data. Bytes that are each rare may be common together, as the brackets around a
/// process id are, which no table of single bytes can tell.
/// </summary>
internal static class ProbeTrial
{
    /// <summary>Enough to notice a pair that slows the scan, and few enough to try in well under 1 ms.</summary>
    public const int MostVectors = 1024;

    /// <summary>For each of so many vectors of starts, the bits of those that pass a probe.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    public static ulong[] PassesOf<TSimd, TVector>(Probe probe, ReadOnlySpan<byte> sample, int vectors)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte origin = ref MemoryMarshal.GetReference(sample.Slice(probe.Offset, vectors * simd.Size));
        var repeated = new VectorProbe<TSimd, TVector>(probe);
        ulong[] passes = new ulong[vectors];
        for (int vector = 0; vector < passes.Length; vector++)
        {
            passes[vector] = repeated.Passes(ref origin, vector * simd.Size);
        }

        return passes;
    }

    /// <summary>
    /// Puts first the pair that passes least often, and then the probe that stops most of what it lets through.
    /// Of equals, the earlier stays ahead.
    /// </summary>
    public static Probe[] BestFirst(Probe[] probes, ulong[][] passes)
    {
        int first = 0;
        int second = 1;
        int least = int.MaxValue;
        for (int later = 1; later < probes.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                int count = CountOfBoth(passes[earlier], passes[later], least);
                if (count < least)
                {
                    first = earlier;
                    second = later;
                    least = count;
                }
            }
        }

        int third = BestThird(passes, first, second);
        List<Probe> ordered = [probes[first], probes[second], probes[third]];
        for (int index = 0; index < probes.Length; index++)
        {
            if (index != first && index != second && index != third)
            {
                ordered.Add(probes[index]);
            }
        }

        return [.. ordered];
    }

    private static int BestThird(ulong[][] passes, int first, int second)
    {
        ulong[] passBoth = new ulong[passes[first].Length];
        for (int vector = 0; vector < passBoth.Length; vector++)
        {
            passBoth[vector] = passes[first][vector] & passes[second][vector];
        }

        int best = 0;
        int least = int.MaxValue;
        for (int index = 0; index < passes.Length; index++)
        {
            int count = index == first || index == second ? int.MaxValue : CountOfBoth(passBoth, passes[index], least);
            if (count < least)
            {
                best = index;
                least = count;
            }
        }

        return best;
    }

    /// <summary>The vectors in which some start passes both, each of which stops the scan, up to a limit.</summary>
    [MethodImpl(Compilation.Hot)]
    private static int CountOfBoth(ulong[] one, ulong[] other, int limit)
    {
        int count = 0;
        for (int vector = 0; vector < one.Length && count < limit; vector++)
        {
            count += (one[vector] & other[vector]) == 0 ? 0 : 1;
        }

        return count;
    }
}
