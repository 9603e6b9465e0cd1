using StringMatch.Engine.Formats;
using StringMatch.Engine.Tests.Documents;

namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Makes files of changed inputs that pass the outer checks, so that the changes reach the parser.</summary>
internal static class Framing
{
    private const string PartMark = "\n--part--\n";

    private static readonly Encoding Latin1 = Encoding.GetEncoding("iso-8859-1");

    public static byte[] Tar(byte[] input)
    {
        byte[] file = [.. input];
        for (int at = 0; at + 512 <= file.Length; at += 512)
        {
            Span<byte> header = file.AsSpan(at, 512);
            if (header[148] == '0')
            {
                header.Slice(148, 8).Fill((byte)' ');
                Encoding.ASCII.GetBytes(Convert.ToString(header.ToArray().Sum(value => value), 8).PadLeft(6, '0') + "\0").CopyTo(header[148..]);
            }
        }

        return file;
    }

    /// <summary>The header is taken to run to the end of the file.</summary>
    public static byte[] SevenZip(byte[] input)
    {
        byte[] file = [.. input];
        if (file.Length >= 32 && BitConverter.ToInt64(file, 12) is >= 0 and long offset && offset <= file.Length - 32)
        {
            int start = 32 + (int)offset;
            BitConverter.GetBytes((long)file.Length - start).CopyTo(file, 20);
            SetCrc(file, 28, start, file.Length - start);
        }

        SetCrc(file, 8, 12, 20);
        return file;
    }

    /// <summary>Whatever looks like the start of a header gets its checksum.</summary>
    public static byte[] Rar(byte[] input)
    {
        byte[] file = [.. input];
        for (int at = 8; at + 7 < file.Length; at++)
        {
            if (file[at + 4] is > 2 and < 0x80 && file[at + 5] is >= 1 and <= 5 && at + 5 + file[at + 4] <= file.Length)
            {
                SetCrc(file, at, at + 4, 1 + file[at + 4]);
                at += 4 + file[at + 4];
            }
        }

        return file;
    }

    /// <summary>The headers of the stream and of its first block.</summary>
    public static byte[] Xz(byte[] input)
    {
        byte[] file = [.. input];
        SetCrc(file, 8, 6, 2);
        int length = 4 * file.ElementAtOrDefault(12);
        SetCrc(file, 12 + length, 12, length);
        return file;
    }

    /// <summary>An event log without the zeros that fill its header and its one chunk.</summary>
    public static byte[] TrimEventLog(byte[] file) =>
        [.. file.Take(128), .. file.Skip(EventLogWriter.HeaderSize).Take(BitConverter.ToInt32(file, EventLogWriter.HeaderSize + 48))];

    public static byte[] EventLog(byte[] input)
    {
        byte[] file = new byte[EventLogWriter.HeaderSize + Math.Max(input.Length, EventLogWriter.ChunkSize)];
        int headerLength = Math.Min(input.Length, 128);
        input.AsSpan(0, headerLength).CopyTo(file);
        input.AsSpan(headerLength).CopyTo(file.AsSpan(EventLogWriter.HeaderSize));
        return file;
    }

    /// <summary>The parts of a zip file in a row, unpacked. Each starts with a line that has its name.</summary>
    public static byte[] Join(params string[] parts) => Latin1.GetBytes(string.Join(PartMark, parts));

    /// <summary>Packs what <see cref="Join"/> gives.</summary>
    public static byte[] Zip(byte[] input) => Packing.Zip(
    [
        .. from part in Latin1.GetString(input).Split([PartMark], StringSplitOptions.None).Take(100)
           let end = part.IndexOf('\n')
           where end is > 0 and < 200
           select (part[..end], Latin1.GetBytes(part[(end + 1)..])),
    ]);

    /// <summary>Each record has a checksum after its head and after its content, of all else before.</summary>
    public static byte[] Journal(byte[] input)
    {
        byte[] file = [.. input];
        long at = Array.IndexOf(file, (byte)'\n') + 1;
        uint crc = Crc32.Append(0, file.AsSpan(0, (int)at));
        long length = 5;
        for (bool isHead = true; at + length + 4 <= file.Length; isHead = !isHead)
        {
            crc = Crc32.Append(crc, file.AsSpan((int)at, (int)length));
            BitConverter.GetBytes(crc).CopyTo(file, at + length);
            (at, length) = (at + length + 4, isHead ? BitConverter.ToUInt32(file, (int)at + 1) : 5);
        }

        return file;
    }

    private static void SetCrc(byte[] file, int at, int start, int length)
    {
        if (at + 4 <= file.Length && start + length <= file.Length)
        {
            BitConverter.GetBytes(Crc32.Append(0, file.AsSpan(start, length))).CopyTo(file, at);
        }
    }
}
