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

    /// <summary>A V7 header, which has no signature, and the data padded to whole records.</summary>
    public static byte[] TarMember(string name, byte[] content, char kind = '0')
    {
        byte[] member = new byte[512 + ((content.Length + 511) / 512 * 512)];
        Encoding.UTF8.GetBytes(name).CopyTo(member, 0);
        Encoding.ASCII.GetBytes(Convert.ToString(content.Length, 8).PadLeft(11, '0') + new string('\0', 13) + "        " + kind).CopyTo(member, 124);
        Encoding.ASCII.GetBytes(Convert.ToString(member.Sum(value => value), 8).PadLeft(6, '0') + "\0").CopyTo(member, 148);
        content.CopyTo(member, 512);
        return member;
    }

    /// <summary>RAR 5 with stored files, as its technical note lays it out.</summary>
    /// <param name="archiveFlags">1 for a volume, 4 for a solid archive.</param>
    /// <param name="packing">The method and the dictionary that the files claim.</param>
    /// <param name="members">The files.</param>
    public static byte[] Rar(byte archiveFlags, int packing, params (string Name, byte[] Content)[] members)
    {
        static byte[] Number(int value) => value < 0x80 ? [(byte)value] : [(byte)(value | 0x80), .. Number(value >> 7)];
        static byte[] Header(params byte[] fields) => [.. Crc([.. Number(fields.Length), .. fields]), .. Number(fields.Length), .. fields];
        byte[] Stored(byte[] name, byte[] content) =>
            [.. Header([2, 2, .. Number(content.Length), 4, .. Number(content.Length), 0, .. Crc(content), .. Number(packing), 1, .. Number(name.Length), .. name]), .. content];

        IEnumerable<byte> files = members.SelectMany(member => Stored(Encoding.UTF8.GetBytes(member.Name), member.Content));
        return [.. "Rar!\u001A\u0007\u0001\0"u8, .. Header(1, 0, archiveFlags), .. files, .. Header(5, 0, 0)];
    }

    /// <summary>A cabinet with one file in one block, which is stored whatever method it claims.</summary>
    public static byte[] Cabinet(byte method, byte[] content)
    {
        byte length = checked((byte)content.Length);
        return
        [
            .. "MSCF\0\0\0\0"u8, (byte)(70 + length), .. new byte[7], 44, .. new byte[7], 3, 1, 1, 0, 1, 0, .. new byte[6],
            62, 0, 0, 0, 1, 0, method, 0,
            length, .. new byte[15], .. "a\0"u8,
            0, 0, 0, 0, length, 0, length, 0, .. content,
        ];
    }

    /// <summary>A zip file with one stored member, whose name and fields are just as given.</summary>
    public static byte[] RawZip(byte[] name, byte[] extra, byte method, byte[] content)
    {
        byte[] length = BitConverter.GetBytes(content.Length);
        byte[] fields = [20, 0, 0, 0, method, 0, 0, 0, 0, 0, .. Crc(content), .. length, .. length, (byte)name.Length, 0, (byte)extra.Length, 0];
        byte[] local = [.. "PK\u0003\u0004"u8, .. fields, .. name, .. extra, .. content];
        byte[] central = [.. "PK\u0001\u0002"u8, 20, 0, .. fields, .. new byte[14], .. name, .. extra];
        return [.. local, .. central, .. "PK\u0005\u0006\0\0\0\0"u8, 1, 0, 1, 0, .. BitConverter.GetBytes(central.Length), .. BitConverter.GetBytes(local.Length), 0, 0];
    }

    /// <summary>As the framework writes it at the end of a gzip file.</summary>
    public static byte[] Crc(byte[] bytes) => [.. Enumerable.Reverse(Gzip(bytes)).Skip(4).Take(4).Reverse()];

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
