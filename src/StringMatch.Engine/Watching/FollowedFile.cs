using System.Diagnostics;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>The search of one growing file. It holds the file open, so it keeps up with it under any name.</summary>
internal sealed class FollowedFile : IDisposable
{
    // The last line of a service that has died gets no lines after it.
    private static readonly TimeSpan PatienceForContext = TimeSpan.FromSeconds(1);

    private readonly Watch _watch;
    private readonly OpenFile _file;
    private readonly Stopwatch _quiet = Stopwatch.StartNew();
    private readonly bool _countsLinks;
    private Origin _origin;
    private GrowingFile _source;
    private InputBuffer _buffer;
    private TextSearcher? _searcher;
    private TextReceiver? _receiver;
    private bool _isCompressed;

    // The bytes that were there before the watch began, whose whole lines are only counted.
    private long _oldLength;

    public FollowedFile(Watch watch, OpenFile file, FileStatus status, bool fromStart)
    {
        (_watch, _file, _origin, _oldLength) = (watch, file, new Origin(file.Path), fromStart ? 0 : status.Length);
        _buffer = new InputBuffer(_source = new GrowingFile(file), watch.Plan.Limits);
        _source.Refresh(status);
        (Identity, _countsLinks) = (IdentityOf(file.Path, status), status.LinkCount > 0);
    }

    public (FileIdentity, string?) Identity { get; }

    public string Path
    {
        get => _origin.Path;
        set
        {
            _origin = value == Path ? _origin : new Origin(value);
            _receiver?.Text.Origin = _origin;
        }
    }

    /// <summary>Some path of the watch still leads to this file.</summary>
    public bool IsListed { get; set; } = true;

    public bool IsDeleted { get; private set; }

    public TimeSpan QuietTime => _quiet.Elapsed;

    /// <summary>Some network file systems number no file. There a path is all that tells files apart.</summary>
    public static (FileIdentity, string?) IdentityOf(string path, FileStatus status) => (status.Identity, status.Identity.Number == 0 ? path : null);

    /// <summary>Searches what has been written since the last time.</summary>
    public void Poll()
    {
        Search();
        FileStatus status = _file.Status;
        IsDeleted = _countsLinks && status.LinkCount == 0;
        if (_source.Refresh(status))
        {
            _quiet.Restart();
            Search();
        }

        if (QuietTime > PatienceForContext)
        {
            _receiver?.StopWaiting();
        }

        if (_source.WasRewritten)
        {
            Finish();
            _watch.Host.Report(Notice.Verbose(Path, $"'{Path}' was truncated, and is followed from its start."));
            _buffer.Dispose();
            _buffer = new InputBuffer(_source = new GrowingFile(_file), _watch.Plan.Limits);
            (_searcher, _receiver, _oldLength, _isCompressed) = (null, null, 0, false);
            _source.Refresh(status);
            Search();
        }
    }

    /// <summary>Stops waiting: a last line that has no end is searched as it is, unless it is old.</summary>
    public void Finish()
    {
        _source.IsFinal = true;
        Search();
        _receiver?.End();
    }

    public void Dispose()
    {
        _buffer.Dispose();
        _source.Dispose();
        _file.Dispose();
    }

    private void Search()
    {
        bool hasOnlyOldText = _oldLength > 0 && _source.BytesRead <= _oldLength && (_source.WasRewritten || (_source.IsFinal && _source.KnownLength == _oldLength));
        if (hasOnlyOldText || _isCompressed || _watch.MustStop || _searcher?.IsDone == true || !_source.IsReady || (_searcher is null && !TryStart()))
        {
            return;
        }

        do
        {
            _receiver!.Receive(_searcher!.Step());
        }
        while (!_searcher.IsDone && !_searcher.IsWaiting && !_watch.MustStop);
        _receiver.WarnOfEncoding();
        _buffer.ThrowIfFailed();
    }

    /// <summary>The encoding cannot be told before there is a line to tell it from.</summary>
    private bool TryStart()
    {
        if (!TextOpener.HasHead(_buffer) && CompressedFormats.Of(_buffer.Data) is null)
        {
            return false;
        }

        if (CompressedFormats.Of(_buffer.Data) is string format)
        {
            _isCompressed = true;
            _watch.Host.Report(Notice.Warning(Path, $"'{Path}' is packed with {format}, and is not followed."));
            return false;
        }

        DetectedEncoding encoding = _watch.Encodings.Detect(_buffer.Data);
        _buffer.Consume(encoding.MarkLength);
        var text = new StoredText(_origin, _buffer, encoding);
        _watch.Host.Report(text.Describe());
        BlockReader reader = text.NewReader(_watch.Plan.Limits);
        _searcher = new TextSearcher(_watch.Plan, text, reader);
        _receiver = _watch.NewReceiver(text);

        // The source gives nothing past the old length until it is next refreshed.
        for (bool isOld = _oldLength > 0 && _source.KnownLength == _oldLength; isOld && !_watch.MustStop;)
        {
            _watch.Host.Cancellation.ThrowIfCancellationRequested();
            Block block = reader.Read();
            _receiver.LinesBefore += text.Codec.LineEnds.Count(block.Bytes, out _);
            isOld = block.Kind is not (BlockKind.Waiting or BlockKind.End);
        }

        return !_watch.MustStop;
    }
}
