using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>
/// A stream that the user gave, or a pipe or device that the user named. A read may wait for ever, so it
/// runs on another thread, and waiting for it can be cancelled.
/// </summary>
internal sealed class StreamSource : ByteSource
{
    // Long enough that a steady producer fills whole blocks, short enough that results seem to come at once.
    private const int PatienceMilliseconds = 30;

    private readonly Lazy<Stream> _stream;
    private readonly bool _ownsStream;
    private readonly bool _mayWait;
    private readonly CancellationToken _cancellation;

    // A read that was given up on may still write here, so this is never a pooled buffer.
    private byte[]? _arrived;
    private ArraySegment<byte> _unread;
    private Task<int>? _reading;

    public StreamSource(Stream stream, CancellationToken cancellation) =>
        (_stream, _mayWait, _cancellation) = (new Lazy<Stream>(() => stream), !stream.CanSeek, cancellation);

    public StreamSource(Func<Stream> open, CancellationToken cancellation) =>
        (_stream, _ownsStream, _mayWait, _cancellation) = (new Lazy<Stream>(open), true, true, cancellation);

    public override bool IsReady => !_mayWait || _unread.Count > 0 || Task.WaitAny([StartReading()], PatienceMilliseconds, _cancellation) == 0;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (!_mayWait)
        {
            return ReadStream(buffer, offset, count);
        }

        if (_unread.Count == 0)
        {
            Task<int> reading = StartReading();
            Task.WaitAny([reading], _cancellation);
            _reading = null;
            _unread = new ArraySegment<byte>(_arrived!, 0, reading.GetAwaiter().GetResult());
        }

        count = Math.Min(count, _unread.Count);
        _unread.AsSpan(0, count).CopyTo(buffer.AsSpan(offset));
        _unread = new ArraySegment<byte>(_arrived!, _unread.Offset + count, _unread.Count - count);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (_ownsStream && _stream.IsValueCreated)
        {
            _stream.Value.Dispose();
        }
        else if (_ownsStream)
        {
            // Opening a named pipe waits for a writer.
            _reading?.ContinueWith(_ => Dispose(), CancellationToken.None, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
        }

        base.Dispose(disposing);
    }

    private Task<int> StartReading()
    {
        byte[] arrived = _arrived ??= new byte[Limits.Default.BlockSize];
        return _reading ??= Task.Run(() => ReadStream(arrived, 0, arrived.Length));
    }

    private int ReadStream(byte[] buffer, int offset, int count)
    {
        try
        {
            return _stream.Value.Read(buffer, offset, count);
        }
        catch (Exception error) when (!Notice.IsInputFailure(error) && error is not OutOfMemoryException)
        {
            // Another's stream may throw anything; to this search it is one unreadable input.
            throw new IOException(error.Message, error);
        }
    }
}
