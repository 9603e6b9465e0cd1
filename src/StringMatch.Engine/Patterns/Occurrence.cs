namespace StringMatch;

/// <summary>One occurrence of a pattern in a line or a string.</summary>
public sealed class Occurrence
{
    internal Occurrence(string pattern, string value, int index, long? byteOffset)
    {
        Pattern = pattern;
        Value = value;
        Index = index;
        ByteOffset = byteOffset;
    }

    /// <summary>The pattern as given.</summary>
    public string Pattern { get; }

    /// <summary>The text as found.</summary>
    public string Value { get; }

    /// <summary>Zero-based, in the line or string.</summary>
    public int Index { get; }

    /// <summary>The length of <see cref="Value"/>, which may differ from that of the pattern.</summary>
    public int Length => Value.Length;

    /// <summary>In the file as stored, or in the decompressed member. Null for a string or a document.</summary>
    public long? ByteOffset { get; }

    /// <summary>Gives <see cref="Value"/>.</summary>
    public override string ToString() => Value;

    internal Occurrence WithoutOffset() => new(Pattern, Value, Index, byteOffset: null);
}
