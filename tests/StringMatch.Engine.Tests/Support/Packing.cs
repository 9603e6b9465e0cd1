#if NET
using System.Formats.Tar;
#endif
using System.IO.Compression;

namespace StringMatch.Engine.Tests.Support;

internal static class Packing
{
    public static byte[] Gzip(byte[] content, CompressionLevel level = CompressionLevel.Optimal)
    {
        // The framework writes nothing at all for no content.
        if (content.Length == 0)
        {
            return [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        }

        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
        {
            gzip.Write(content, 0, content.Length);
        }

        return packed.ToArray();
    }

#if NET
    public static byte[] Tar(TarEntryFormat format, params (string Name, byte[] Content)[] members)
    {
        using var packed = new MemoryStream();
        using (var tar = new TarWriter(packed, format, leaveOpen: true))
        {
            foreach ((string name, byte[] content) in members)
            {
                TarEntry entry = format == TarEntryFormat.Pax ? new PaxTarEntry(TarEntryType.RegularFile, name)
                    : format == TarEntryFormat.Gnu ? new GnuTarEntry(TarEntryType.RegularFile, name)
                    : new UstarTarEntry(TarEntryType.RegularFile, name);
                (entry.DataStream, entry.ModificationTime) = (new MemoryStream(content), DateTimeOffset.UnixEpoch);
                tar.WriteEntry(entry);
            }
        }

        return packed.ToArray();
    }
#endif

    public static byte[] Zip(params (string Name, byte[] Content)[] members)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string name, byte[] content) in members)
            {
                using Stream member = zip.CreateEntry(name).Open();
                member.Write(content, 0, content.Length);
            }
        }

        return packed.ToArray();
    }
}
