namespace StringMatch.Engine.Formats;

/// <summary>The one list of formats. They are told by their content, never by a file's name.</summary>
internal static class KnownFormats
{
    private static readonly IFormat[] Readable =
    [
        new GzipFormat(),
        new ZipFormat(),
        new TarFormat(),
    ];

    /// <summary>The format that can read a file that starts so, or null.</summary>
    public static IFormat? Find(ReadOnlySpan<byte> head)
    {
        foreach (IFormat format in Readable)
        {
            if (format.Recognizes(head))
            {
                return format;
            }
        }

        return null;
    }

    /// <summary>The name of the format, whether or not it can be read. Null for a file that is not packed.</summary>
    public static string? NameOf(ReadOnlySpan<byte> head) => Find(head)?.Name ?? NameOfUnreadable(head);

    // These are known only so that a search can warn of what it misses.
    private static string? NameOfUnreadable(ReadOnlySpan<byte> head) => head switch
    {
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => "xz",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', (byte)'1', (byte)'A', (byte)'Y', ..] =>
            "bzip2",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => "7-Zip",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, 7, ..] => "RAR",
        [4, 0x22, 0x4D, 0x18, ..] => "LZ4",
        [(byte)'L', (byte)'Z', (byte)'I', (byte)'P', 1, ..] => "lzip",
        [0x5D, 0, 0, _, _, 0xFF, 0xFF, 0xFF, 0xFF, ..] => "LZMA",
        [0x89, (byte)'L', (byte)'Z', (byte)'O', 0, ..] => "lzop",
        [0x1F, 0x9D, >= 0x80, ..] => "compress",
        [(byte)'M', (byte)'S', (byte)'C', (byte)'F', 0, 0, 0, 0, ..] => "cabinet",
        _ => null,
    };
}
