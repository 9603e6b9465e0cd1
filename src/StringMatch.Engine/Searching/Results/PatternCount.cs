namespace StringMatch;

/// <summary>How often one pattern occurs in all the input.</summary>
public sealed class PatternCount
{
    internal PatternCount(string pattern, long count, long lineCount)
    {
        Pattern = pattern;
        Count = count;
        LineCount = lineCount;
    }

    /// <summary>The pattern as given.</summary>
    public string Pattern { get; }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Lines on which an occurrence starts.</summary>
    public long LineCount { get; }
}
