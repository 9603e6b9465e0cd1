namespace StringMatch.Engine.Formats;

/// <summary>Tells archives and compressed files by their first bytes.</summary>
internal static class CompressedFormats
{
    public const string Gzip = "gzip";
    public const string Zip = "zip";
    public const string Tar = "tar";

    /// <summary>The name of the format, or null.</summary>
    public static string? Of(ReadOnlySpan<byte> head) => head switch
    {
        _ when GzipSource.Starts(head) => Gzip,
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] or [(byte)'P', (byte)'K', 7, 8, ..] => Zip,
        _ when TarReader.Starts(head) => Tar,
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => "xz",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', (byte)'1', (byte)'A', (byte)'Y', ..] => "bzip2",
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
