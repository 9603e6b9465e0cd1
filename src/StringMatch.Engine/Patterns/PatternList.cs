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

    /// <summary>Names the invisible marks at the ends of patterns, which are seldom meant and hide every hit.</summary>
    public static List<Notice> WarningsAbout(string[] patterns, MatchRules rules)
    {
        if (rules.Loose || rules.Indicator)
        {
            return [];
        }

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
        string seen = InvisibleMarks.Trim(pattern);
        string quote = seen.Length > LongestQuote ? seen[..LongestQuote] + "..." : seen;
        return Notice.Warning(
            "",
            $"The pattern '{quote}' {(isAtStart ? "starts" : "ends")} with an invisible character, "
            + $"U+{(int)mark:X4} ({InvisibleMarks.NameOf(mark)}), and is found only where the text has it too. "
            + "If it was pasted, type it anew.");
    }
}
