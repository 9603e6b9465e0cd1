using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Bytes;

internal sealed record ByteQuery(Signatures Signatures, int BytesBefore = 0, int BytesAfter = 0, long First = long.MaxValue)
{
    public bool IsImpatient => First != long.MaxValue;
}

/// <summary>One search for byte sequences, over files, streams and bytes that are handed over piece by piece.</summary>
internal sealed class ByteSearch(ByteQuery query, Limits limits, int threads, Action<ByteMatch> write, IWorkHost host) : IDisposable
{
    private readonly ReadOptions _options = new() { Decompress = false, IsRaw = true, Limits = limits.FittedTo(query.Signatures.Longest + query.BytesBefore + query.BytesAfter) };
    private long _written;
    private Pieces? _pieces;
    private InputBuffer? _piecesBuffer;
    private IEnumerator<Batch>? _piecesSearch;

    public bool IsSatisfied => _written >= query.First;

    public void Run(IEnumerable<Input> inputs)
    {
        EndPieces();
        if (!IsSatisfied)
        {
            JobPlanner.Run(inputs, cancellation => new ByteWork(query, _options.Limits, cancellation), _options, threads, host, Receive);
        }
    }

    /// <summary>Adds to the bytes given since the last <see cref="EndPieces"/>, which are searched as one sequence.</summary>
    public void AddPiece(ReadOnlySpan<byte> piece)
    {
        if (_pieces is null)
        {
            _piecesBuffer = new InputBuffer(_pieces = new Pieces(), _options.Limits);
            var text = new StoredText(Origin.Piped, _piecesBuffer, new EncodingRules().Detect(default));
            _piecesSearch = new ByteWork(query, _options.Limits, host.Cancellation).OnWhole(text).GetEnumerator();
        }

        _pieces.Add(piece);
        while (_pieces.Count >= _options.Limits.BlockSize && _piecesSearch!.MoveNext() && Receive(_piecesSearch.Current))
        {
        }
    }

    public void EndPieces()
    {
        _pieces?.IsComplete = true;
        while (_piecesSearch?.MoveNext() == true && Receive(_piecesSearch.Current))
        {
        }

        Dispose();
    }

    public void Dispose()
    {
        _piecesSearch?.Dispose();
        _piecesBuffer?.Dispose();
        _pieces?.Dispose();
        (_pieces, _piecesBuffer, _piecesSearch) = (null, null, null);
    }

    private bool Receive(Batch batch)
    {
        for (int i = 0; i < batch.Sequences?.Count && !IsSatisfied; i++, _written++)
        {
            write(batch.Sequences[i]);
        }

        if (batch.Notice is not null && !batch.Text!.IsAbandoned)
        {
            batch.Text.IsAbandoned = true;
            host.Report(batch.Notice);
        }

        return !IsSatisfied;
    }

    private sealed class Pieces : ByteSource
    {
        private readonly SlidingBuffer<byte> _bytes = new();

        public long Count => _bytes.End - _bytes.Start;

        public bool IsComplete { get; set; }

        public override bool IsReady => IsComplete || Count > 0;

        public void Add(ReadOnlySpan<byte> piece)
        {
            piece.CopyTo(_bytes.Reserve(piece.Length));
            _bytes.Commit(piece.Length);
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            count = (int)Math.Min(count, Count);
            _bytes[_bytes.Start, _bytes.Start + count].CopyTo(buffer.AsSpan(offset));
            _bytes.Release(_bytes.Start + count);
            return count;
        }
    }
}
