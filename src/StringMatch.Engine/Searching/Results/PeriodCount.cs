namespace StringMatch;

/// <summary>How often the patterns occur in the entries of one minute, hour or day.</summary>
public sealed class PeriodCount
{
    internal PeriodCount(DateTime time, long count, long lineCount)
    {
        Time = time;
        Count = count;
        LineCount = lineCount;
    }

    /// <summary>The start of the period, in local time.</summary>
    public DateTime Time { get; }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Lines on which an occurrence starts.</summary>
    public long LineCount { get; }

    /// <summary>The largest count of the search, which a view scales its bars to.</summary>
    internal long LargestCount { get; init; }

    internal bool IsDay { get; init; }
}
