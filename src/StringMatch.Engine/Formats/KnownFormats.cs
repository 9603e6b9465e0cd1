namespace StringMatch.Engine.Formats;

/// <summary>
/// The one list of formats. They are told by their content, never by a file's name: by the first 4 KiB, or by all
/// the bytes of a shorter file. The signatures are here so that telling them loads no reader.
/// </summary>
internal static class KnownFormats
{
    /// <summary>The format that can read a file that starts so, or null.</summary>
    public static IFormat? Find(ReadOnlySpan<byte> head) => NameOf(head) switch
    {
        "gzip" => new GzipFormat(),
        "zip" => new ZipFormat(),
        "tar" => new TarFormat(),
        "xz" => new LoadedFormat("Archives.XzFormat"),
        "bzip2" => new LoadedFormat("Archives.Bzip2Format"),
        "Zstandard" => new LoadedFormat("Archives.ZstandardFormat"),
        "LZ4" => new LoadedFormat("Archives.Lz4Format"),
        "7-Zip" => new LoadedFormat("Archives.SevenZipFormat"),
        "RAR" => new LoadedFormat("Archives.RarFormat"),
        "cabinet" => new LoadedFormat("Archives.CabinetFormat"),
        _ => null,
    };

    /// <summary>The name of the format, whether or not it can be read. Null for a file that is not packed.</summary>
    public static string? NameOf(ReadOnlySpan<byte> head) => head switch
    {
        // First, as a tar file starts with a member's name, which may be anything.
        _ when TarHeader.IsAtStartOf(head) => "tar",
        _ when GzipFormat.IsHeader(head) => "gzip",
        [(byte)'P', (byte)'K', .. ([3, 4, ..] or [5, 6, ..] or [7, 8, ..])] => "zip",
        [(byte)'P', (byte)'K', (byte)'0', (byte)'0', (byte)'P', (byte)'K', 3, 4, ..] => "zip",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => "xz",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', .. var block] when IsBzip2(block) => "bzip2",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
        [4, 0x22, 0x4D, 0x18, ..] or [2, 0x21, 0x4C, 0x18, ..] => "LZ4",
        [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, _, _, _, _, ..] => NameAfterSkippableFrame(head),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => "7-Zip",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, 7, ..] => "RAR",
        [(byte)'M', (byte)'S', (byte)'C', (byte)'F', 0, 0, 0, 0, ..] => "cabinet",

        // These are known only so that a search can warn of what it misses.
        [(byte)'L', (byte)'Z', (byte)'I', (byte)'P', 1, ..] => "lzip",
        [0x5D, 0, 0, _, _, 0xFF, 0xFF, 0xFF, 0xFF, ..] or [0x5D, 0, 0, _, _, _, _, _, _, 0, 0, 0, 0, 0, ..] => "LZMA",
        [0x89, (byte)'L', (byte)'Z', (byte)'O', 0, ..] => "lzop",
        [0x1F, 0x9D, >= 0x80, ..] => "compress",
        [0xED, 0xAB, 0xEE, 0xDB, ..] => "RPM",
        [(byte)'!', ..] when head.StartsWith("!<arch>\ndebian-binary"u8) => "dpkg",
        [(byte)'M', ..] when head.StartsWith("MSWIM\0\0\0"u8) => "WIM",
        [(byte)'x', (byte)'a', (byte)'r', (byte)'!', 0, ..] => "xar",
        [(byte)'h', (byte)'s', (byte)'q', (byte)'s', _, _, _, 0, ..] => "SquashFS",
        _ => null,
    };

    // The start of a block, or the end of a stream that has none.
    private static bool IsBzip2(ReadOnlySpan<byte> block) =>
        block is [(byte)'1', (byte)'A', (byte)'Y', ..] or [0x17, 0x72, 0x45, ..];

    // Zstandard and LZ4 share these frames. pzstd starts every file with one.
    private static string NameAfterSkippableFrame(ReadOnlySpan<byte> head)
    {
        long next = 8L + head.UInt32At(4);
        return next < head.Length && NameOf(head[(int)next..]) == "LZ4" ? "LZ4" : "Zstandard";
    }
}
