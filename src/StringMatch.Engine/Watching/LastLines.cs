using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>Finds the last lines of a file by reading backwards.</summary>
internal static class LastLines
{
    // A whole number of code units in any encoding.
    private const int BlockSize = 64 * 1024;

    /// <summary>Where they start, or 0 if that is all of them. A last line with no end counts.</summary>
    public static long StartOf(OpenFile file, long end, long count, EncodingRules rules, CancellationToken cancellation)
    {
        LineEnds lineEnds = rules.Detect(file.ReadAt(0, EncodingRules.HeadLength)).Codec.LineEnds;
        int unit = lineEnds.UnitSize;

        // The end of the last line starts no other, so the last code unit is only looked at as half of a CRLF.
        long limit = lineEnds.RoundDown(end - 1);
        byte[] block = new byte[BlockSize + unit];
        while (limit > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            long start = Math.Max(0, limit - BlockSize);
            int length = (int)(limit - start);
            block.AsSpan().Clear();
            file.Read(block, 0, length + unit, start);
            int index = length;
            while ((index = lineEnds.LastIndexIn(block.AsSpan(0, index))) >= 0)
            {
                bool endsLine = lineEnds.After(block, index) == index + unit;
                if (endsLine && --count == 0)
                {
                    return start + index + unit;
                }
            }

            limit = start;
        }

        return 0;
    }
}
