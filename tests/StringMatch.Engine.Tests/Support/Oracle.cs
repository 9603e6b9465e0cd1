using System.Globalization;
using System.Text.RegularExpressions;

namespace StringMatch.Engine.Tests.Support;

internal sealed record Found(int Start, int Length, int Pattern)
{
    public int End => Start + Length;
}

/// <summary>What a search must find, worked out from <see cref="string.IndexOf(string, int, StringComparison)"/> and nothing of the engine's.</summary>
internal sealed record Oracle(string[] Patterns, bool CaseSensitive = false, WordBoundary Boundary = WordBoundary.None, bool NoOverlap = false)
{
    private static readonly Regex LineEnd = new("\r\n|\r|\n");

    public SubstringMatcher Matcher(SearchAlgorithm algorithm = SearchAlgorithm.Auto) => new SubstringMatcher(Patterns, CaseSensitive, algorithm).With(Boundary, NoOverlap);

    /// <summary>The start, the end, and the start of the next, of each line.</summary>
    public static List<(int Start, int End, int Next)> LinesOf(string text)
    {
        var lines = new List<(int, int, int)>();
        int start = 0;
        foreach (Match end in LineEnd.Matches(text))
        {
            lines.Add((start, end.Index, start = end.Index + end.Length));
        }

        return start < text.Length ? [.. lines, (start, text.Length, text.Length)] : lines;
    }

    public List<Found> Find(string text)
    {
        // Each line end becomes one LF, and remembers where it was.
        int[] origins = [.. Enumerable.Range(0, text.Length + 1).Where(i => i == 0 || i == text.Length || text[i - 1] != '\r' || text[i] != '\n')];
        string plain = LineEnd.Replace(text, "\n");
        var all = new HashSet<Found>();
        for (int pattern = 0; pattern < Patterns.Length; pattern++)
        {
            string given = LineEnd.Replace(Patterns[pattern], "\n");
            foreach (string spelling in new[] { given, given.Normalize(NormalizationForm.FormC), given.Normalize(NormalizationForm.FormD) })
            {
                StringComparison comparison = CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
                for (int at = plain.IndexOf(spelling, comparison); at >= 0; at = plain.IndexOf(spelling, at + 1, comparison))
                {
                    all.Add(new Found(origins[at], origins[at + spelling.Length] - origins[at], pattern));
                }
            }
        }

        var kept = new List<Found>();
        foreach (Found found in all.Where(found => StandsAlone(text, found)).OrderBy(found => found.Start).ThenBy(found => NoOverlap ? -found.Length : 0).ThenBy(found => found.Pattern))
        {
            if (!NoOverlap || kept.Count == 0 || found.Start >= kept[kept.Count - 1].End)
            {
                kept.Add(found);
            }
        }

        return kept;
    }

    private bool StandsAlone(string text, Found found) =>
        Boundary == WordBoundary.None || !(Touches(text, found.Start - 1, -1) || Touches(text, found.End, 1));

    private bool Touches(string text, int index, int direction) =>
        IsWord(text, index) || (Boundary == WordBoundary.Token && text.ElementAtOrDefault(index) is '.' or '-' && IsWord(text, index + direction));

    private static bool IsWord(string text, int index) =>
        index >= 0 && index < text.Length
        && (char.IsLetterOrDigit(text, char.IsLowSurrogate(text[index]) ? index - 1 : index) || text[index] == '_' || char.GetUnicodeCategory(text[index]) == UnicodeCategory.NonSpacingMark);
}
