using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>Records the changes of an edit, file by file. After a write has failed it writes nothing more.</summary>
internal sealed class JournalWriter : IDisposable
{
    // Enough that a write for each record costs little.
    private const int UsualRecordLength = 256 * 1024;

    private readonly string _path;
    private readonly IAppendedFile _file;
    private readonly SlidingBuffer<byte> _changes = new();
    private byte[] _record = [];
    private uint _checksum;
    private bool _isClosed;

    public JournalWriter(string path, Disk disk)
    {
        _path = path;
        RefuseIfTaken(path);
        try
        {
            _file = disk.CreateJournal(path);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            throw Failure(error);
        }

        byte[] firstLine = Encoding.ASCII.GetBytes($"{JournalFormat.Signature}{JournalFormat.Version}\n");
        _checksum = Crc32.Append(0, firstLine);
        Write(firstLine, firstLine.Length);
        WriteRecord(RecordKind.Tag, Encoding.ASCII.GetBytes(Tag));
    }

    /// <summary>Goes in the names of the temporary files, so that an undo can clear those that a kill leaves.</summary>
    public string Tag { get; } = Guid.NewGuid().ToString("N")[..ReplacementFile.TagLength];

    public bool HasFailed { get; private set; }

    public static void RefuseIfTaken(string path)
    {
        if (FileSystem.Exists(path))
        {
            throw new StringMatchException(
                ErrorId.JournalExists, $"'{path}' exists, and a journal overwrites nothing. Give a new name.");
        }
    }

    /// <summary>Whether a path is this journal's, which a walk may meet.</summary>
    public bool Is(string path)
    {
        if (!Path.GetFileName(path).Equals(Path.GetFileName(_path), StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        return path == _path || FinalPath.Of(path) == FinalPath.Of(_path);
    }

    /// <summary>Comes before the file's draft is made.</summary>
    public void BeginFile(string target)
    {
        // An earlier file may have been refused halfway.
        _changes.Release(_changes.End);

        // UTF-8 could not spell every name that Windows allows.
        WriteRecord(RecordKind.File, MemoryMarshal.AsBytes(target.AsSpan()));
    }

    /// <summary><paramref name="kept"/> bytes lie between this change and the one before.</summary>
    public void AddChange(long kept, ReadOnlySpan<byte> oldBytes, ReadOnlySpan<byte> newBytes)
    {
        AddNumber(kept);
        AddNumber(oldBytes.Length);
        _changes.AddRange(oldBytes);
        AddNumber(newBytes.Length);
        _changes.AddRange(newBytes);
        if (_changes.End - _changes.Start >= UsualRecordLength)
        {
            WriteChanges();
        }
    }

    /// <summary>Puts all that is needed to undo the file on the disk. Only then may it be swapped.</summary>
    public void CompleteFile(long editedLength, ulong editedHash)
    {
        WriteChanges();
        byte[] content = new byte[JournalFormat.ReadyLength];
        BinaryPrimitives.WriteInt64LittleEndian(content, editedLength);
        BinaryPrimitives.WriteUInt64LittleEndian(content.AsSpan(sizeof(long)), editedHash);
        WriteRecord(RecordKind.Ready, content);
        Guard(_file.FlushToDisk);
    }

    /// <summary>The file that was completed last is not swapped after all.</summary>
    public void AbandonFile() => WriteRecord(RecordKind.Abandoned, []);

    public void Dispose()
    {
        if (_isClosed)
        {
            return;
        }

        try
        {
            WriteRecord(RecordKind.End, []);
            Guard(_file.FlushToDisk);
        }
        catch (StringMatchException)
        {
            // Without its end the journal still undoes everything, with a warning.
        }
        finally
        {
            Close();
        }
    }

    private void AddNumber(long number)
    {
        while (number >= JournalFormat.MoreDigits)
        {
            _changes.Add((byte)(number | JournalFormat.MoreDigits));
            number >>= JournalFormat.BitsInDigit;
        }

        _changes.Add((byte)number);
    }

    private void WriteChanges()
    {
        if (!_changes.IsEmpty)
        {
            WriteRecord(RecordKind.Changes, _changes[_changes.Start, _changes.End]);
            _changes.Release(_changes.End);
        }
    }

    private void WriteRecord(RecordKind kind, ReadOnlySpan<byte> content)
    {
        const int ContentStart = JournalFormat.HeadLength + JournalFormat.ChecksumLength;
        int length = ContentStart + content.Length + JournalFormat.ChecksumLength;
        if (_record.Length < length)
        {
            _record = new byte[length + (length / 8)];
        }

        _record[0] = (byte)kind;
        BinaryPrimitives.WriteInt32LittleEndian(_record.AsSpan(1), content.Length);
        AddChecksum(0, JournalFormat.HeadLength);
        content.CopyTo(_record.AsSpan(ContentStart));
        AddChecksum(ContentStart, content.Length);
        Write(_record, length);
    }

    private void AddChecksum(int start, int length)
    {
        _checksum = Crc32.Append(_checksum, _record.AsSpan(start, length));
        BinaryPrimitives.WriteUInt32LittleEndian(_record.AsSpan(start + length), _checksum);
    }

    private void Write(byte[] bytes, int count) => Guard(() => _file.Write(bytes, count));

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            // Part of a record may have been written. Anything after it would make the journal a damaged one.
            HasFailed = true;
            Close();
            throw Failure(error);
        }
    }

    private void Close()
    {
        _isClosed = true;
        _file.Dispose();
    }

    private StringMatchException Failure(Exception error)
    {
        string outcome = HasFailed ? "The edit stops here, and what it has changed can be undone" : "Nothing is edited";
        return StringMatchException.ForWriting($"Cannot write the journal '{_path}'. {outcome}.", error);
    }
}
