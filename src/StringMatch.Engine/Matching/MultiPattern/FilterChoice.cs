using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>The one place that chooses filters for a list of needles.</summary>
internal static class FilterChoice
{
    // One pass of Teddy costs about as much as this many passes on rare bytes.
    private const int MostProbeFilters = 3;

    // Past four needles to a bucket, Teddy lets too much through.
    private const int MostForTeddy = 32;

    // Past this many, six bytes of addresses or words so often fit by chance that a pass on eight pays for itself.
    private const int MostForSixBytes = 4096;

    // The bits in which the two cases of most letters differ.
    private const byte CaseBits = 0x21;

    /// <summary>Filters that together cover every needle.</summary>
    public static NeedleFilter[] For(List<Needle> needles, CancellationToken cancellation)
    {
        var filters = new List<NeedleFilter>();
        if (needles.Count > MostVectorNeedles)
        {
            needles = AddFragmentFilters(needles, filters, cancellation);
        }

        if (needles.Count > MostProbeFilters)
        {
            filters.Add(new TeddyFilter(needles));
            return [.. filters];
        }
        foreach (Needle needle in needles)
        {
            filters.Add(new ProbeFilter(needle));
        }

        return [.. filters];
    }

    private static int MostVectorNeedles => Simd.Width >= 16 ? MostForTeddy : MostProbeFilters;

    /// <summary>
    /// Sorts needles into tiers by length, so that a short one cannot force short fragments on the rest.
    /// Gives back the needles of tiers too small to be worth a pass of their own.
    /// </summary>
    private static List<Needle> AddFragmentFilters(List<Needle> needles, List<NeedleFilter> filters, CancellationToken cancellation)
    {
        byte folded = 0;
        foreach (Needle needle in needles)
        {
            foreach (byte free in needle.FreeBits)
            {
                folded |= (byte)(free & CaseBits);
            }
        }

        FragmentShape[] shapes = [new(6, 4, folded), new(6, 2, folded), new(4, 1, folded), new(3, 1, folded), new(2, 1, folded), new(1, 1, folded)];
        shapes = needles.Count > MostForSixBytes ? [new(8, 4, folded), .. shapes] : shapes;
        List<Needle>[] tiers = Array.ConvertAll(shapes, _ => new List<Needle>());
        foreach (Needle needle in needles)
        {
            int tier = 0;
            while (shapes[tier].FirstFit(needle) < 0)
            {
                tier++;
            }

            tiers[tier].Add(needle);
        }

        var rest = new List<Needle>();
        for (int tier = shapes.Length - 1; tier >= 0; tier--)
        {
            if (rest.Count + tiers[tier].Count <= MostVectorNeedles)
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
}
