using System.Collections;
using System.Management.Automation;
using System.Text;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Searching;
using static StringMatch.PowerShell.Formatting.ViewSettings;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws a result: its place, its context, and its line with every occurrence highlighted.</summary>
internal static class LineMatchView
{
    // About six rows of a terminal. A longer line would push its own hit off the screen.
    private const int LongestWholeLine = 500;
    private const int ShownBeforeHit = 100;

    public static string Render(PSObject result, ViewSettings settings)
    {
        var live = result.BaseObject as LineMatch;
        string line = Get<string>(result, "Line") ?? "";
        bool isTruncated = Get<bool>(result, "IsTruncated"), isPiped = Get<string>(result, "Path") == Origin.PipedName;
        IEnumerable<(int Index, int Length)> hits = !settings.UsesColor || live is { IsEmphasized: false } ? []
            : live?.Occurrences().Select(occurrence => (occurrence.Index, occurrence.Length))
                ?? (Get<IList>(result, "Matches") ?? Array.Empty<object>()).Cast<object>().Select(PSObject.AsPSObject).Select(hit => (Get<int>(hit, "Index"), Get<int>(hit, "Length")));
        PSObject? context = Get<PSObject>(result, "Context");
        string computer = ComputerOf(result);
        string text = LineLayout.Format(
            isPiped ? null : computer + settings.PlaceOf(result),
            Get<long>(result, "LineNumber"),
            isTruncated ? 1 : LineLayout.LineCountOf(line),
            Excerpt(line, Get<int>(result, "Index"), hits, isTruncated),
            ContextLines(context, "DisplayPreContext"),
            ContextLines(context, "DisplayPostContext"));
        return isPiped ? computer + text : text;
    }

    /// <summary>An extracted piece looks like a line with nothing to highlight.</summary>
    public static string RenderPiece(PSObject result, ViewSettings settings) => ComputerOf(result) + LineLayout.Format(
        Get<string>(result, "Path") == Origin.PipedName ? null : settings.PlaceOf(result),
        Get<long>(result, "LineNumber"),
        1,
        Excerpt(Get<string>(result, "Value") ?? "", 0, [], isTruncated: false),
        null,
        null);

    private static string[]? ContextLines(PSObject? context, string name) =>
        context is null ? null : Array.ConvertAll(Get<string[]>(context, name) ?? [], line => Excerpt(line, 0, [], isTruncated: false));

    private static string Excerpt(string line, int focus, IEnumerable<(int Index, int Length)> hits, bool isTruncated)
    {
        int start = line.Length <= LongestWholeLine ? 0 : Whole(line, Math.Max(0, focus - ShownBeforeHit));
        int end = Whole(line, Math.Min(line.Length, start + LongestWholeLine));
        var text = new StringBuilder(start > 0 || (isTruncated && focus > 0) ? "…" : "");
        int done = start;
        foreach ((int index, int length) in hits.TakeWhile(hit => hit.Index < end))
        {
            int from = Math.Max(done, index), to = Math.Min(end, index + length);
            if (from < to)
            {
                // Occurrences that touch or overlap are one highlight.
                bool continues = from == done && done > start;
                _ = continues ? text.Remove(text.Length - Reset.Length, Reset.Length) : VisibleText.Append(text, line.AsSpan(done, from - done), keepsLineBreaks: true).Append(Reverse);
                VisibleText.Append(text, line.AsSpan(from, to - from), keepsLineBreaks: true).Append(Reset);
                done = to;
            }
        }

        return VisibleText.Append(text, line.AsSpan(done, end - done), keepsLineBreaks: true).Append(end < line.Length || isTruncated ? "…" : "").ToString();
    }

    private static int Whole(string line, int index) => index > 0 && index < line.Length && char.IsLowSurrogate(line[index]) ? index - 1 : index;
}
