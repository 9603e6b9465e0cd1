using StringMatch.Engine;

namespace StringMatch;

/// <summary>How often the patterns occur in one file, one member of an archive, or the piped text.</summary>
public sealed class FileCount
{
    internal FileCount(Origin origin, long count, long lineCount)
    {
        Path = origin.Path;
        Entry = origin.Entry;
        Count = count;
        LineCount = lineCount;
    }

    /// <summary>The full path of the file, or <c>InputStream</c> for text that came from no file.</summary>
    public string Path { get; }

    /// <summary>The member of an archive, if any.</summary>
    public string? Entry { get; }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Lines on which an occurrence starts.</summary>
    public long LineCount { get; }
}
