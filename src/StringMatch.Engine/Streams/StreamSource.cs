using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>
/// A stream that the user gave, or a pipe or device that the user named. Data may never come, so it is waited for
/// in short steps, between which the work can be cancelled.
/// </summary>
internal sealed class StreamSource : ByteSource
{
    // Long enough that a steady producer fills whole blocks, short enough that results seem to come at once.
    private const int PatienceMilliseconds = 30;

    private readonly Lazy<Stream> _stream;
    private readonly bool _ownsStream;
    private readonly bool _mayWait;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenSource _closing = new();
    private LiveReader? _reader;

    public StreamSource(Stream stream, CancellationToken cancellation)
    {
        _stream = new Lazy<Stream>(() => stream);
        _mayWait = !stream.CanSeek;
        _cancellation = cancellation;
    }

    /// <summary>A failure to <paramref name="open"/> is thrown by the first read.</summary>
    public StreamSource(Func<Stream> open, CancellationToken cancellation)
    {
        _stream = new Lazy<Stream>(open);
        _ownsStream = true;
        _mayWait = true;
        _cancellation = cancellation;
    }

    public override bool IsReady
    {
        get
        {
            try
            {
                return !_mayWait || Wait();
            }
            catch (Exception error) when (Notice.IsInputFailure(error))
            {
                // It could not be opened, and a read will say so at once.
                return true;
            }
        }
    }

    private LiveReader Reader => _reader ??= LiveReader.For(_stream.Value);

    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            return _mayWait ? WaitAndRead(buffer.AsSpan(offset, count)) : _stream.Value.Read(buffer, offset, count);
        }
        catch (Exception error) when (IsForeignFailure(error))
        {
            // Another's stream may throw anything; to this search it is one unreadable input.
            throw new IOException(error.Message, error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (!_closing.IsCancellationRequested)
        {
            _closing.Cancel();
            _reader?.WaitForStop();
            _closing.Dispose();
        }

        if (_ownsStream && _stream.IsValueCreated)
        {
            _stream.Value.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool Wait()
    {
        _cancellation.ThrowIfCancellationRequested();
        return Reader.Wait(PatienceMilliseconds, _closing.Token);
    }

    private int WaitAndRead(Span<byte> buffer)
    {
        while (true)
        {
            if (Wait())
            {
                return Reader.Take(buffer);
            }
        }
    }

    private bool IsForeignFailure(Exception error)
    {
        bool isOurStop = error is OperationCanceledException && _cancellation.IsCancellationRequested;
        return !isOurStop && !Notice.IsInputFailure(error) && error is not OutOfMemoryException;
    }
}
