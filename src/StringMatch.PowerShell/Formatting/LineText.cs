using System.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>A stretch of a line, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Stretch(int Start, int End);

/// <summary>
/// Draws the text of one line. A view cannot tell whether it is going to a file, so the line is whole unless it is
/// binary or a snippet was asked for.
/// </summary>
internal static class LineText
{
    public const char Ellipsis = '…';

    // About six rows of a terminal. A longer stretch of binary data would push its own hit off the screen.
    private const int LongestWholeBinaryLine = 500;

    // Enough to recognise what a hit in binary data is a part of.
    private const int BinarySnippet = 100;

    // For the codes around a few hits, so that the usual line is built without growing.
    private const int RoomForCodes = 32;

    /// <summary>How many characters to show on each side of a hit, or null for the whole line.</summary>
    public static int? SnippetFor(string line, int? asked)
    {
        bool isLongAndBinary = line.Length > LongestWholeBinaryLine && line.Contains('\0');
        return asked ?? (isLongAndBinary ? BinarySnippet : null);
    }

    /// <summary>Draws a line around its hits, which are in order and do not touch.</summary>
    public static string Draw(string line, IReadOnlyList<Stretch> hits, int? snippet, string? hitStyle)
    {
        if (snippet is null && (hitStyle is null || hits.Count == 0))
        {
            return VisibleText.Of(line, keepsLineBreaks: true);
        }

        var text = new StringBuilder((snippet is null ? line.Length : 0) + RoomForCodes);
        int done = 0;
        int nextHit = 0;
        foreach (Stretch shown in ShownStretches(line, hits, snippet))
        {
            if (shown.Start > done)
            {
                text.Append(Ellipsis);
                done = shown.Start;
            }

            while (nextHit < hits.Count && hits[nextHit].End <= shown.End)
            {
                Stretch hit = hits[nextHit];
                AppendVisible(text, line, done, hit.Start);
                text.Append(hitStyle);
                AppendVisible(text, line, hit.Start, hit.End);
                text.Append(hitStyle is null ? null : Styles.Reset);
                done = hit.End;
                nextHit++;
            }

            AppendVisible(text, line, done, shown.End);
            done = shown.End;
        }

        if (done < line.Length)
        {
            text.Append(Ellipsis);
        }

        return text.ToString();
    }

    /// <summary>Adds a stretch that starts no earlier than the last, and joins the two if they touch.</summary>
    public static void Add(List<Stretch> stretches, Stretch next)
    {
        if (stretches.Count > 0 && next.Start <= stretches[^1].End)
        {
            Stretch last = stretches[^1];
            stretches[^1] = last with { End = Math.Max(last.End, next.End) };
        }
        else
        {
            stretches.Add(next);
        }
    }

    private static List<Stretch> ShownStretches(string line, IReadOnlyList<Stretch> hits, int? snippet)
    {
        if (snippet is not int margin)
        {
            return [new Stretch(0, line.Length)];
        }

        if (hits.Count == 0)
        {
            // With no hit to go by, both margins are spent on the start of the line.
            return [Within(line, 0, 2L * margin)];
        }

        var shown = new List<Stretch>();
        foreach (Stretch hit in hits)
        {
            Add(shown, Within(line, hit.Start - margin, (long)hit.End + margin));
        }

        return shown;
    }

    /// <summary>Keeps a stretch inside the line, and widens it where it would split a surrogate pair.</summary>
    private static Stretch Within(string line, int from, long to)
    {
        int start = Math.Max(0, from);
        int end = (int)Math.Min(line.Length, to);
        return new Stretch(SplitsPair(line, start) ? start - 1 : start, SplitsPair(line, end) ? end + 1 : end);
    }

    private static bool SplitsPair(string line, int index) =>
        index > 0 && index < line.Length && char.IsSurrogatePair(line, index - 1);

    private static void AppendVisible(StringBuilder text, string line, int start, int end) =>
        VisibleText.Append(text, line, new Stretch(start, end), keepsLineBreaks: true);
}
