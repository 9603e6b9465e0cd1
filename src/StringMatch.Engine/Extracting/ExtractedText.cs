using StringMatch.Engine;

namespace StringMatch;

/// <summary>A piece of text that was found between two markers, and where it starts.</summary>
public sealed class ExtractedText
{
    private readonly Origin _origin;

    internal ExtractedText(Origin origin, long lineNumber, long index, long? byteOffset, string value) =>
        (_origin, LineNumber, Index, ByteOffset, Value) = (origin, lineNumber, index, byteOffset, value);

    public string Value { get; }

    public string Path => _origin.Path;

    public string Filename => _origin.Filename;

    public string? Entry => _origin.Entry;

    /// <summary>One-based. For a piped string, its place in the input.</summary>
    public long LineNumber { get; }

    /// <summary>Zero-based, in that line or string.</summary>
    public long Index { get; }

    public int Length => Value.Length;

    /// <summary>In the file as stored, or in the decompressed member. Null for text that came as a string.</summary>
    public long? ByteOffset { get; }

    public override string ToString() => Value;
}
