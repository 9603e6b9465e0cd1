using StringMatch.Engine.Formats;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>The search of one growing text. If its file is copied and truncated, it goes on in the copy.</summary>
internal sealed class LogSearch : IDisposable
{
    // The line end of UTF-32 has three.
    public const int MostNulsInCharacter = 3;

    private readonly Watch _watch;
    private readonly LogSource _source = new();
    private readonly InputBuffer _buffer;

    // The bytes that are not news. Their whole lines are only counted.
    private readonly long _oldLength;
    private bool _isInOldText;

    private readonly LogProgress _progress;
    private string _location;
    private DateTime _written;

    private Origin _origin;
    private long _fileLength;
    private bool _isCompressed;
    private Started? _started;

    public LogSearch(Watch watch, string path, long oldLength)
    {
        _watch = watch;
        _buffer = new InputBuffer(_source, watch.Plan.Limits);
        _origin = new Origin(path);
        _oldLength = oldLength;
        _isInOldText = oldLength > 0;
        _progress = new LogProgress(watch.Plan.Query.LinesAfter);
        _location = path;
        watch.Marks?.Add(this);
    }

    /// <summary>The mark that says how much is old, if one does.</summary>
    public Mark? Resumed { get; init; }

    /// <summary>No path of the watch leads to its file any more.</summary>
    public bool IsUnlisted { get; set; }

    public Landmarks Landmarks => _source.Landmarks;

    /// <summary>The file has been truncated if its text is shorter than this.</summary>
    public long LeastLength => Math.Max(_oldLength, Landmarks.End);

    /// <summary>How much was read when the paths were last listed. A copy that is new since holds all that.</summary>
    public long ReadAtLastListing { get; set; }

    public bool WantsMore => !_isCompressed && !_watch.MustStop && _started?.Searcher.IsDone != true;

    private long PaddingLength => _fileLength - _source.BytesFetched;

    /// <summary>Searches what the file has gained. False if it turns out to hold the log no longer.</summary>
    public bool TryCatchUp(TrackedFile file, string path, long textLength, long fileLength)
    {
        _fileLength = fileLength;
        _location = file.Location;
        if (path != _origin.Path)
        {
            _origin = new Origin(path);
            _started?.Receiver.Text.Origin = _origin;
        }

        if (_isInOldText && !TryReadTo(file, _oldLength))
        {
            return false;
        }

        if (_isInOldText && Resumed?.IsFinished == true)
        {
            _progress.Finish();
        }

        _isInOldText = false;
        return TryReadTo(file, textLength);
    }

    /// <summary>How far its results have been given. Null if nothing of it is searched.</summary>
    public Mark? ToMark()
    {
        if (_isInOldText || _isCompressed || Landmarks.End == 0)
        {
            return Resumed;
        }

        Mark mark = _progress.ToMark(_location, Landmarks);
        mark.RotatedFrom = IsUnlisted ? _origin.Path : null;
        mark.Written = _written;
        return mark;
    }

    /// <summary>Gives the results that wait for lines of context, or for the rest of their entry.</summary>
    public void StopWaiting()
    {
        if (_started?.Searcher.HeldEntryOffset is not null && WantsMore)
        {
            _started.Receiver.Receive(_started.Searcher.ReleaseEntry());
            NoteProgress();
        }

        _started?.Receiver.StopWaiting();
        if (!_watch.DropsResults)
        {
            _progress.Settle();
        }
    }

    /// <summary>Ends the search, and leaves a last line that has no end to the next run with the bookmark.</summary>
    public void Suspend()
    {
        StopWaiting();
        _started?.Receiver.End();
        _watch.Marks?.Retire(this, isGone: false);
    }

    /// <summary>Ends the search. A last line that has no end is searched as it is, unless it is old.</summary>
    public void Finish()
    {
        bool searchesRest = WantsMore && _source.BytesFetched > _oldLength;
        if (searchesRest)
        {
            _started ??= Start();
            _source.End(NulsOwed());
            Search();
        }

        _started?.Receiver.End();
        if (searchesRest && !_watch.DropsResults)
        {
            _progress.Finish();
        }
        else if (searchesRest)
        {
            // A search by entries holds whole lines back until its end, and counts none that has no end.
            _progress.FinishEarly(_watch.Plan.Query.WholeEntry ? _started?.Receiver.LinesBefore : null);
        }

        _watch.Marks?.Retire(this, isGone: true);
    }

    public void Dispose()
    {
        _watch.Marks?.Remove(this);
        _buffer.Dispose();
        _source.Dispose();
    }

    private bool TryReadTo(TrackedFile file, long textLength)
    {
        while (WantsMore)
        {
            _watch.Host.Cancellation.ThrowIfCancellationRequested();

            // In UTF-16 a line end finishes with a NUL, which looks like padding. After any other byte, a NUL may
            // yet be overwritten by the other half of a character.
            long end = textLength;
            if (end == _source.BytesFetched && Landmarks.EndsInLineBreak)
            {
                end += NulsOwed();
            }

            if (end <= _source.BytesFetched)
            {
                break;
            }

            // Before the read, so that it is not the time of a truncation.
            DateTime written = _watch.Marks is null ? default : Mark.LastWriteOf(file.Location);
            if (!file.Read(open => _source.TryFetch(open, end)))
            {
                return false;
            }

            // A file that is held open may be at that path no longer, and then its time is given as the year 1601.
            _written = written > _written ? written : _written;
            _progress.Reopen();

            // The encoding cannot be told before there is a line to tell it from.
            if (_started is null && (TextOpener.HasHead(_buffer) || KnownFormats.NameOf(_buffer.Data) is not null))
            {
                _started = Start();
            }

            Search();
            NoteProgress();
        }

        return true;
    }

    private void NoteProgress()
    {
        if (_started is null || _watch.Marks is null)
        {
            return;
        }

        long? heldEntry = _started.Searcher.HeldEntryOffset;
        bool isCutShort = _watch.DropsResults;
        if (isCutShort || heldEntry is not null || IsAtLineStart(_started.Receiver.Text.Codec.LineEnds))
        {
            _progress.ReadTo(new LinePosition(heldEntry ?? _buffer.Offset, _started.Receiver.LinesBefore), isCutShort);
        }

        if (_isInOldText)
        {
            _progress.Settle();
        }

        _watch.Marks.NoteReading();
    }

    /// <summary>Only of a line that is too long to hold is a part consumed, and then all but a character.</summary>
    private bool IsAtLineStart(LineEnds lineEnds)
    {
        int unitBefore = Landmarks.Tail.Length - _buffer.Count - lineEnds.UnitSize;
        return _buffer.Count > TextCodec.LongestCharacter
            || (unitBefore >= 0 && lineEnds.EndsLine(Landmarks.Tail.Slice(unitBefore, lineEnds.UnitSize)));
    }

    /// <summary>How many of the NULs after the text complete its last character.</summary>
    private int NulsOwed()
    {
        int unit = _started?.Receiver.Text.Codec.LineEnds.UnitSize ?? 1;
        int missing = (int)((unit - (_source.BytesFetched % unit)) % unit);
        return missing <= PaddingLength ? missing : 0;
    }

    private Started? Start()
    {
        if (KnownFormats.NameOf(_buffer.Data) is string format)
        {
            _isCompressed = true;
            string path = _origin.Path;
            string message = $"'{path}' is packed with {format}, and is not followed.";

            // With a bookmark, it has been searched already or will be by the next run.
            _watch.Host.Report(_watch.Marks is null ? Notice.Warning(path, message) : Notice.Verbose(path, message));
            return null;
        }

        DetectedEncoding encoding = DetectEncoding();
        _buffer.Consume(encoding.MarkLength);
        var text = new StoredText(_origin, _buffer, encoding);
        _watch.Host.Report(text.Describe());
        BlockReader reader = text.NewReader(_watch.Plan.Limits);
        TextReceiver receiver = _watch.NewReceiver(text, given => _progress.LastResult = given);
        return new Started(reader, new TextSearcher(_watch.Plan, text, reader), receiver);
    }

    private DetectedEncoding DetectEncoding()
    {
        // So few NULs are no padding, and may be all that shows a short text to be UTF-16.
        bool endsInWideCharacter = PaddingLength is > 0 and <= MostNulsInCharacter && !_source.IsReady;
        DetectedEncoding encoding = _watch.Encodings.Detect(_buffer.Data);
        if (encoding.IsCertain || !endsInWideCharacter)
        {
            return encoding;
        }

        byte[] head = [.. _buffer.Data, .. new byte[PaddingLength]];
        return _watch.Encodings.Detect(head);
    }

    private void Search()
    {
        if (_started is null)
        {
            return;
        }

        if (_isInOldText)
        {
            PassOverOldLines(_started);
            return;
        }

        TextSearcher searcher = _started.Searcher;
        do
        {
            _started.Receiver.Receive(searcher.Step());
        }
        while (!searcher.IsDone && !searcher.IsWaiting && !_watch.MustStop);
        _started.Receiver.WarnOfEncoding();
    }

    private static void PassOverOldLines(Started started)
    {
        LineEnds lineEnds = started.Receiver.Text.Codec.LineEnds;
        while (started.Reader.Read() is { Kind: not (BlockKind.Waiting or BlockKind.End) } block)
        {
            started.Receiver.LinesBefore += lineEnds.Count(block.Bytes, out _);
            started.Searcher.PassOver(block);
        }
    }

    /// <summary>The parts that can be made only once the encoding is known.</summary>
    private sealed record Started(BlockReader Reader, TextSearcher Searcher, TextReceiver Receiver);
}
