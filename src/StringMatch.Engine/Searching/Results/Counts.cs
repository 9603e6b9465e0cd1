using StringMatch.Engine;

namespace StringMatch;

/// <summary>How often the patterns occur in one file, one member of an archive, or the piped text.</summary>
public sealed class FileCount
{
    internal FileCount(Origin origin, long count, long lineCount) => (Path, Entry, Count, LineCount) = (origin.Path, origin.Entry, count, lineCount);

    public string Path { get; }

    public string? Entry { get; }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Lines on which an occurrence starts.</summary>
    public long LineCount { get; }
}

/// <summary>How often one pattern occurs in all the input.</summary>
public sealed class PatternCount
{
    internal PatternCount(string pattern, long count, long lineCount) => (Pattern, Count, LineCount) = (pattern, count, lineCount);

    public string Pattern { get; }

    public long Count { get; }

    public long LineCount { get; }
}

/// <summary>How often the patterns occur in all the input.</summary>
public sealed class TotalCount
{
    internal TotalCount(long count, long lineCount) => (Count, LineCount) = (count, lineCount);

    public long Count { get; }

    public long LineCount { get; }
}
