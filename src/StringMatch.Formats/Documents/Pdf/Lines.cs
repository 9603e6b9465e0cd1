namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Words along one baseline, from left to right.</summary>
internal sealed class Line(List<Word> words)
{
    public List<Word> Words => words;

    public int Order => words.Min(word => word.Order);

    public int Turn => words[0].Turn;

    public double Start => words[0].Start;

    public double End => words[^1].End;

    public double Baseline => words[words.Count / 2].Baseline;

    public double Size => words[words.Count / 2].Size;

    /// <summary>Long enough to be running text, and not a cell or a label.</summary>
    public bool IsProse => End - Start > 8 * Size && words.Count >= 3;
}

/// <summary>
/// Joins words into lines. What was drawn in one go along a baseline stays a line, so a row of a table is one.
/// Words that were drawn apart are joined where they touch. Distances are in ems.
/// </summary>
internal static class Lines
{
    // Wider than a space, and narrower than the gutter between columns.
    private const double WidestSpace = 0.75;
    private const double MostOverlap = 0.2;
    private const double BaselineTolerance = 0.25;

    // How many lines of a row a word is tried against.
    private const int Reach = 16;
    private const int FewestRowsOfColumns = 3;

    /// <summary>In the order of drawing.</summary>
    public static List<Line> Of(List<Word> words)
    {
        List<Line> lines = [];
        foreach (Word first in words.Where(word => word is { Turn: Word.Slanted, Previous: null }))
        {
            lines.Add(new Line(RunFrom(first)));
        }

        IEnumerable<Word> firsts = words.Where(word => word is { Turn: not Word.Slanted, Previous: null });
        List<Word> row = [];
        foreach (Word first in firsts.OrderBy(word => word.Turn).ThenBy(word => word.Baseline))
        {
            if (row.Count > 0 && !IsInRow(row[0], first))
            {
                JoinRow(row, lines);
                row.Clear();
            }

            row.AddRange(RunFrom(first));
        }

        JoinRow(row, lines);
        return SplitColumns([.. lines.OrderBy(line => line.Order)]);
    }

    private static List<Word> RunFrom(Word first)
    {
        List<Word> run = [];
        for (Word? word = first; word is not null; word = word.Next)
        {
            run.Add(word);
        }

        return run;
    }

    private static bool IsInRow(Word first, Word next) =>
        first.Turn == next.Turn && next.Baseline - first.Baseline < BaselineTolerance * Math.Min(first.Size, next.Size);

    private static double Gap(Word left, Word right) => (right.Start - left.End) / Math.Min(left.Size, right.Size);

    private static void JoinRow(List<Word> row, List<Line> lines)
    {
        int firstOfRow = lines.Count;
        foreach (Word word in row.OrderBy(word => word.Start))
        {
            Line? line = word.Previous?.Line;
            for (int i = lines.Count - 1; line is null && i >= Math.Max(firstOfRow, lines.Count - Reach); i--)
            {
                line = FitsAfter(lines[i].Words[^1], word) ? lines[i] : null;
            }

            // A word that was put into a gap may have brought more than fits there.
            bool isCrowded = line is not null && line.Words[^1] != word.Previous && !Follows(line.Words[^1], word);
            if (line is null || isCrowded)
            {
                line = new Line([]);
                lines.Add(line);
            }

            line.Words.Add(word);
            word.Line = line;
        }
    }

    private static bool Follows(Word left, Word right) => Gap(left, right) > -MostOverlap;

    /// <summary>Not if the place is taken: one text may be printed over another.</summary>
    private static bool FitsAfter(Word last, Word word) =>
        Follows(last, word) && Gap(last, word) < WidestSpace && (last.Next is null || Follows(word, last.Next));

    /// <summary>
    /// Some programs draw columns a row at a time. Several rows then have prose on both sides of one gap.
    /// </summary>
    private static List<Line> SplitColumns(List<Line> lines)
    {
        List<Word> gutters = [];
        List<(Word Right, int Rows)> open = [];
        foreach (Line line in lines)
        {
            List<Line> pieces = Split(line, (_, _) => true);
            List<(Word Right, int Rows)> continued = [];
            for (int i = 1; i < pieces.Count; i++)
            {
                if (pieces[i - 1].IsProse && pieces[i].IsProse)
                {
                    Word right = pieces[i].Words[0];
                    int rows = open.Find(gap => Math.Abs(gap.Right.Start - right.Start) < 0.1 * right.Size).Rows;
                    continued.Add((right, rows + 1));
                }
            }

            open = continued;
            gutters.AddRange(open.Where(gap => gap.Rows == FewestRowsOfColumns).Select(gap => gap.Right));
        }

        return gutters.Count == 0 ? lines : [.. lines.SelectMany(line => Split(line, SpansGutter))];

        bool SpansGutter(Word left, Word right) => gutters.Exists(gutter =>
            gutter.Turn == left.Turn && left.End < gutter.Start && right.Start > gutter.Start - (0.1 * gutter.Size));
    }

    private static List<Line> Split(Line line, Func<Word, Word, bool> isBreak)
    {
        List<Word> words = line.Words;
        List<Line> pieces = [];
        int start = 0;
        for (int end = 1; end <= words.Count; end++)
        {
            if (end == words.Count
                || (Gap(words[end - 1], words[end]) > WidestSpace && isBreak(words[end - 1], words[end])))
            {
                pieces.Add(end - start == words.Count ? line : new Line(words.GetRange(start, end - start)));
                start = end;
            }
        }

        return pieces;
    }
}
