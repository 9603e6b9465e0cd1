using SharpCompress.Compressors.Reduce;

namespace StringMatch.Formats.Archives;

/// <summary>The methods of zip other than storing and Deflate, by their numbers in APPNOTE 4.4.5.</summary>
internal sealed class ZipMethods : IZipMethods
{
    public ByteSource Decode(ZipEntry entry, ByteSource data, CancellationToken cancellation)
    {
        var packed = new InputBuffer(data, Limits.Default);
        return new Decoded(() => Open(entry, packed, cancellation), cancellation) { Input = packed };
    }

    private static Stream Open(ZipEntry entry, InputBuffer packed, CancellationToken cancellation)
    {
        var feed = new Feed(packed, cancellation);
        var exact = new Feed(packed, cancellation) { IsEndACut = true };
        return entry.Method switch
        {
            _ when entry.PackedLength == 0 => Stream.Null,
            1 => HiddenDecoders.Shrink(entry, feed),
            >= 2 and <= 5 => ReduceStream.Create(feed, entry.PackedLength, entry.Length, entry.Method - 1),
            6 => HiddenDecoders.Implode(entry, feed),
            9 => Decoders.Deflate64(feed),
            12 => new Bzip2Content(packed, cancellation),
            14 => Decoders.Lzma(packed.Take(9)[4..].ToArray(), exact, entry.Length),
            20 or 93 => Decoders.Zstandard(feed),
            95 => new XzContent(packed, cancellation),
            98 => new Prefix(Decoders.Ppmd(packed.Take(2).ToArray(), exact), entry.Length),
            94 => throw ArchiveErrors.UnknownMethod("WinZip's MP3 method"),
            96 => throw ArchiveErrors.UnknownMethod("WinZip's JPEG method"),
            97 => throw ArchiveErrors.UnknownMethod("WavPack"),
            _ => throw ArchiveErrors.UnknownMethod($"zip's method {entry.Method}"),
        };
    }
}
