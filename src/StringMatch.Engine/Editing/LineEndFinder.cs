using StringMatch.Engine.Reading;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Says how the lines of a file end. It reads on its own, as the end of a long line may lie far beyond the block
/// that is being edited. Offsets must rise, and then no byte is looked at more than twice.
/// </summary>
internal sealed class LineEndFinder(StoredText text, Limits limits, CancellationToken cancellation) : IDisposable
{
    private readonly LineEnds _lineEnds = text.Codec.LineEnds;
    private InputBuffer? _buffer;
    private long _answeredUpTo = -1;
    private string _answer = "\n";

    /// <summary>
    /// The end of the line that holds a byte. For a last line that has none it is the file's first, or else LF.
    /// </summary>
    public string At(long offset)
    {
        if (offset <= _answeredUpTo)
        {
            return _answer;
        }

        if (NextFrom(offset) is string own)
        {
            _answer = own;
            _answeredUpTo = _buffer!.Offset;
        }
        else
        {
            _answer = NextFrom(text.Encoding.MarkLength) ?? "\n";
            _answeredUpTo = long.MaxValue;
        }

        return _answer;
    }

    public void Dispose() => _buffer?.Dispose();

    /// <summary>Leaves the buffer at the line end that it finds.</summary>
    private string? NextFrom(long offset)
    {
        InputBuffer buffer = MoveTo(offset);
        while (buffer.TryFill(_lineEnds.UnitSize))
        {
            int index = _lineEnds.IndexIn(buffer.Data);
            if (index >= 0)
            {
                buffer.Consume(index);
                return LineEndAtStartOf(buffer);
            }

            cancellation.ThrowIfCancellationRequested();
            buffer.Consume(_lineEnds.RoundDown(buffer.Count));
        }

        buffer.ThrowIfFailed();
        return null;
    }

    private InputBuffer MoveTo(long offset)
    {
        if (_buffer is null || offset < _buffer.Offset || offset > _buffer.Offset + _buffer.Count)
        {
            _buffer?.Dispose();
            _buffer = new InputBuffer(new FileSource(text.File!, offset), limits, offset);
        }

        _buffer.Consume((int)(offset - _buffer.Offset));
        return _buffer;
    }

    private string LineEndAtStartOf(InputBuffer buffer)
    {
        if (_lineEnds.IsLfAt(buffer.Data, 0))
        {
            return "\n";
        }

        bool isLfNext = buffer.TryFill(2 * _lineEnds.UnitSize) && _lineEnds.IsLfAt(buffer.Data, _lineEnds.UnitSize);
        buffer.ThrowIfFailed();
        return isLfNext ? "\r\n" : "\r";
    }
}
