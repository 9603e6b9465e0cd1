namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>Picks the bytes of a needle that are least likely to fit by chance, the best first.</summary>
internal static class ProbeChoice
{
    // The filter tests this many at every start.
    private const int LeastProbes = 3;

    // A bound keeps the filter linear, and next to nothing survives this many by chance.
    private const int MostProbes = 32;

    // Neighbours, and repeats of one byte, tend to fit together, so they say less than their rank suggests.
    private const int NeighbourPenalty = 24;
    private const int RepeatPenalty = 40;

    // Far enough to pair a character with the next in any encoding.
    private const int PairReach = 4;

    // A longer needle has rare bytes enough in this much of it.
    private const int MostRanked = 512;

    public static Probe[] For(Needle needle)
    {
        int[] costs = new int[Math.Min(needle.Length, MostRanked)];
        for (int i = 0; i < costs.Length; i++)
        {
            costs[i] = needle.CommonnessAt(i);
        }

        var probes = new Probe[Math.Max(LeastProbes, Math.Min(needle.Length, MostProbes))];
        for (int count = 0; count < probes.Length; count++)
        {
            int offset = count switch
            {
                0 when needle.Length > MostProbes => MostIrregular(needle),

                // A line end shifts a text that repeats, which can pass for the irregular byte but not for the last.
                LeastProbes when needle.Length > MostProbes => needle.Length - 1,
                _ => IndexOfLeast(costs),
            };
            probes[count] = new Probe(needle, offset);
            for (int i = 0; i < costs.Length; i++)
            {
                costs[i] += Penalty(needle, i, offset);
            }
        }

        return probes;
    }

    /// <summary>How much less a byte is worth once the one at <paramref name="chosen"/> is a probe.</summary>
    private static int Penalty(Needle needle, int index, int chosen)
    {
        if (index == chosen)
        {
            return ushort.MaxValue;
        }

        int forNeighbour = Math.Abs(index - chosen) == 1 ? NeighbourPenalty : 0;
        int forRepeat = needle.Values[index] == needle.Values[chosen] ? RepeatPenalty : 0;
        return forNeighbour + forRepeat;
    }

    private static int IndexOfLeast(int[] costs)
    {
        int least = 0;
        for (int i = 1; i < costs.Length; i++)
        {
            if (costs[i] < costs[least])
            {
                least = i;
            }
        }

        return least;
    }

    /// <summary>
    /// The byte that forms the most unusual pairs with its neighbours. Where a needle nearly repeats
    /// itself, that is the one byte that tells it from a text that does repeat.
    /// </summary>
    private static int MostIrregular(Needle needle)
    {
        ReadOnlySpan<byte> values = needle.Values;
        int[] pairCounts = new int[1 << 12];
        float[] surprise = new float[values.Length];
        for (int distance = 1; distance <= PairReach; distance++)
        {
            Array.Clear(pairCounts, 0, pairCounts.Length);
            for (int i = distance; i < values.Length; i++)
            {
                pairCounts[PairSlot(values[i - distance], values[i])]++;
            }

            for (int i = distance; i < values.Length; i++)
            {
                float share = 1f / pairCounts[PairSlot(values[i - distance], values[i])];
                surprise[i] += share;
                surprise[i - distance] += share;
            }
        }

        int best = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (surprise[i] > surprise[best] && needle.FreeBits[i] != byte.MaxValue)
            {
                best = i;
            }
        }

        return best;
    }

    private static int PairSlot(byte first, byte second) => ((first * 61) + second) & 0xFFF;
}
