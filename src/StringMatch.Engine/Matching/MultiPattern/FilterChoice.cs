using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>The one place that chooses filters for a list of needles.</summary>
internal static class FilterChoice
{
    // One pass of Teddy costs about as much as this many passes on rare bytes.
    private const int MostProbeFilters = 3;

    // Past three needles to a bucket, Teddy lets so much through that the other filters are quicker.
    private const int MostForTeddy = 24;

    // Past this many, six bytes of addresses or words so often fit by chance that a pass on eight pays for itself.
    private const int MostForSixBytes = 4096;

    // Fragments of six, sampled at every fourth place, need this many telling bytes.
    private const int ShortestForFragments = 9;

    // Where more than one needle in this many is short, the rest are likely words too, whose fragments are common.
    private const int WordListRatio = 8;

    // Shift-or compares one by one the needles that share their first eight bytes. The forms of a word are fewer.
    private const int MostWithOnePrefix = 16;

    // More addresses or hashes than this have nearly every trigram, so they are better off with fragments.
    private const int MostLongForShiftOr = 4096;

    // Enough needles to tell the encoding and the script of a list.
    private const int SampleSize = 64;

    private static int MostVectorNeedles => Simd.Width >= 16 ? MostForTeddy : MostProbeFilters;

    /// <summary>
    /// Filters that together cover every needle, each needle once. They report indexes into the list.
    /// </summary>
    public static NeedleFilter[] For(List<Needle> needles, CancellationToken cancellation)
    {
        var filters = new List<NeedleFilter>();
        List<ListedNeedle> rest = Listed(needles);
        if (rest.Count > MostVectorNeedles)
        {
            rest = AddShiftOrFilter(rest, filters, cancellation);
        }

        if (rest.Count > MostVectorNeedles)
        {
            rest = AddFragmentFilters(rest, filters, cancellation);
        }

        // Many are left only if they have too many free bits for fragments.
        if (rest.Count > MostVectorNeedles)
        {
            filters.Add(new ShiftOrFilter(rest, StepOf(rest), cancellation));
        }
        else if (rest.Count > MostProbeFilters)
        {
            filters.Add(new TeddyFilter(rest, StepOf(rest)));
        }
        else
        {
            filters.AddRange(rest.Select(listed => new ProbeFilter(listed.Needle, listed.Index)));
        }

        return [.. filters];
    }

    [MethodImpl(Compilation.Hot)]
    private static List<ListedNeedle> Listed(List<Needle> needles)
    {
        var listed = new List<ListedNeedle>(needles.Count);
        for (int index = 0; index < needles.Count; index++)
        {
            listed.Add(new ListedNeedle(needles[index], index));
        }

        return listed;
    }

    /// <summary>
    /// 2 where only every second byte says much, as in UTF-16 and most alphabets in UTF-8; otherwise 1.
    /// </summary>
    private static int StepOf(List<ListedNeedle> needles)
    {
        int bytes = 0;
        int repeats = 0;
        for (int index = 0; index < needles.Count; index += 1 + (needles.Count / SampleSize))
        {
            ReadOnlySpan<byte> values = needles[index].Needle.Values;
            for (int i = 2; i < Math.Min(values.Length, 8); i++)
            {
                // Cyrillic and Greek have two lead bytes each, which are neighbours.
                bool isLeadOrHighHalf = values[i] is < 0x09 or >= 0xC0;
                repeats += isLeadOrHighHalf && (values[i] ^ values[i - 2]) <= 1 ? 1 : 0;
                bytes++;
            }
        }

        return repeats * 3 > bytes ? 2 : 1;
    }

    /// <summary>
    /// Many short needles need a pass that looks at every start. That pass then takes the long ones too, as far as
    /// it can tell them apart, which spares further passes and a sort. Gives back the needles that it does not take.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private static List<ListedNeedle> AddShiftOrFilter(
        List<ListedNeedle> needles, List<NeedleFilter> filters, CancellationToken cancellation)
    {
        int step = StepOf(needles);
        int shortestLong = ShortestForFragments * step;
        int shortOnes = 0;
        foreach (ListedNeedle listed in needles)
        {
            shortOnes += listed.Needle.Length < shortestLong ? 1 : 0;
        }

        bool isWordList = shortOnes > needles.Count / WordListRatio;
        if (!isWordList && shortOnes <= MostVectorNeedles)
        {
            return needles;
        }

        bool takesLongOnes = isWordList || needles.Count <= MostLongForShiftOr;
        var taken = new List<ListedNeedle>();
        var rest = new List<ListedNeedle>();
        var withPrefix = new Dictionary<ulong, int>();
        foreach (ListedNeedle listed in needles)
        {
            bool isTaken = listed.Needle.Length < shortestLong;
            if (!isTaken && takesLongOnes)
            {
                ulong prefix = EightBytes.Read(listed.Needle.Values, 0);
                withPrefix.TryGetValue(prefix, out int before);
                withPrefix[prefix] = before + 1;
                isTaken = before < MostWithOnePrefix;
            }

            List<ListedNeedle> list = isTaken ? taken : rest;
            list.Add(listed);
        }

        filters.Add(new ShiftOrFilter(taken, step, cancellation));
        return rest;
    }

    /// <summary>
    /// Sorts needles into tiers by length, so that a short one cannot force short fragments on the rest.
    /// Gives back those that fit no tier, and those of tiers too small to be worth a pass of their own.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private static List<ListedNeedle> AddFragmentFilters(
        List<ListedNeedle> needles, List<NeedleFilter> filters, CancellationToken cancellation)
    {
        byte folded = FoldedBits(needles);
        List<FragmentShape> shapes = [new(length: 6, folded)];
        if (needles.Count > MostForSixBytes)
        {
            shapes.Insert(0, new FragmentShape(length: 8, folded));
        }

        var rest = new List<ListedNeedle>();
        List<List<ListedNeedle>> tiers = shapes.ConvertAll(_ => new List<ListedNeedle>());
        foreach (ListedNeedle listed in needles)
        {
            int tier = 0;
            while (tier < shapes.Count && shapes[tier].FirstFit(listed.Needle) < 0)
            {
                tier++;
            }

            List<ListedNeedle> list = tier < shapes.Count ? tiers[tier] : rest;
            list.Add(listed);
        }

        for (int tier = shapes.Count - 1; tier >= 0; tier--)
        {
            if (tiers[tier].Count == 0 || rest.Count + tiers[tier].Count <= MostVectorNeedles)
            {
                rest.AddRange(tiers[tier]);
            }
            else
            {
                filters.Add(new FragmentFilter(tiers[tier], shapes[tier], cancellation));
            }
        }

        return rest;
    }

    [MethodImpl(Compilation.Hot)]
    private static byte FoldedBits(List<ListedNeedle> needles)
    {
        int free = 0;
        foreach (ListedNeedle listed in needles)
        {
            foreach (byte bits in listed.Needle.FreeBits)
            {
                free |= bits;
            }
        }

        return (byte)(free & (Needle.CaseBit | Needle.LeadCaseBit));
    }
}
