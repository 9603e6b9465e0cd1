using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Bytes;

/// <summary>One search for byte sequences, over files, streams and bytes that are handed over piece by piece.</summary>
internal sealed class ByteSearch(ByteQuery query, Limits limits, int threads, Action<ByteMatch> write, IWorkHost host)
    : IDisposable
{
    private readonly Limits _limits = limits.FittedTo(query.Signatures.Longest + query.ContextLength);
    private readonly Outbox _outbox = new(host);
    private long _written;
    private Pieces? _pieces;
    private InputBuffer? _piecesBuffer;
    private IEnumerator<Batch>? _piecesSearch;

    public bool IsSatisfied => _written >= query.First;

    public void Run(IEnumerable<Input> inputs)
    {
        EndPieces();
        if (IsSatisfied)
        {
            return;
        }

        var options = new ReadOptions { Decompress = false, IsRaw = true, Limits = _limits };
        foreach (Batch batch in Scheduler.Run(inputs, NewWork, options, threads, host))
        {
            // The results that end the search wait until the files are closed.
            if (batch is ByteBatch found && _written + found.Matches.Count >= query.First)
            {
                _outbox.Hold();
            }

            Receive(batch);
            if (IsSatisfied)
            {
                break;
            }
        }

        _outbox.Release();
    }

    /// <summary>Adds to the bytes since the last <see cref="EndPieces"/>, which are searched as one sequence.</summary>
    public void AddPiece(ReadOnlySpan<byte> piece)
    {
        _pieces ??= StartPieces();
        _pieces.Add(piece);
        while (_pieces.Count >= _limits.BlockSize && !IsSatisfied && _piecesSearch!.MoveNext())
        {
            Receive(_piecesSearch.Current);
        }
    }

    public void EndPieces()
    {
        _pieces?.IsComplete = true;
        while (_piecesSearch is not null && !IsSatisfied && _piecesSearch.MoveNext())
        {
            Receive(_piecesSearch.Current);
        }

        Dispose();
    }

    public void Dispose()
    {
        _piecesSearch?.Dispose();
        _piecesBuffer?.Dispose();
        _pieces?.Dispose();
        _piecesSearch = null;
        _piecesBuffer = null;
        _pieces = null;
    }

    private ByteWork NewWork(CancellationToken cancellation) => new(query, _limits, cancellation);

    private Pieces StartPieces()
    {
        var pieces = new Pieces();
        _piecesBuffer = new InputBuffer(pieces, _limits);
        var text = new StoredText(Origin.Piped, _piecesBuffer, new EncodingRules().Detect(default));
        _piecesSearch = NewWork(host.Cancellation).OnWhole(text).GetEnumerator();
        return pieces;
    }

    private void Receive(Batch batch)
    {
        foreach (ByteMatch match in (batch as ByteBatch)?.Matches ?? [])
        {
            if (IsSatisfied)
            {
                break;
            }

            _outbox.Send(write, match);
            _written++;
        }

        if (batch.Notice is not null && !batch.Text!.IsAbandoned)
        {
            batch.Text.IsAbandoned = true;
            _outbox.Report(batch.Notice);
        }
    }

    private sealed class Pieces : ByteSource
    {
        private readonly SlidingBuffer<byte> _bytes = new();

        public long Count => _bytes.End - _bytes.Start;

        public bool IsComplete { get; set; }

        public override bool IsReady => IsComplete || Count > 0;

        public void Add(ReadOnlySpan<byte> piece) => _bytes.AddRange(piece);

        public override int Read(byte[] buffer, int offset, int count)
        {
            count = (int)Math.Min(count, Count);
            _bytes[_bytes.Start, _bytes.Start + count].CopyTo(buffer.AsSpan(offset));
            _bytes.Release(_bytes.Start + count);
            return count;
        }
    }
}
