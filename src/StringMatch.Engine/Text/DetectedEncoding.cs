namespace StringMatch.Engine.Text;

/// <summary>The encoding of one text, the length of its byte-order mark, and how it was found.</summary>
internal sealed record DetectedEncoding(TextCodec Codec, int MarkLength, string Reason)
{
    /// <summary>The user or a byte-order mark named the encoding, and left no choice between two.</summary>
    public bool IsCertain { get; init; }

    /// <summary>It starts with the mark of UTF-16 or UTF-32, but does not go on as such text does.</summary>
    public bool MayBeBinary { get; init; }

    /// <summary>The encoding that the file's mark names, where that is not the one asked for.</summary>
    public TextCodec? Overruled { get; init; }

    /// <summary>
    /// Null unless lines may be in any code page. Then the first bytes of the text, or none if they are UTF-8.
    /// </summary>
    public byte[]? HeadToGuessBy { get; init; }
}
