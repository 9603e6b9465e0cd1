using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Weighs code pages for a line by that line and by the head of its text. Nothing else counts, so the verdict
/// is the same however the text is cut into blocks and ranges.
/// </summary>
internal sealed class PageRanking(Utf8Codec codec, byte[] head)
{
    /// <summary>A dozen words tell the page as well as more would.</summary>
    public const int SampleLength = 160;

    // The head outweighs a word or two, but not a line that is plainly in another page.
    private const int MostWeightOfHead = 16;

    // The fallback is likelier than any one other page.
    private const int LeadOfFallback = 3;

    private Dictionary<TextCodec, int> Handicaps => field ??= WeighHead();

    /// <summary>The page that the head is in. With no legacy text there, the fallback.</summary>
    public TextCodec Favourite => field ??= Handicaps.MinBy(page => page.Value).Key;

    /// <summary>What counts against a page before the line is looked at.</summary>
    public int HandicapOf(TextCodec page) => Handicaps[page == codec ? codec.Fallback : page];

    public int CostOf(ReadOnlySpan<byte> sample, TextCodec page) => Writing.CostOf(sample, page) + HandicapOf(page);

    private Dictionary<TextCodec, int> WeighHead()
    {
        ReadOnlySpan<byte> sample = LegacyLinesOfHead();
        Dictionary<TextCodec, int> costs = new() { [codec.Fallback] = 0 };
        foreach (TextCodec page in CommonPages.All)
        {
            costs[page] = Writing.CostOf(sample, page) + LeadOfFallback;
        }

        costs[codec.Fallback] = Math.Min(Writing.CostOf(sample, codec.Fallback), Writing.CostOf(sample, codec));
        int least = costs.Values.Min();
        return costs.ToDictionary(page => page.Key, page => Math.Min(page.Value - least, MostWeightOfHead));
    }

    private byte[] LegacyLinesOfHead()
    {
        List<byte> lines = [];
        int start = 0;
        while (start < head.Length && lines.Count < 4 * SampleLength)
        {
            int end = codec.LineEnds.EndOfLine(head, start, out int next);
            if (!codec.IsUniform(head.AsSpan(start, end - start)))
            {
                lines.AddRange([.. Writing.SampleOf(head.AsSpan(start, end - start), 4 * SampleLength), (byte)'\n']);
            }

            start = next;
        }

        return [.. lines];
    }
}
