using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>The rules that every list of patterns must meet.</summary>
internal static class PatternList
{
    // Enough to show what is wrong with a pasted list.
    private const int MostPatternsNamed = 3;
    private const int LongestQuote = 60;

    /// <summary>The patterns without repeats. Stops reading them as soon as a limit is passed.</summary>
    public static string[] Check(IEnumerable<string?> patterns, CancellationToken cancellation)
    {
        var seen = new HashSet<string>();
        var distinct = new List<string>();
        long totalLength = 0;
        foreach (string? given in patterns)
        {
            cancellation.ThrowIfCancellationRequested();
            string pattern = Check(given);
            if (!seen.Add(pattern))
            {
                continue;
            }

            distinct.Add(pattern);
            totalLength += pattern.Length;
            if (distinct.Count > Limits.PatternCount || totalLength > Limits.TotalPatternLength)
            {
                throw new StringMatchException(
                    ErrorId.TooManyPatterns,
                    "The patterns pass the limit of 2,000,000 patterns and 256 MiB in all. "
                    + "Split the list and search for each part.");
            }
        }

        if (distinct.Count == 0)
        {
            throw new StringMatchException(
                ErrorId.EmptyPatternList,
                "There is no pattern to search for. Give at least one.");
        }

        return [.. distinct];
    }

    public static string Check(string? pattern)
    {
        if (pattern is null or "")
        {
            throw new StringMatchException(
                ErrorId.EmptyPattern,
                "A pattern is empty, and would match everywhere. Give at least one character.");
        }

        if (pattern.Length > Limits.PatternLength)
        {
            throw TooLong();
        }

        return pattern;
    }

    public static StringMatchException TooLong() =>
        new(ErrorId.PatternTooLong, "A pattern passes the limit of 16 MiB. Search for a part of it.");

    /// <summary>Names what patterns seldom mean, and hides every hit. Indicators come as they were restored.</summary>
    public static List<Notice> WarningsAbout(string[] patterns, MatchRules rules)
    {
        if (rules.Indicator)
        {
            return WarningsOfMore(patterns);
        }

        return rules.Loose ? [] : WarningsOfMarks(patterns);
    }

    private static List<Notice> WarningsOfMore(string[] indicators)
    {
        string[] longer = Array.FindAll(indicators, Indicators.HasMore);
        if (longer.Length == 0)
        {
            return [];
        }

        string others = longer.Length > 1 ? $" The same goes for {longer.Length - 1:N0} more." : "";
        string message = $"The entry '{Quote(longer[0])}' has other text or quotes beside an indicator, and is "
            + $"found only as a whole.{others} Keep one bare indicator to a line, with any note after a #.";
        return [Notice.Warning("", message)];
    }

    private static List<Notice> WarningsOfMarks(string[] patterns)
    {
        string[] marked = Array.FindAll(patterns, pattern => InvisibleMarks.Trim(pattern).Length < pattern.Length);
        List<Notice> warnings = [.. marked.Take(MostPatternsNamed).Select(WarningOfMark)];
        if (marked.Length > MostPatternsNamed)
        {
            string more = $"Of the other patterns, {marked.Length - MostPatternsNamed:N0} also";
            warnings.Add(Notice.Warning("", $"{more} had an invisible character at one end."));
        }

        return warnings;
    }

    private static Notice WarningOfMark(string pattern)
    {
        bool isAtStart = InvisibleMarks.Contains(pattern[0]);
        char mark = isAtStart ? pattern[0] : pattern[^1];
        string quote = Quote(InvisibleMarks.Trim(pattern));
        return Notice.Warning(
            "",
            $"The pattern '{quote}' {(isAtStart ? "starts" : "ends")} with an invisible character, "
            + $"U+{(int)mark:X4} ({InvisibleMarks.NameOf(mark)}), and is found only where the text has it too. "
            + "If it was pasted, type it anew.");
    }

    private static string Quote(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
}
