using System.IO.Compression;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>
/// zip. <see cref="ZipArchive"/> will not do: it hides a member's method and the bytes of its name, checks no member,
/// and reads no archive that is cut short or has other bytes before it.
/// </summary>
internal sealed class ZipFormat : IFormat
{
    private const int Stored = 0;
    private const int Deflated = 8;

    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using Stream zip = packed.OpenSeekable();
        foreach (Member member in MembersIn(zip, packed))
        {
            yield return member;
        }
    }

    /// <summary>This archive starts its file, so a shifted directory is another's, such as a member's.</summary>
    public static IEnumerable<Member> MembersIn(Stream zip, PackedFile packed) =>
        ZipDirectory.Find(zip, zip.Length) is { Shift: 0 } directory
            ? MembersIn(zip, directory, packed.Cancellation)
            : new ZipSalvage(zip, packed).Members();

    public static IEnumerable<Member> MembersIn(Stream zip, ZipDirectory directory, CancellationToken cancellation)
    {
        if (directory.IsSplit)
        {
            throw ArchiveErrors.Split();
        }

        foreach (ZipEntry entry in directory.EntriesIn(zip, cancellation).Where(entry => !entry.IsFolder))
        {
            yield return new Member(entry.Name, () => Open(zip, entry, cancellation)) { IndexedLength = entry.Length };
        }
    }

    public static ByteSource Open(Stream zip, ZipEntry entry, CancellationToken cancellation)
    {
        if (entry.IsEncrypted)
        {
            throw ArchiveErrors.Encrypted();
        }

        ReadOnlySpan<byte> header = zip.ReadAt(entry.Offset, ZipEntry.LocalHeaderLength);
        if (header.Length < ZipEntry.LocalHeaderLength || !header.StartsWith(ZipEntry.LocalSignature))
        {
            throw ArchiveErrors.Damaged();
        }

        long start = entry.Offset + header.Length + header.UInt16At(26) + header.UInt16At(28);
        var data = new Slice(zip, start, entry.PackedLength, cancellation);
        Stream content = entry.Method switch
        {
            Stored => data,
            Deflated => new DeflateStream(data, CompressionMode.Decompress),
            _ => LoadedFormat.Create<IZipMethods>("Archives.ZipMethods").Decode(entry, data, cancellation),
        };
        return new CheckedContent(content, entry.Length, entry.Crc);
    }
}
