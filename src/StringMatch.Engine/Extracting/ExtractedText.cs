using StringMatch.Engine;

namespace StringMatch;

/// <summary>A piece of text that was found between two markers, and where it starts.</summary>
public sealed class ExtractedText
{
    private readonly Origin _origin;

    internal ExtractedText(Origin origin, long lineNumber, long index, long? byteOffset, string value)
    {
        _origin = origin;
        LineNumber = lineNumber;
        Index = index;
        ByteOffset = byteOffset;
        Value = value;
    }

    /// <summary>The piece, with its line ends as stored.</summary>
    public string Value { get; }

    /// <summary>The full path of the file, or <c>InputStream</c> for piped text.</summary>
    public string Path => _origin.Path;

    /// <summary>The last part of <see cref="Path"/>.</summary>
    public string Filename => _origin.Filename;

    /// <summary>The member of an archive that holds the piece, or null.</summary>
    public string? Entry => _origin.Entry;

    /// <summary>Where in a document the piece starts, such as <c>page 2</c>; otherwise null.</summary>
    public string? Location { get; internal init; }

    /// <summary>One-based. For a piped string, its place in the input.</summary>
    public long LineNumber { get; }

    /// <summary>Zero-based, in that line or string.</summary>
    public long Index { get; }

    /// <summary>The number of characters in the piece.</summary>
    public int Length => Value.Length;

    /// <summary>In the file as stored, or in the decompressed member. Null for a string or a document.</summary>
    public long? ByteOffset { get; }

    /// <summary>The same as <see cref="Value"/>.</summary>
    public override string ToString() => Value;
}
