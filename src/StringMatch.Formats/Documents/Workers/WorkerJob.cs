using System.Diagnostics;

namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// The parent's side of one file in one worker: it serves the file's blocks, and watches for progress.
/// </summary>
internal sealed class WorkerJob(WorkerPool pool, Stream file, CancellationToken cancellation) : IDisposable
{
    // A worker that gets no processor time has not hung, but cannot be waited for without end either.
    private const int IdlePatienceFactor = 8;

    // About what it costs to start another worker instead.
    private static readonly TimeSpan StopPatience = TimeSpan.FromMilliseconds(500);

    private readonly Worker _worker = pool.Take(cancellation);
    private readonly HashSet<long> _served = [];
    private StringMatchException? _failure;
    private bool _isEnded;
    private bool _isFit;

    // Since the last progress. Waits are counted, not timed, so that a machine that sleeps is not taken for a hang.
    private int _waits;
    private TimeSpan? _busyAtProgress;

    public void Open(Type reader, string name) => Send(Message.Of(MessageKind.Open, writer =>
    {
        writer.Write(reader.AssemblyQualifiedName!);
        writer.Write(name);
        writer.Write(file.Length);
        writer.Write(BlockAt(0));
    }));

    public void Send(Message message) => _worker.Send(message);

    /// <summary>Throws if the worker ends, or makes no progress.</summary>
    public Message Receive()
    {
        while (_failure is null)
        {
            Message? message = _worker.TryReceive(cancellation);
            if (message is null)
            {
                _waits++;
                _failure = _worker.HasEnded ? _worker.Failure() : CheckProgress();
            }
            else if (message.Kind == MessageKind.Need)
            {
                Serve(BitConverter.ToInt64(message.Body, 0));
            }
            else
            {
                NoteProgress();
                NoteEnd(message);
                return message;
            }
        }

        throw _failure;
    }

    public void Dispose()
    {
        if (!_isEnded && _failure is null && !cancellation.IsCancellationRequested)
        {
            Stop();
        }

        if (_isFit)
        {
            pool.Return(_worker);
        }
        else
        {
            _worker.Dispose();
        }
    }

    /// <summary>
    /// A search for the first hit leaves most files early, and should not pay for a worker each time.
    /// </summary>
    private void Stop()
    {
        Send(new Message(MessageKind.Stop));
        var clock = Stopwatch.StartNew();
        while (!_isEnded && !_worker.HasEnded && clock.Elapsed < StopPatience)
        {
            NoteEnd(_worker.TryReceive(CancellationToken.None));
        }
    }

    private void NoteEnd(Message? message)
    {
        if (message is { Kind: MessageKind.End })
        {
            _isEnded = true;
            _isFit = message.Body is [1];
        }
    }

    private void NoteProgress()
    {
        _waits = 0;
        _busyAtProgress = null;
    }

    private StringMatchException? CheckProgress()
    {
        TimeSpan busy = _worker.ProcessorTime;
        _busyAtProgress ??= busy;
        bool hasHung = busy - _busyAtProgress > pool.Patience
            || (double)_waits * Worker.WaitMilliseconds > pool.Patience.TotalMilliseconds * IdlePatienceFactor;
        return hasHung
            ? new StringMatchException(
                ErrorId.DamagedDocument,
                "Its reader made no progress, and was stopped. The document may be damaged.")
            : null;
    }

    private void Serve(long position)
    {
        // Reading the same blocks round and round is no progress.
        if (_served.Add(position))
        {
            NoteProgress();
        }
        else
        {
            _failure = CheckProgress();
        }

        Send(new Message(MessageKind.Bytes, BlockAt(position)));
    }

    private byte[] BlockAt(long position)
    {
        byte[] block = new byte[Math.Max(0, Math.Min(Message.BlockSize, file.Length - position))];
        file.Position = position;
        file.ReadExactly(block);
        return block;
    }
}
