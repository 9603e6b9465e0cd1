using System.Text;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>
/// Reads the files of a tar archive (POSIX and GNU) in turn. As a stream it gives the content of the current
/// one. Searched as plain bytes, a bundle of logs would hide every hit in the rotated, compressed ones.
/// .NET Framework has no reader for tar.
/// </summary>
internal sealed class TarReader(InputBuffer archive, CancellationToken cancellation) : ByteSource
{
    private const int RecordLength = 512;
    private const int LongestExtendedHeader = Limits.MiB;

    private long _unread;
    private long _nextHeader = archive.Offset;

    /// <summary>The archive ended within the current file.</summary>
    public bool HasFailed { get; private set; }

    public static bool Starts(ReadOnlySpan<byte> data) => data.Length >= RecordLength && data[257..].StartsWith("ustar"u8) && HasTrueChecksum(data[..RecordLength]);

    /// <summary>Moves to the next file and gives its name, or null at the end.</summary>
    public string? NextFile()
    {
        string? name = null;
        long? extendedSize = null;
        while (TryReadHeader() is byte[] header)
        {
            char kind = (char)header[156];
            _unread = kind is '1' or '2' or '5' ? 0 : extendedSize ?? NumberIn(header.AsSpan(124, 12));
            _nextHeader = archive.Offset + ((_unread + RecordLength - 1) / RecordLength * RecordLength);
            if (kind == 'L')
            {
                name = TextIn(ReadExtendedHeader());
            }
            else if (kind == 'x')
            {
                // Lines such as "30 path=logs/app.log".
                string[] records = TextIn(ReadExtendedHeader()).Split('\n');
                name = ValueOf(records, " path=") ?? name;
                extendedSize = long.TryParse(ValueOf(records, " size="), out long size) && size is >= 0 and < long.MaxValue / 2 ? size : null;
            }
            else if (kind is '0' or '\0' or '7' or 'S')
            {
                string folder = header[262] == 0 ? TextIn(header.AsSpan(345, 155)) : "";
                return name ?? (folder.Length > 0 ? folder + "/" : "") + TextIn(header.AsSpan(0, 100));
            }
            else if (kind != 'K')
            {
                (name, extendedSize) = (null, null);
            }
        }

        return null;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        HasFailed = _unread > 0 && !archive.TryFill(1);
        count = HasFailed ? throw Damaged() : _unread == 0 ? 0 : archive.Read(buffer, offset, (int)Math.Min(count, _unread));
        _unread -= count;
        return count;
    }

    private static string? ValueOf(string[] records, string key) =>
        records.Select(record => record.TrimStart("0123456789".ToCharArray())).FirstOrDefault(record => record.StartsWith(key, StringComparison.Ordinal))?[key.Length..];

    private static string TextIn(ReadOnlySpan<byte> field) => Encoding.UTF8.GetString([.. field.IndexOf((byte)0) is >= 0 and int end ? field[..end] : field]);

    // Octal, or for large sizes binary with the top bit set.
    private static long NumberIn(ReadOnlySpan<byte> field)
    {
        bool isBinary = field[0] == 0x80;
        long number = 0;
        foreach (byte value in isBinary ? field[^7..] : field)
        {
            number = isBinary ? (number << 8) + value : value is >= (byte)'0' and <= (byte)'7' ? (number << 3) + value - '0' : number;
        }

        return number;
    }

    private static bool HasTrueChecksum(ReadOnlySpan<byte> header)
    {
        long sum = 0;
        for (int i = 0; i < header.Length; i++)
        {
            sum += i is >= 148 and < 156 ? (byte)' ' : header[i];
        }

        return sum == NumberIn(header.Slice(148, 8));
    }

    private byte[] ReadExtendedHeader() => _unread <= LongestExtendedHeader && archive.TryFill((int)_unread) ? archive.Data[..(int)_unread].ToArray() : throw Damaged();

    /// <summary>Records of zeros end an archive, but another may follow them. An end without them is a cut.</summary>
    private byte[]? TryReadHeader()
    {
        while (archive.Offset < _nextHeader)
        {
            cancellation.ThrowIfCancellationRequested();
            archive.Consume(archive.TryFill(1) ? (int)Math.Min(archive.Count, _nextHeader - archive.Offset) : throw Damaged());
        }

        for (; archive.TryFill(RecordLength); archive.Consume(RecordLength))
        {
            cancellation.ThrowIfCancellationRequested();
            if (archive.Data[..RecordLength].IndexOfAnyExcept((byte)0) >= 0)
            {
                byte[] header = HasTrueChecksum(archive.Data[..RecordLength]) ? archive.Data[..RecordLength].ToArray() : throw Damaged();
                archive.Consume(RecordLength);
                return header;
            }
        }

        return archive is { Failure: null, Count: 0 } && archive.Offset > _nextHeader ? null : throw Damaged();
    }

    private InvalidDataException Damaged()
    {
        archive.ThrowIfFailed();
        return new InvalidDataException();
    }
}
