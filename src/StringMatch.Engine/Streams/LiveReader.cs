using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>
/// Reads a stream whose data may never come, waiting only so long at a time. A stream keeps one reader for as long
/// as it lives: where a read cannot be cancelled, what it brings goes to the next search of that stream.
/// </summary>
internal sealed class LiveReader
{
    // A read that can be cancelled ends far sooner. One that cannot must not hold up Ctrl+C.
    private const int CancelMilliseconds = 200;

    private static readonly ConditionalWeakTable<Stream, LiveReader> Readers = new();

    private readonly Stream _stream;

    // A read that was given up on may still write here, so this is never a pooled buffer.
    private readonly byte[] _arrived = new byte[Limits.Default.BlockSize];
    private ReadOnlyMemory<byte> _unread;
    private Task<int>? _reading;
    private CancellationToken _stop;

    private LiveReader(Stream stream) => _stream = stream;

    public static LiveReader For(Stream stream) => Readers.GetValue(stream, key => new LiveReader(key));

    /// <summary>Whether data, the end or a failure came within the time.</summary>
    /// <param name="milliseconds">How long to wait.</param>
    /// <param name="stop">Cancels a read that this call starts and leaves waiting.</param>
    public bool Wait(int milliseconds, CancellationToken stop)
    {
        if (!_unread.IsEmpty)
        {
            return true;
        }

        _reading ??= _stream is PolledStream polled ? Poll(polled, milliseconds) : StartReading(stop);
        if (_reading is null || Task.WaitAny([_reading], milliseconds, CancellationToken.None) < 0)
        {
            return false;
        }

        bool wasStopped = _reading.Status != TaskStatus.RanToCompletion && _stop.IsCancellationRequested;
        if (wasStopped)
        {
            _reading = null;
        }

        return !wasStopped;
    }

    /// <summary>Gives what <see cref="Wait"/> has said is there.</summary>
    public int Take(Span<byte> buffer)
    {
        if (_unread.IsEmpty)
        {
            Task<int> finished = _reading!;
            _reading = null;
            _unread = _arrived.AsMemory(0, finished.GetAwaiter().GetResult());
        }

        int count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    /// <summary>Gives a read that was cancelled the time to end, so that it takes nothing that comes later.</summary>
    public void WaitForStop()
    {
        if (_reading is not null)
        {
            Task.WaitAny([_reading], CancelMilliseconds);
        }
    }

    private Task<int>? Poll(PolledStream polled, int milliseconds)
    {
        try
        {
            return polled.TryRead(_arrived, milliseconds, out int count) ? Task.FromResult(count) : null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return Task.FromException<int>(error);
        }
    }

    private Task<int> StartReading(CancellationToken stop)
    {
        _stop = stop;

        // On another thread, as some streams wait inside ReadAsync itself.
        return Task.Run(() => _stream.ReadAsync(_arrived, 0, _arrived.Length, stop), stop);
    }
}
