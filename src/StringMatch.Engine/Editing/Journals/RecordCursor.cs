using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>Where a record starts, with the checksum of all that lies before it.</summary>
internal readonly record struct RecordPlace(long Offset, uint Checksum);

/// <summary>Reads the records of a journal, and tells one that is cut short from one that is damaged.</summary>
internal sealed class RecordCursor(Stream stream)
{
    // Room for a version of nine digits.
    private const int LongestFirstLine = 30;

    private readonly long _length = stream.Length;
    private byte[] _buffer = new byte[4096];
    private uint _checksum;

    public RecordPlace Place
    {
        get => new(stream.Position, _checksum);
        set
        {
            stream.Position = value.Offset;
            _checksum = value.Checksum;
        }
    }

    public bool IsAtEnd => stream.Position == _length;

    public StringMatchException Damaged() =>
        new(ErrorId.DamagedJournal, $"It is damaged within its first {stream.Position} bytes.");

    /// <summary>False if it is cut short. Throws unless this is a journal of a known version.</summary>
    public bool TryReadFirstLine()
    {
        ReadOnlySpan<byte> start = Read((int)Math.Min(_length, LongestFirstLine)).Span;
        string text = Encoding.ASCII.GetString(start);
        string expected = $"{JournalFormat.Signature}{JournalFormat.Version}\n";
        if (text.StartsWith(expected, StringComparison.Ordinal))
        {
            Place = new RecordPlace(expected.Length, Crc32.Append(0, start[..expected.Length]));
            return true;
        }

        if (expected.StartsWith(text, StringComparison.Ordinal))
        {
            return false;
        }

        if (!text.StartsWith(JournalFormat.Signature, StringComparison.Ordinal))
        {
            throw new StringMatchException(ErrorId.DamagedJournal, "It is not a journal, or its start is damaged.");
        }

        string number = text[JournalFormat.Signature.Length..].Split('\n')[0];
        bool isNumber = int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int version);
        throw isNumber && version > JournalFormat.Version ? TooNew(version) : Damaged();
    }

    /// <summary>False if no whole record is left. The content is valid until the next call.</summary>
    public bool TryRead(out RecordKind kind, out ReadOnlyMemory<byte> content)
    {
        kind = default;
        long start = stream.Position;
        if (!TryReadChecked(JournalFormat.HeadLength, out content, out bool isSound))
        {
            return false;
        }

        int length = BinaryPrimitives.ReadInt32LittleEndian(content.Span[1..]);
        if (!isSound || length is < 0 or > int.MaxValue - JournalFormat.ChecksumLength)
        {
            // After a power cut, some file systems show what had not reached the disk as zeros.
            return AreAllZerosFrom(start) ? false : throw Damaged();
        }

        kind = (RecordKind)content.Span[0];
        if (!TryReadChecked(length, out content, out isSound))
        {
            return false;
        }

        return isSound ? true : throw Damaged();
    }

    private static StringMatchException TooNew(int version) => new(
        ErrorId.JournalTooNew,
        $"It is of version {version}, and this module reads version {JournalFormat.Version}. Update the module.");

    private bool TryReadChecked(int length, out ReadOnlyMemory<byte> bytes, out bool isSound)
    {
        bytes = default;
        isSound = false;
        if (_length - stream.Position < length + JournalFormat.ChecksumLength)
        {
            return false;
        }

        ReadOnlyMemory<byte> stored = Read(length + JournalFormat.ChecksumLength);
        bytes = stored[..length];
        _checksum = Crc32.Append(_checksum, bytes.Span);
        isSound = _checksum == BinaryPrimitives.ReadUInt32LittleEndian(stored.Span[length..]);
        return true;
    }

    private bool AreAllZerosFrom(long start)
    {
        long position = stream.Position;
        stream.Position = start;
        int next;
        do
        {
            next = stream.ReadByte();
        }
        while (next == 0);

        stream.Position = position;
        return next < 0;
    }

    private ReadOnlyMemory<byte> Read(int count)
    {
        if (_buffer.Length < count)
        {
            _buffer = new byte[count];
        }

        stream.ReadExactly(_buffer, 0, count);
        return _buffer.AsMemory(0, count);
    }
}
