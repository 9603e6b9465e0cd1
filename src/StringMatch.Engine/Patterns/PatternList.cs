namespace StringMatch.Engine.Patterns;

/// <summary>The rules that every list of patterns must meet.</summary>
internal static class PatternList
{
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
}
