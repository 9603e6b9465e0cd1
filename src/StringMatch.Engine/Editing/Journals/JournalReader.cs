using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>
/// An open journal. All of it is checked first, so that a damaged one changes nothing. It is locked meanwhile, which
/// keeps an undo apart from its edit and from another undo.
/// </summary>
internal sealed class JournalReader : IDisposable
{
    private const int LongestNumber = 9;

    private readonly FileStream _file;
    private readonly RecordCursor _records;

    private JournalReader(FileStream file)
    {
        _file = file;
        _records = new RecordCursor(file);
    }

    /// <summary>Null if the journal ends before it.</summary>
    public string? Tag { get; private set; }

    public List<JournalEntry> Entries { get; } = [];

    /// <summary>Where the edit has made temporary files.</summary>
    public HashSet<string> Folders { get; } = [];

    public bool IsCutShort { get; private set; } = true;

    public static JournalReader Open(string path, CancellationToken cancellation)
    {
        JournalReader? journal = null;
        bool isChecked = false;
        try
        {
            journal = new JournalReader(OpenLocked(path));
            journal.Check(cancellation);
            isChecked = true;
            return journal;
        }
        catch (StringMatchException error)
        {
            throw new StringMatchException(error.Id, $"Nothing is undone from '{path}'. {error.Message}", error);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            Notice failure = Notice.ReadFailure(path, error);
            throw new StringMatchException(failure.Id, failure.Message, error);
        }
        finally
        {
            if (!isChecked)
            {
                journal?.Dispose();
            }
        }
    }

    /// <summary>The bytes of each are valid until the next is asked for.</summary>
    public IEnumerable<Change> ChangesOf(JournalEntry entry)
    {
        _records.Place = entry.FirstChange;
        while (_records.TryRead(out RecordKind kind, out ReadOnlyMemory<byte> content) && kind == RecordKind.Changes)
        {
            while (!content.IsEmpty)
            {
                yield return TakeChange(ref content);
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private static FileStream OpenLocked(string path)
    {
        // Opening a pipe would wait for ever.
        if (FileSystem.Describe(path).Kind != FileKind.Regular)
        {
            throw new StringMatchException(ErrorId.UnsupportedInput, "It is a folder, a device or a pipe.");
        }

        return new FileStream(FileSystem.Exact(path), FileMode.Open, FileAccess.Read, FileShare.None);
    }

    private static bool MayFollow(RecordKind? previous, RecordKind kind) => kind switch
    {
        RecordKind.Tag => previous is null,
        RecordKind.File or RecordKind.End => previous is not null,
        RecordKind.Changes => previous is RecordKind.File or RecordKind.Changes,
        RecordKind.Ready => previous is RecordKind.Changes,
        RecordKind.Abandoned => previous is RecordKind.Ready,
        _ => false,
    };

    private void Check(CancellationToken cancellation)
    {
        if (!_records.TryReadFirstLine())
        {
            return;
        }

        RecordKind? previous = null;
        OpenEntry? entry = null;
        while (IsCutShort && _records.TryRead(out RecordKind kind, out ReadOnlyMemory<byte> content))
        {
            cancellation.ThrowIfCancellationRequested();
            Require(MayFollow(previous, kind));
            previous = kind;
            switch (kind)
            {
                case RecordKind.Tag:
                    Tag = Encoding.ASCII.GetString(content.Span);
                    Require(ReplacementFile.IsTag(Tag));
                    break;
                case RecordKind.File:
                    entry = BeginEntry(content.Span);
                    break;
                case RecordKind.Changes:
                    AddChanges(entry!, content);
                    break;
                case RecordKind.Ready:
                    Entries.Add(Complete(entry!, content.Span));
                    break;
                case RecordKind.Abandoned:
                    Entries.RemoveAt(Entries.Count - 1);
                    break;
                default:
                    Require(_records.IsAtEnd);
                    IsCutShort = false;
                    break;
            }
        }
    }

    private OpenEntry BeginEntry(ReadOnlySpan<byte> content)
    {
        string path = MemoryMarshal.Cast<byte, char>(content).ToString();
        Require(path.Length > 0 && content.Length == path.Length * sizeof(char) && !path.Contains('\0'));
        Folders.Add(ReplacementFile.FolderOf(path));
        return new OpenEntry(path, _records.Place);
    }

    private void AddChanges(OpenEntry entry, ReadOnlyMemory<byte> content)
    {
        while (!content.IsEmpty)
        {
            Change change = TakeChange(ref content);
            entry.Count++;
            entry.Growth += change.NewBytes.Length - change.OldBytes.Length;
            entry.EndOfChanges += change.Kept + change.NewBytes.Length;
            Require(entry.EndOfChanges >= 0);
        }
    }

    private JournalEntry Complete(OpenEntry entry, ReadOnlySpan<byte> content)
    {
        Require(content.Length == JournalFormat.ReadyLength);
        long editedLength = BinaryPrimitives.ReadInt64LittleEndian(content);
        Require(entry.EndOfChanges <= editedLength);
        return new JournalEntry(entry.Path, entry.FirstChange)
        {
            Count = entry.Count,
            OriginalLength = editedLength - entry.Growth,
            EditedLength = editedLength,
            EditedHash = BinaryPrimitives.ReadUInt64LittleEndian(content[sizeof(long)..]),
        };
    }

    private Change TakeChange(ref ReadOnlyMemory<byte> content)
    {
        long kept = TakeNumber(ref content);
        ReadOnlyMemory<byte> oldBytes = TakeBytes(ref content);
        ReadOnlyMemory<byte> newBytes = TakeBytes(ref content);
        return new Change(kept, oldBytes, newBytes);
    }

    private ReadOnlyMemory<byte> TakeBytes(ref ReadOnlyMemory<byte> content)
    {
        long length = TakeNumber(ref content);
        Require(length <= content.Length);
        ReadOnlyMemory<byte> bytes = content[..(int)length];
        content = content[bytes.Length..];
        return bytes;
    }

    private long TakeNumber(ref ReadOnlyMemory<byte> content)
    {
        ReadOnlySpan<byte> digits = content.Span;
        long number = 0;
        for (int i = 0; i < Math.Min(digits.Length, LongestNumber); i++)
        {
            number |= (long)(digits[i] % JournalFormat.MoreDigits) << (i * JournalFormat.BitsInDigit);
            if (digits[i] < JournalFormat.MoreDigits)
            {
                content = content[(i + 1)..];
                return number;
            }
        }

        throw _records.Damaged();
    }

    private void Require(bool isSound)
    {
        if (!isSound)
        {
            throw _records.Damaged();
        }
    }

    /// <summary>What is known of a file while its changes are read.</summary>
    private sealed record OpenEntry(string Path, RecordPlace FirstChange)
    {
        public long Count { get; set; }

        public long Growth { get; set; }

        /// <summary>In the edited file.</summary>
        public long EndOfChanges { get; set; }
    }
}
