using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;
using System.Text;
using StringMatch.Engine;
using StringMatch.Engine.Editing;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Draws a row of a preview as a diff. The changed words have Git's marks in colour too, as a view cannot tell whether
/// its colours will be taken out. Public only because PowerShell must call it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EditPreviewView
{
    // In a question, each side is kept to about one row of a terminal, with its first change in sight.
    private const int BriefLength = 100;
    private const int BriefLead = 30;

    private static readonly Side Removed = new("- ", "[-", "-]", Styles.Red);
    private static readonly Side Added = new("+ ", "{+", "+}", Styles.Green);

    /// <summary>A row's place, and its text before and after.</summary>
    public static string Diff(PSObject row)
    {
        ViewSettings settings = ViewSettings.Current;
        bool usesColor = settings.UsesColor;
        bool isPiped = Get<string>(row, nameof(EditPreview.Path)) == Origin.PipedName;
        string place = ComputerPrefixOf(row) + (isPiped ? Origin.PipedName : settings.PlaceOf(row));
        string number = Get<long>(row, nameof(EditPreview.LineNumber)).ToString(CultureInfo.InvariantCulture);
        string note = Get<bool>(row, nameof(EditPreview.IsTruncated)) ? " (part of a long line)" : "";
        var output = new StringBuilder(Styles.Paint($"{place}:{number}", usesColor ? Styles.Magenta : null) + note);

        (MarkedText before, MarkedText after) = SidesOf(row);
        AppendSides(output, before, after, indent: "", usesColor);
        return output.ToString();
    }

    /// <summary>Some rows in short, each line after a line end, to follow a question.</summary>
    internal static string Brief(IEnumerable<EditPreview> rows)
    {
        var output = new StringBuilder();
        foreach (EditPreview row in rows)
        {
            string indent = row.LineNumber.ToString(CultureInfo.InvariantCulture).PadLeft(6) + " ";
            AppendSides(output, Shorten(row.MarkedBefore), Shorten(row.MarkedAfter), indent, usesColor: false);
        }

        return output.ToString();
    }

    /// <summary>Remoting drops the marks, so there all from the first difference to the last is marked.</summary>
    private static (MarkedText Before, MarkedText After) SidesOf(PSObject row)
    {
        if (row.BaseObject is EditPreview live)
        {
            return (live.MarkedBefore, live.MarkedAfter);
        }

        string before = Get<string>(row, nameof(EditPreview.Before)) ?? "";
        string after = Get<string>(row, nameof(EditPreview.After)) ?? "";
        int shorter = Math.Min(before.Length, after.Length);
        int head = 0;
        while (head < shorter && before[head] == after[head])
        {
            head++;
        }

        int tail = 0;
        while (tail < shorter - head && before[^(tail + 1)] == after[^(tail + 1)])
        {
            tail++;
        }

        return (MarkBetween(before, head, tail), MarkBetween(after, head, tail));
    }

    private static MarkedText MarkBetween(string text, int head, int tail)
    {
        int start = head;
        while (start > 0 && IsInWord(text[start - 1]))
        {
            start--;
        }

        int end = text.Length - tail;
        while (end < text.Length && IsInWord(text[end]))
        {
            end++;
        }

        return new MarkedText(text, [start, end]);
    }

    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) || char.IsSurrogate(character);

    private static MarkedText Shorten(MarkedText marked)
    {
        string text = marked.Text;
        if (text.Length <= BriefLength)
        {
            return marked;
        }

        int start = StartOfCharacter(text, Math.Max(0, marked.Edges[0] - BriefLead));
        int end = StartOfCharacter(text, Math.Min(text.Length, start + BriefLength));
        string lead = start > 0 ? LineText.Ellipsis.ToString() : "";
        string rest = end < text.Length ? LineText.Ellipsis.ToString() : "";
        int[] edges = [.. marked.Edges.Select(edge => Math.Min(edge, end) - start + lead.Length)];
        return new MarkedText(lead + text[start..end] + rest, edges);
    }

    private static int StartOfCharacter(string text, int index) =>
        index > 0 && index < text.Length && char.IsLowSurrogate(text[index]) ? index - 1 : index;

    private static void AppendSides(
        StringBuilder output, MarkedText before, MarkedText after, string indent, bool usesColor)
    {
        AppendLines(output, before, Removed, indent, usesColor);
        bool removesWholeLines = after.Text.Length == 0 && before.Text is [.., '\r' or '\n'];
        if (!removesWholeLines)
        {
            AppendLines(output, after, Added, indent, usesColor);
        }
    }

    /// <summary>Line ends are shown as signs, since they may be what changes.</summary>
    private static void AppendLines(StringBuilder output, MarkedText marked, Side side, string indent, bool usesColor)
    {
        string text = marked.Text;
        int done = 0;
        int edge = 0;
        do
        {
            int lineEnd = NextLineStart(text, done);
            output.AppendLine().Append(indent).Append(usesColor ? side.Color : null).Append(side.Sign);
            while (done < lineEnd)
            {
                while (edge < marked.Edges.Count && marked.Edges[edge] <= done)
                {
                    edge++;
                }

                int end = edge < marked.Edges.Count ? Math.Min(lineEnd, marked.Edges[edge]) : lineEnd;
                string shown = VisibleText.Of(text[done..end]);
                bool isChanged = edge % 2 == 1;
                output.Append(isChanged ? side.Mark(shown, usesColor) : shown);
                done = end;
            }

            output.Append(usesColor ? Styles.Reset : null);
        }
        while (done < text.Length);
    }

    private static int NextLineStart(string text, int start)
    {
        int length = text.AsSpan(start).IndexOfAny('\r', '\n');
        return length < 0 ? text.Length : start + length + Engine.Text.LineEnds.LengthAt(text.AsSpan(), start + length);
    }

    private sealed record Side(string Sign, string Opening, string Closing, string Color)
    {
        public string Mark(string words, bool usesColor) =>
            usesColor ? Opening + Styles.Reverse + words + Styles.Reset + Color + Closing : Opening + words + Closing;
    }
}
