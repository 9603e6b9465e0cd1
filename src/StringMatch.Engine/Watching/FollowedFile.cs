using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>What a watch knows of one file: how far its text goes, when that changed, and which log it holds.</summary>
internal sealed class FollowedFile : IDisposable
{
    // A program goes on writing to its renamed log until it is told to reopen it.
    private static readonly TimeSpan RenamedFileGrace = TimeSpan.FromSeconds(30);

    // A search for a file can miss it in the middle of a rename, so it is made again after this long.
    private static readonly TimeSpan MissingFileGrace = TimeSpan.FromSeconds(1);

    // The last line of a service that has died gets no lines after it.
    private static readonly TimeSpan PatienceForContext = TimeSpan.FromSeconds(1);

    private readonly Watch _watch;
    private TimeSpan _changedAt;
    private TimeSpan? _missingSince;
    private bool _isDeleted;
    private long _lastWriteWithLog;

    // Of a file that was there when the watch began, until it can first be read: how much of it is not news.
    private long? _oldLength;

    // The length of a file that is taken for a copy although it lacks the end of the log.
    private long? _shortCopyLength;

    public FollowedFile(Watch watch, string path, FileStatus status, long? oldLength)
    {
        _watch = watch;
        _oldLength = oldLength;
        _changedAt = watch.Clock();
        File = new TrackedFile(path, status, watch.HoldsFilesOpen);
        Path = path;
        Status = status;
    }

    public TrackedFile File { get; }

    /// <summary>The path that results carry: the last under which the watch listed the file.</summary>
    public string Path { get; set; }

    public FileStatus Status { get; private set; }

    /// <summary>The length without the NULs at the end.</summary>
    public long TextLength { get; private set; }

    /// <summary>The file has been read since it last changed, so <see cref="TextLength"/> holds.</summary>
    public bool IsMeasured { get; private set; }

    /// <summary>Null while the file is empty, or may be a copy of another.</summary>
    public LogSearch? Log { get; private set; }

    /// <summary>The log that the file held until it was truncated. It comes before any new text.</summary>
    public LostLog? Lost { get; set; }

    /// <summary>Why the file has no log yet, although it has text.</summary>
    public SuspectedCopy? Suspicion { get; set; }

    /// <summary>Since when no path of the watch has led to this file.</summary>
    public TimeSpan? UnlistedSince { get; set; }

    public bool IsMissing => _missingSince is not null;

    /// <summary>
    /// A file that is not held open may be deleted, and on FAT or a Samba share its id then goes to another. So one
    /// that has left the watch's paths is known only by its log, and is a stranger without it.
    /// </summary>
    public bool IsKnownOnlyByLog => !_watch.HoldsFilesOpen && UnlistedSince is not null;

    public bool HasUnclaimedText => Log is null && IsMeasured && !IsMissing && TextLength > 0;

    /// <summary>Nothing more is to be expected of this file.</summary>
    public bool IsOver
    {
        get
        {
            TimeSpan now = _watch.Clock();
            bool isLeftBehind = now - UnlistedSince >= RenamedFileGrace && now - _changedAt >= RenamedFileGrace;
            return _isDeleted || isLeftBehind;
        }
    }

    /// <summary>Takes note of what has happened to the file. It is opened only if it may have changed.</summary>
    public void Refresh()
    {
        if (Locate() is not { } status)
        {
            return;
        }

        bool isResized = status.Length != Status.Length;
        bool isWritten = status.LastWrite != Status.LastWrite;
        Status = status;
        _isDeleted = File.IsDeleted(status);
        if (status.Length < _oldLength)
        {
            _oldLength = null;
        }

        if (isResized || isWritten)
        {
            _changedAt = _watch.Clock();
        }

        // Text that is written over padding through a memory map changes neither the length nor the time.
        bool isPadded = Math.Max(TextLength, Log?.Landmarks.End ?? 0) < status.Length && Log?.WantsMore != false;
        bool mayEndAnywhere = isResized || !IsMeasured;
        if (mayEndAnywhere || isWritten || isPadded)
        {
            IsMeasured = false;
            long textLength = File.Read(open => Measure(open, mayEndAnywhere, isWritten));
            IsMeasured = true;
            SetTextLength(textLength);
        }
    }

    /// <summary>Looks for a missing file now, and not only when its grace is over.</summary>
    public void RefreshIfFound()
    {
        if (IsMissing && File.TryFindAgain())
        {
            Refresh();
        }
    }

    /// <summary>Takes the text for a log of its own.</summary>
    public void StartLog(long oldLength = 0) => ContinueLog(new LogSearch(_watch, Path, oldLength));

    /// <summary>Takes the text for a copy of a log, which goes on here.</summary>
    public void ContinueLog(LogSearch log)
    {
        Log = log;
        Suspicion = null;
    }

    /// <summary>Takes the text for a copy of part of a log, all of which has been searched.</summary>
    public void SkipAsCopy()
    {
        StartLog(oldLength: TextLength);
        _shortCopyLength = TextLength;
    }

    /// <summary>Searches what has been written since the last time.</summary>
    public void CatchUp()
    {
        if (Log is null)
        {
            return;
        }

        Log.IsUnlisted = UnlistedSince is not null;
        if (IsMeasured && !IsMissing)
        {
            IsMeasured = Log.TryCatchUp(File, Path, TextLength, Status.Length);
        }

        if (_watch.Clock() - _changedAt > PatienceForContext)
        {
            Log.StopWaiting();
        }
    }

    public void Finish()
    {
        Lost?.Log.Finish();
        Log?.Finish();
    }

    /// <summary>Ends a watch that the next one is to go on from.</summary>
    public void Suspend()
    {
        Lost?.Log.Suspend();
        Log?.Suspend();
        _watch.Marks!.Keep(MarkIfUnread());
    }

    /// <summary>Lets the next run find the file's text, even if that is rotated before then.</summary>
    public Mark? MarkIfUnread()
    {
        if (Log is not null || UnlistedSince is not null || IsMissing)
        {
            return null;
        }

        DateTime written = Mark.LastWriteOf(File.Location);
        return TextLength > 0 ? Mark.OfUnread(Path, written) : Mark.OfEmpty(Path, written);
    }

    public void Dispose()
    {
        Lost?.Log.Dispose();
        Log?.Dispose();
        File.Dispose();
    }

    private FileStatus? Locate()
    {
        TimeSpan now = _watch.Clock();
        bool isLastChance = now - _missingSince >= MissingFileGrace;
        FileStatus? status = File.GetStatus();
        if (status is null && (!IsMissing || isLastChance) && File.TryFindAgain())
        {
            status = File.GetStatus();
        }

        if (status is not null)
        {
            _missingSince = null;
            return status;
        }

        // A folder that is gone may be a share that comes back.
        _isDeleted = isLastChance && Directory.Exists(File.Folder);
        _missingSince ??= now;
        return null;
    }

    private long Measure(OpenFile open, bool mayEndAnywhere, bool isWritten)
    {
        long length = Status.Length;
        if (Log is not null && (length < Log.LeastLength || !Log.Landmarks.AreIn(open)))
        {
            LoseLog();
            return Padding.FindFromEnd(open, 0, length);
        }

        if (Log is null && (mayEndAnywhere || isWritten))
        {
            return Padding.FindFromEnd(open, 0, length);
        }

        long known = Math.Min(TextLength, length);
        if (mayEndAnywhere)
        {
            return Padding.FindFromEnd(open, known, length);
        }

        // Padding can be gigabytes long, so all of it is read only for a write that is not where the text ended.
        long end = Padding.FindFromStart(open, known, length);
        return end == known && isWritten ? Padding.FindFromEnd(open, known, length) : end;
    }

    /// <summary>Starts the log of a file that was there when the watch began.</summary>
    private void StartOldLog(long oldLength)
    {
        if (_watch.Marks is not null)
        {
            Mark? mark = _watch.Marks.Claim(File);
            long covered = mark is { IsFinished: true } ? mark.Length : mark?.Next.Offset ?? 0;
            ContinueLog(new LogSearch(_watch, Path, Math.Min(covered, TextLength)) { Resumed = mark });
        }
        else if (_watch.Tail > 0)
        {
            CancellationToken cancellation = _watch.Host.Cancellation;
            long start = File.Read(
                open => LastLines.StartOf(open, oldLength, _watch.Tail, _watch.Encodings, cancellation));
            StartLog(start);
        }
        else
        {
            StartLog(oldLength);
        }
    }

    private void LoseLog()
    {
        Lost = new LostLog(Log!, _watch.Clock(), _lastWriteWithLog);
        Log = null;
        _shortCopyLength = null;
    }

    private void SetTextLength(long length)
    {
        if (length != TextLength)
        {
            _changedAt = _watch.Clock();
        }

        if (length < TextLength)
        {
            Suspicion = null;
        }

        TextLength = length;
        _lastWriteWithLog = Status.LastWrite;
        if (_oldLength is { } oldLength && length > 0)
        {
            // If this fails, the next poll must come here again.
            IsMeasured = false;
            StartOldLog(Math.Min(oldLength, length));
            IsMeasured = true;
        }

        _oldLength = null;

        // A copy is complete before its original is truncated. This is another log that started alike.
        if (length > _shortCopyLength)
        {
            Log!.Dispose();
            _shortCopyLength = null;
            StartLog();
        }
    }
}
