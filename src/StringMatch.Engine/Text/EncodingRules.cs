namespace StringMatch.Engine.Text;

/// <summary>The encoding of one text, the length of its byte-order mark, and how it was found.</summary>
internal sealed record DetectedEncoding(TextCodec Codec, int MarkLength, string Reason)
{
    /// <summary>The user or a byte-order mark named the encoding.</summary>
    public bool IsCertain { get; init; }

    /// <summary>The encoding that the file's mark names, where that is not the one asked for.</summary>
    public TextCodec? Overruled { get; init; }
}

/// <summary>Finds the encoding of a text from its first bytes, given what the user asked for.</summary>
internal sealed class EncodingRules
{
    /// <summary>The bytes that are looked at, whatever the block size.</summary>
    public const int HeadLength = 4096;

    private readonly Utf8Codec _utf8;
    private readonly TextCodec? _given;
    private readonly DetectedEncoding _plain;

    public EncodingRules(int? codePage = null, int? fallbackCodePage = null)
    {
        _utf8 = fallbackCodePage is int fallback ? Codecs.Utf8With(fallback) : Codecs.Utf8;
        _given = codePage is int given ? (given == Codecs.Utf8CodePage ? _utf8 : Codecs.ForCodePage(given)) : null;
        _plain = new DetectedEncoding(_utf8, 0, "no byte-order mark");
    }

    public DetectedEncoding Detect(ReadOnlySpan<byte> head)
    {
        head = head[..Math.Min(head.Length, HeadLength)];
        DetectedEncoding? marked = FromMark(head);
        if (_given is not null)
        {
            // The mark of UTF-32 starts like that of UTF-16.
            int markLength = marked?.Codec == _given ? marked.MarkLength : _given == Utf16Codec.LittleEndian && marked?.Codec == Utf32Codec.LittleEndian ? 2 : 0;
            return new DetectedEncoding(_given, markLength, "-Encoding") { IsCertain = true, Overruled = marked?.Codec == _given ? null : marked?.Codec };
        }

        return marked ?? (UnmarkedUnicode.Recognize(head) is TextCodec wide ? new DetectedEncoding(wide, 0, "recognised without a byte-order mark") : _plain);
    }

    private DetectedEncoding? FromMark(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Marked(_utf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => Marked(Utf32Codec.LittleEndian, 4),
        [0, 0, 0xFE, 0xFF, ..] => Marked(Utf32Codec.BigEndian, 4),
        [0xFF, 0xFE, ..] => Marked(Utf16Codec.LittleEndian, 2),
        [0xFE, 0xFF, ..] => Marked(Utf16Codec.BigEndian, 2),
        _ => null,
    };

    private static DetectedEncoding Marked(TextCodec codec, int length) => new(codec, length, "byte-order mark") { IsCertain = true };
}
