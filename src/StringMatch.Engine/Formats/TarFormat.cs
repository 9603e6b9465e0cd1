using System.Text;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>
/// tar, POSIX and GNU. Searched as plain bytes, a bundle of logs would hide every hit in the rotated, compressed
/// ones. .NET Framework has no reader for it.
/// </summary>
internal sealed class TarFormat : IFormat
{
    private const int RecordLength = 512;

    private static readonly Range NameField = ..100;
    private static readonly Range SizeField = 124..136;
    private static readonly Range ChecksumField = 148..156;
    private static readonly Index KindField = 156;
    private static readonly Range MagicField = 257..263;
    private static readonly Range FolderField = 345..500;

    public string Name => "tar";

    public bool Recognizes(ReadOnlySpan<byte> head) =>
        head.Length >= RecordLength && head[MagicField].StartsWith("ustar"u8) && HasTrueChecksum(head[..RecordLength]);

    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using var reader = new Reader(packed.Bytes, packed.Cancellation);

        // A member that was cut short has said so itself.
        while (!reader.IsCutShort && reader.NextFile() is string name)
        {
            yield return new Member(name, () => reader) { IsStored = true };
        }
    }

    private static bool HasTrueChecksum(ReadOnlySpan<byte> header)
    {
        // The field of the checksum counts as spaces.
        ReadOnlySpan<byte> field = header[ChecksumField];
        return Sum(header) - Sum(field) + (field.Length * ' ') == NumberIn(field);
    }

    private static int Sum(ReadOnlySpan<byte> bytes)
    {
        int sum = 0;
        foreach (byte value in bytes)
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>Octal, or for large sizes binary with the top bit set.</summary>
    private static long NumberIn(ReadOnlySpan<byte> field)
    {
        bool isBinary = field[0] == 0x80;
        long number = 0;
        foreach (byte value in isBinary ? field[^7..] : field)
        {
            if (isBinary)
            {
                number = (number << 8) + value;
            }
            else if (value is >= (byte)'0' and <= (byte)'7')
            {
                number = (number << 3) + value - '0';
            }
        }

        return number;
    }

    private static string TextIn(ReadOnlySpan<byte> field)
    {
        int end = field.IndexOf((byte)0);
        return Encoding.UTF8.GetString(end < 0 ? field : field[..end]);
    }

    private static string NameIn(ReadOnlySpan<byte> header)
    {
        bool isPosix = header[MagicField][^1] == 0;
        string folder = isPosix ? TextIn(header[FolderField]) : "";
        string name = TextIn(header[NameField]);
        return folder.Length > 0 ? $"{folder}/{name}" : name;
    }

    /// <summary>A pax header has lines such as "30 path=logs/app.log".</summary>
    private static string? PaxValue(string paxHeader, string key)
    {
        string prefix = $" {key}=";
        string? record = paxHeader.Split('\n')
            .Select(line => line.TrimStart("0123456789".ToCharArray()))
            .FirstOrDefault(line => line.StartsWith(prefix, StringComparison.Ordinal));
        return record?[prefix.Length..];
    }

    private static long? PaxSize(string paxHeader) =>
        long.TryParse(PaxValue(paxHeader, "size"), out long size) && size is >= 0 and < long.MaxValue / 2 ? size : null;

    /// <summary>Moves from file to file. As a stream it gives the content of the current one.</summary>
    private sealed class Reader(InputBuffer archive, CancellationToken cancellation) : ByteSource
    {
        private const int LongestExtendedHeader = Limits.MiB;
        private const char GnuLongName = 'L';
        private const char GnuLongLink = 'K';
        private const char PaxHeader = 'x';

        private long _unread;
        private long _nextHeader = archive.Offset;

        /// <summary>The archive ended within the current file.</summary>
        public bool IsCutShort { get; private set; }

        /// <summary>Moves to the next file and gives its name, or null at the end.</summary>
        public string? NextFile()
        {
            string? name = null;
            long? size = null;
            while (ReadHeader() is byte[] header)
            {
                char kind = (char)header[KindField];
                bool isLinkOrFolder = kind is '1' or '2' or '5';
                _unread = isLinkOrFolder ? 0 : size ?? NumberIn(header.AsSpan()[SizeField]);
                long records = (_unread + RecordLength - 1) / RecordLength;
                _nextHeader = archive.Offset + (records * RecordLength);
                switch (kind)
                {
                    case '0' or '\0' or '7' or 'S':
                        return name ?? NameIn(header);
                    case GnuLongName:
                        name = ReadExtendedHeader();
                        break;
                    case PaxHeader:
                        string pax = ReadExtendedHeader();
                        name = PaxValue(pax, "path") ?? name;
                        size = PaxSize(pax);
                        break;
                    case GnuLongLink:
                        break;
                    default:
                        name = null;
                        size = null;
                        break;
                }
            }

            return null;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (_unread == 0)
            {
                return 0;
            }

            IsCutShort = !archive.TryFill(1);
            archive.Require(1);
            int read = archive.Read(buffer, offset, (int)Math.Min(count, _unread));
            _unread -= read;
            return read;
        }

        private string ReadExtendedHeader()
        {
            if (_unread > LongestExtendedHeader)
            {
                throw new InvalidDataException();
            }

            archive.Require((int)_unread);
            return TextIn(archive.Data[..(int)_unread]);
        }

        /// <summary>Records of zeros end an archive, but another may follow. An end without them is a cut.</summary>
        private byte[]? ReadHeader()
        {
            while (archive.Offset < _nextHeader)
            {
                cancellation.ThrowIfCancellationRequested();
                archive.Require(1);
                archive.Consume((int)Math.Min(archive.Count, _nextHeader - archive.Offset));
            }

            while (archive.TryFill(RecordLength))
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<byte> record = archive.Data[..RecordLength];
                archive.Consume(RecordLength);
                if (record.IndexOfAnyExcept((byte)0) < 0)
                {
                    continue;
                }

                if (!HasTrueChecksum(record))
                {
                    throw new InvalidDataException();
                }

                return record.ToArray();
            }

            archive.ThrowIfFailed();
            bool hasEndMarker = archive.Offset > _nextHeader;
            if (archive.Count > 0 || !hasEndMarker)
            {
                throw new InvalidDataException();
            }

            return null;
        }
    }
}
