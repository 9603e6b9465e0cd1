namespace StringMatch;

/// <summary>How often the patterns occur in all the input.</summary>
public sealed class TotalCount
{
    internal TotalCount(long count, long lineCount)
    {
        Count = count;
        LineCount = lineCount;
    }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Lines on which an occurrence starts.</summary>
    public long LineCount { get; }
}
