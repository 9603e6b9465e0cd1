namespace StringMatch.Formats.Documents;

/// <summary>Holds one chunk of an event log at a time, and tells its records from leftovers and damage.</summary>
internal sealed class EventLogChunk
{
    public const int Size = 64 * 1024;

    /// <summary>The header, and that of the first record.</summary>
    public const int HeadLength = HeaderLength + RecordHeaderLength;

    private const int HeaderLength = 512;
    private const int RecordHeaderLength = 24;
    private const int RecordTrailerLength = 4;
    private const int HasNoChecksums = 4;

    private int _length;
    private bool _isOpen;
    private long _lastId;

    public byte[] Bytes { get; } = new byte[Size];

    public bool IsBlank => Bytes.AsSpan().IndexOfAnyExcept((byte)0) < 0;

    /// <summary>After <see cref="Records"/>: all were whole, but some byte of them has changed.</summary>
    public bool FailsChecksum { get; private set; }

    private static ReadOnlySpan<byte> RecordSignature => "**\0\0"u8;

    private long LastCountedId => Fields.SizeAt(Bytes, 32);

    private long FreeSpace => Fields.UInt32At(Bytes, 48);

    public static bool HasSignature(ReadOnlySpan<byte> head) => head.StartsWith("ElfChnk\0"u8);

    /// <summary>The number of the first record, if the head of a chunk shows one.</summary>
    public static long? FirstIdIn(ReadOnlySpan<byte> head)
    {
        if (head.Length < HeadLength)
        {
            return null;
        }

        if (HasSignature(head) && head.UInt32At(48) > HeaderLength)
        {
            return head.SizeAt(24);
        }

        return head[HeaderLength..].StartsWith(RecordSignature) ? head.SizeAt(HeaderLength + 8) : null;
    }

    /// <param name="file">The log.</param>
    /// <param name="start">Where the chunk is.</param>
    /// <param name="isOpen">Windows was still writing it, so its header may be behind its records, or ahead.</param>
    public void Load(Stream file, long start, bool isOpen)
    {
        file.Position = start;
        _length = file.ReadAtLeast(Bytes, Size, throwOnEndOfStream: false);
        _isOpen = isOpen;
        Array.Clear(Bytes, _length, Size - _length);
        FailsChecksum = false;
    }

    /// <summary>In order, with a null wherever something is lost.</summary>
    public IEnumerable<EventRecord?> Records() =>
        HasSignature(Bytes) && FreeSpace is >= HeaderLength and <= Size ? ReadByHeader() : Salvage();

    private IEnumerable<EventRecord?> ReadByHeader()
    {
        int end = (int)FreeSpace;
        int position = HeaderLength;
        bool isWhole = true;
        while (position < end || (isWhole && IsUncounted(position)))
        {
            if (IsRecord(position))
            {
                yield return Take(ref position);
                continue;
            }

            int next = FindRecord(position, end);
            if (next == end && IsUnwritten(position, end))
            {
                yield break;
            }

            isWhole = false;
            position = next;
            yield return null;
        }

        if (isWhole && !_isOpen && position > HeaderLength)
        {
            FailsChecksum = !MatchesChecksum(end);
        }
    }

    /// <summary>With no header to say where the leftovers start, their lower numbers tell them.</summary>
    private IEnumerable<EventRecord?> Salvage()
    {
        yield return null;
        long newestId = 0;
        int position = HeaderLength;
        while ((position = FindRecord(position, Size)) < Size)
        {
            EventRecord record = Take(ref position);
            if (record.Id > newestId)
            {
                newestId = record.Id;
                yield return record;
            }
        }
    }

    /// <summary>Whether what lies in the free space is the next record, and no leftover.</summary>
    private bool IsUncounted(int position)
    {
        if (!IsRecord(position))
        {
            return false;
        }

        long id = Fields.SizeAt(Bytes, position + 8);
        bool isCounted = position > HeaderLength && id <= LastCountedId;
        return id == _lastId + 1 && (_isOpen || isCounted);
    }

    /// <summary>Whether the header counts bytes that never came to hold a record.</summary>
    private bool IsUnwritten(int position, int end)
    {
        if (_length < end)
        {
            return false;
        }

        // An archived log may count all of a chunk. In an open one, writing may stop in the midst of a record.
        bool isBlank = Bytes.AsSpan(position, end - position).IndexOfAnyExcept((byte)0) < 0;
        bool isTorn = Fields.UInt32At(Bytes, end - RecordTrailerLength) == 0;
        return (isBlank && _lastId == LastCountedId) || (isTorn && _isOpen);
    }

    private bool MatchesChecksum(int end)
    {
        uint checksum = Fields.UInt32At(Bytes, 52);
        return (Fields.UInt32At(Bytes, 120) & HasNoChecksums) != 0
            || checksum == 0
            || checksum == Crc32.Append(0, Bytes.AsSpan(HeaderLength, end - HeaderLength));
    }

    private bool IsRecord(int position)
    {
        ReadOnlySpan<byte> rest = Bytes.AsSpan(position, Math.Max(_length - position, 0));
        if (rest.Length < RecordHeaderLength || !rest.StartsWith(RecordSignature))
        {
            return false;
        }

        uint size = rest.UInt32At(4);
        return size >= RecordHeaderLength + RecordTrailerLength
            && size <= rest.Length
            && size == rest.UInt32At((int)size - RecordTrailerLength);
    }

    /// <summary>Gives <paramref name="end"/> if there is none.</summary>
    private int FindRecord(int position, int end)
    {
        while (position < end && !IsRecord(position))
        {
            int distance = Bytes.AsSpan(position + 1, end - position - 1).IndexOf(RecordSignature);
            position = distance < 0 ? end : position + 1 + distance;
        }

        return position;
    }

    private EventRecord Take(ref int position)
    {
        int start = position;
        position += (int)Fields.UInt32At(Bytes, start + 4);
        _lastId = Fields.SizeAt(Bytes, start + 8);
        var xml = new BinXmlCursor(Bytes, start + RecordHeaderLength, position - RecordTrailerLength);
        return new EventRecord(_lastId, BitConverter.ToInt64(Bytes, start + 16), xml);
    }
}
