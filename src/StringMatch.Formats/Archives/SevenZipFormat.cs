namespace StringMatch.Formats.Archives;

/// <summary>
/// 7z, with the package's decoders. Its reader will not do: it makes a dictionary of any size that an archive asks for,
/// and what it unpacks to pass over a member can be neither counted nor stopped.
/// </summary>
internal sealed class SevenZipFormat : IFormat
{
    public const int StartHeaderLength = 32;

    // The names, which are most of a header, are then held twice, with a record for each.
    private const int LongestHeader = ArchiveErrors.DecoderMemory / 8;

    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using Stream archive = packed.OpenSeekable();
        SevenZipHeader header = Decoded.Guard(() => ReadHeader(archive, packed), packed.Cancellation);
        using IEnumerator<Func<ByteSource>> contents = ContentsOf(header, archive, packed).GetEnumerator();
        foreach (SevenZipFile file in header.Files.Where(file => !file.IsFolder))
        {
            if (file.HasContent && !contents.MoveNext())
            {
                throw ArchiveErrors.Damaged();
            }

            yield return new Member(file.Name, file.HasContent ? contents.Current : Empty);
        }

        if (contents.MoveNext())
        {
            throw ArchiveErrors.Damaged();
        }
    }

    private static Prefix Empty() => new(Stream.Null, 0);

    private static IEnumerable<Func<ByteSource>> ContentsOf(SevenZipHeader header, Stream archive, PackedFile packed)
    {
        foreach (SevenZipBlock block in header.Blocks)
        {
            using var solid = new SolidBlock(() => block.Open(archive, packed.Cancellation), packed.Budget);
            long end = 0;
            foreach (SevenZipPart part in block.Parts)
            {
                long start = end;
                end += part.Length;
                yield return () => new CheckedContent(solid.Part(start, part.Length), part.Length, part.Crc);
            }
        }
    }

    private static SevenZipHeader ReadHeader(Stream archive, PackedFile packed)
    {
        ReadOnlySpan<byte> start = archive.ReadAt(0, StartHeaderLength);
        if (start.Length < StartHeaderLength)
        {
            throw ArchiveErrors.CutShort();
        }

        if (Crc32.Append(0, start[12..]) != start.UInt32At(8))
        {
            throw ArchiveErrors.Damaged();
        }

        long position = StartHeaderLength + start.SizeAt(12);
        long length = start.SizeAt(20);
        if (position + length > archive.Length)
        {
            throw packed.IsFirstPiece ? ArchiveErrors.Split() : ArchiveErrors.CutShort();
        }

        var stored = new Slice(archive, position, length, packed.Cancellation);
        SevenZipHeader header = Parse(stored, new SevenZipPart(length) { Crc = start.UInt32At(28) });
        if (!header.IsPacked)
        {
            return header;
        }

        SevenZipBlock block = header.Blocks[0];
        header = Parse(block.Open(archive, packed.Cancellation), block.Parts[0]);
        if (header.IsPacked)
        {
            throw ArchiveErrors.Damaged();
        }

        return header;
    }

    private static SevenZipHeader Parse(ByteSource source, SevenZipPart part)
    {
        using var content = new CheckedContent(source, part.Length, part.Crc);
        if (part.Length > LongestHeader)
        {
            throw ArchiveErrors.DecoderTooLarge();
        }

        var bytes = new MemoryStream();
        content.CopyTo(bytes);
        bytes.Position = 0;
        using var reader = new BinaryReader(bytes);
        return new SevenZipHeader(reader);
    }
}
