using StringMatch.Engine.Sources;

namespace StringMatch;

/// <summary>A piece of text that was found between two markers, and where it starts.</summary>
public sealed class ExtractedText
{
    private readonly Location _location;

    internal ExtractedText(Location location, long lineNumber, long index, long? byteOffset, string value) =>
        (_location, LineNumber, Index, ByteOffset, Value) = (location, lineNumber, index, byteOffset, value);

    public string Value { get; }

    public string Path => _location.Path;

    public string Filename => _location.Filename;

    public string? Entry => _location.Entry;

    /// <summary>One-based. For a piped string, its place in the input.</summary>
    public long LineNumber { get; }

    /// <summary>Zero-based, in that line or string.</summary>
    public long Index { get; }

    public int Length => Value.Length;

    /// <summary>In the file as stored, or in the decompressed member. Null for text that came as a string.</summary>
    public long? ByteOffset { get; }

    public override string ToString() => Value;
}
