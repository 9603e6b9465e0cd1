using StringMatch.Engine.Formats;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>The search of one growing text. If its file is copied and truncated, it goes on in the copy.</summary>
internal sealed class LogSearch : IDisposable
{
    // The line end of UTF-32 has three.
    private const int MostNulsInCharacter = 3;

    private readonly Watch _watch;
    private readonly LogSource _source = new();
    private readonly InputBuffer _buffer;

    // The bytes that are not news. Their whole lines are only counted.
    private readonly long _oldLength;
    private bool _isInOldText;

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
    }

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
        if (path != _origin.Path)
        {
            _origin = new Origin(path);
            _started?.Receiver.Text.Origin = _origin;
        }

        if (_isInOldText && !TryReadTo(file, _oldLength))
        {
            return false;
        }

        _isInOldText = false;
        return TryReadTo(file, textLength);
    }

    /// <summary>Gives the results that wait for lines of context.</summary>
    public void StopWaiting() => _started?.Receiver.StopWaiting();

    /// <summary>Ends the search. A last line that has no end is searched as it is, unless it is old.</summary>
    public void Finish()
    {
        if (WantsMore && _source.BytesFetched > _oldLength)
        {
            _started ??= Start();
            _source.End(NulsOwed());
            Search();
        }

        _started?.Receiver.End();
    }

    public void Dispose()
    {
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

            if (!file.Read(open => _source.TryFetch(open, end)))
            {
                return false;
            }

            // The encoding cannot be told before there is a line to tell it from.
            if (_started is null && (TextOpener.HasHead(_buffer) || KnownFormats.NameOf(_buffer.Data) is not null))
            {
                _started = Start();
            }

            Search();
        }

        return true;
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
            _watch.Host.Report(Notice.Warning(path, $"'{path}' is packed with {format}, and is not followed."));
            return null;
        }

        DetectedEncoding encoding = DetectEncoding();
        _buffer.Consume(encoding.MarkLength);
        var text = new StoredText(_origin, _buffer, encoding);
        _watch.Host.Report(text.Describe());
        BlockReader reader = text.NewReader(_watch.Plan.Limits);
        return new Started(reader, new TextSearcher(_watch.Plan, text, reader), _watch.NewReceiver(text));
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
            CountLines(_started.Reader, _started.Receiver);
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

    private static void CountLines(BlockReader reader, TextReceiver receiver)
    {
        Block block = reader.Read();
        while (block.Kind is not (BlockKind.Waiting or BlockKind.End))
        {
            receiver.LinesBefore += receiver.Text.Codec.LineEnds.Count(block.Bytes, out _);
            block = reader.Read();
        }
    }

    /// <summary>The parts that can be made only once the encoding is known.</summary>
    private sealed record Started(BlockReader Reader, TextSearcher Searcher, TextReceiver Receiver);
}
