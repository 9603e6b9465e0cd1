using StringMatch.Engine.Editing;

namespace StringMatch;

/// <summary>A line that an edit would change, or several that an occurrence joins.</summary>
public sealed class EditPreview
{
    internal EditPreview(string path, long lineNumber, MarkedText before, MarkedText after, bool isTruncated)
    {
        Path = path;
        LineNumber = lineNumber;
        MarkedBefore = before;
        MarkedAfter = after;
        IsTruncated = isTruncated;
    }

    /// <summary>The path by which the file was reached, or <c>InputStream</c> for a piped string.</summary>
    public string Path { get; }

    /// <summary>Where the text starts in the file as it is, or which piped string it is. Counted from 1.</summary>
    public long LineNumber { get; }

    /// <summary>The text as it is. It has its last line end only if the edit changes that.</summary>
    public string Before => MarkedBefore.Text;

    /// <summary>The text that would take its place.</summary>
    public string After => MarkedAfter.Text;

    /// <summary>The line is too long to hold, and this is a part of it.</summary>
    public bool IsTruncated { get; }

    internal MarkedText MarkedBefore { get; }

    internal MarkedText MarkedAfter { get; }
}
