namespace StringMatch.Formats.Documents.Pdf;

/// <summary>
/// Orders the lines of a page. Most programs draw text in the order in which it is read, so that order is kept, except
/// that a block of lines comes after the blocks that are above it or on its left.
/// </summary>
internal sealed class ReadingOrder
{
    // The work can grow with the cube of this. A page with more blocks is a map or a chart.
    private const int MostBlocks = 300;

    // How many blocks back a line's own column is looked for.
    private const int Reach = 8;

    // In ems, from baseline to baseline.
    private const double DoubleSpacing = 2.6;
    private const double SingleSpacing = 1.7;

    private readonly List<Block> _blocks = [];
    private readonly List<Line> _ordered = [];

    /// <param name="lines">In the order of drawing.</param>
    /// <param name="isRightToLeft">Columns start on the right.</param>
    public static List<Line> Of(List<Line> lines, bool isRightToLeft)
    {
        ReadingOrder order = new();
        order.Gather(lines);
        List<Block> blocks = order._blocks;
        if (blocks.Count <= MostBlocks)
        {
            blocks.ForEach(block => block.Before = blocks.FindAll(other => Precedes(other, block, isRightToLeft)));
        }

        blocks.ForEach(order.Place);
        return order._ordered;
    }

    private static bool IsUnder(Line upper, Line lower, double spacing)
    {
        double distance = (lower.Baseline - upper.Baseline) / Math.Max(upper.Size, lower.Size);
        bool overlaps = lower.Start < upper.End && upper.Start < lower.End;
        return upper.Turn == lower.Turn && overlaps && distance > 0 && distance < spacing;
    }

    private static bool CarriesOn(Line upper, Line lower) =>
        upper.IsProse && IsUnder(upper, lower, SingleSpacing) && Math.Abs(upper.Start - lower.Start) < 3 * upper.Size;

    private static bool Precedes(Block first, Block second, bool isRightToLeft)
    {
        if (first == second || first.Turn != second.Turn || first.Turn == Word.Slanted)
        {
            return false;
        }

        if (first.Start < second.End && second.Start < first.End)
        {
            return first.Bottom < second.Top;
        }

        bool isBeside = first.Top < second.Bottom && second.Top < first.Bottom;
        return isBeside && (first.Start < second.Start) != isRightToLeft;
    }

    private void Gather(List<Line> lines)
    {
        Block? block = null;
        foreach (Line line in lines)
        {
            if (block is null || !IsUnder(block.Lines[^1], line, DoubleSpacing))
            {
                block = _blocks.Skip(_blocks.Count - Reach).LastOrDefault(each => CarriesOn(each.Lines[^1], line));
            }

            if (block is null)
            {
                block = new Block(_blocks.Count);
                _blocks.Add(block);
            }

            block.Lines.Add(line);
            block.Start = Math.Min(block.Start, line.Start);
            block.End = Math.Max(block.End, line.End);
        }
    }

    private void Place(Block block)
    {
        if (block.IsTaken)
        {
            return;
        }

        block.IsTaken = true;

        // All that must come first keep their own order, or a footer that is drawn first would shuffle the columns.
        List<Block> earlier = [block];
        HashSet<Block> seen = [];
        for (int i = 0; i < earlier.Count; i++)
        {
            earlier.AddRange(earlier[i].Before.Where(other => !other.IsTaken && seen.Add(other)));
        }

        earlier.Sort((one, other) => one.Order - other.Order);
        earlier.ForEach(Place);
        _ordered.AddRange(block.Lines);
    }

    private sealed class Block(int order)
    {
        public int Order => order;

        public List<Line> Lines { get; } = [];

        public List<Block> Before { get; set; } = [];

        public bool IsTaken { get; set; }

        public double Start { get; set; } = double.MaxValue;

        public double End { get; set; } = double.MinValue;

        public int Turn => Lines[0].Turn;

        public double Top => Lines[0].Baseline - (Lines[0].Size / 2);

        public double Bottom => Lines[^1].Baseline;
    }
}
