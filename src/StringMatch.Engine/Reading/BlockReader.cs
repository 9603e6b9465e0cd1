using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Cuts bytes into blocks at line ends. It gives the lines that start before <paramref name="stopAt"/>,
/// which lets threads share a file by ranges, and stops a search that reads its own growing output.
/// </summary>
internal sealed class BlockReader(InputBuffer buffer, TextCodec codec, Limits limits, long stopAt = long.MaxValue)
{
    private readonly LineEnds _lineEnds = codec.LineEnds;
    private readonly int _unit = codec.LineEnds.UnitSize;

    // The bytes at the start of the buffer that are known to hold no line end.
    private int _searched;
    private bool _isInLongLine;

    // A live source went quiet after a CR, which was taken as the line's end.
    private bool _mayOweLf;

    /// <summary>The next block will be the end, and needs no reading.</summary>
    public bool IsAtEnd => !_isInLongLine && buffer.Offset >= stopAt;

    /// <summary>Moves the stop on, to give the lines that start before a later offset too.</summary>
    public void ReadOn(int bytes, long limit) => stopAt = Math.Max(stopAt, Math.Min(limit, buffer.Offset + bytes));

    /// <summary>Drops bytes up to the start of the next line. Without one before the stop, no line is left.</summary>
    public void SkipLine()
    {
        while (buffer.Offset < stopAt && buffer.TryFill(_unit))
        {
            int index = _lineEnds.IndexIn(buffer.Data);
            if (index >= 0)
            {
                buffer.TryFill(index + (2 * _unit));
                buffer.Consume(_lineEnds.After(buffer.Data, index));
                return;
            }

            buffer.Consume(_lineEnds.RoundDown(buffer.Count));
        }

        stopAt = 0;
    }

    [MethodImpl(Compilation.Hot)]
    public Block Read()
    {
        bool isQuiet = false;
        while (!IsAtEnd)
        {
            SkipOwedLf();

            // A CR at the very end may be half of a CRLF, so it waits for the next read.
            ReadOnlySpan<byte> data = buffer.Data[.._lineEnds.RoundDown(buffer.Count)];
            bool endsInCr = !data.IsEmpty && !buffer.IsEnded && _lineEnds.IsCrAt(data, data.Length - _unit);
            int usable = endsInCr && !isQuiet ? data.Length - _unit : data.Length;
            Block block = _isInLongLine ? NextFragment(data, usable) : NextLines(data, usable);
            if (block.Kind != BlockKind.Waiting)
            {
                _mayOweLf = endsInCr && block.Bytes.Length == data.Length;
                return block;
            }

            if (isQuiet)
            {
                return block;
            }

            isQuiet = !buffer.CanFill;
            if (!isQuiet)
            {
                buffer.Fill();
            }
        }

        return new Block(BlockKind.End);
    }

    private void SkipOwedLf()
    {
        if (_mayOweLf && buffer.Count >= _unit)
        {
            buffer.Consume(_lineEnds.IsLfAt(buffer.Data, 0) ? _unit : 0);
            _mayOweLf = false;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private Block NextLines(ReadOnlySpan<byte> data, int usable)
    {
        // Any line that ends within this view is short enough to hold.
        int longestView = _lineEnds.RoundDown(limits.LineLength) + _unit;
        ReadOnlySpan<byte> view = data[..Math.Min(usable, longestView)];
        int end = EndOfLastOwnedLine(view);
        if (end >= 0)
        {
            return Take(BlockKind.Lines, _lineEnds.After(data, end));
        }

        _searched = view.Length;
        if (view.Length == longestView)
        {
            _isInLongLine = true;
            return NextFragment(data, usable);
        }

        if (!buffer.IsEnded)
        {
            return new Block(BlockKind.Waiting);
        }

        return Take(buffer.Count > 0 ? BlockKind.Lines : BlockKind.End, buffer.Count);
    }

    /// <summary>Where the last whole line that starts before the stop ends, or -1.</summary>
    [MethodImpl(Compilation.Hot)]
    private int EndOfLastOwnedLine(ReadOnlySpan<byte> view)
    {
        int beforeStop = (int)Math.Min(stopAt - buffer.Offset - 1, view.Length);
        int lastOwned = Math.Max(_searched, _lineEnds.RoundDown(beforeStop));
        int beyondStop = _lineEnds.IndexIn(view[lastOwned..]);
        if (beyondStop >= 0)
        {
            return lastOwned + beyondStop;
        }

        int last = _lineEnds.LastIndexIn(view[_searched..lastOwned]);
        return last < 0 ? -1 : _searched + last;
    }

    private Block NextFragment(ReadOnlySpan<byte> data, int usable)
    {
        int longest = _lineEnds.RoundDown(Math.Max(limits.BlockSize, 2 * TextCodec.LongestCharacter));
        ReadOnlySpan<byte> view = data[..Math.Min(usable, longest)];
        int end = _lineEnds.IndexIn(view);
        bool endsText = buffer.IsEnded && view.Length == data.Length;
        if (end >= 0 || endsText)
        {
            _isInLongLine = false;
            return Take(BlockKind.LastFragment, end >= 0 ? _lineEnds.After(data, end) : buffer.Count);
        }

        int cut = codec.SafeCut(view);
        return cut > 0 ? Take(BlockKind.Fragment, cut) : new Block(BlockKind.Waiting);
    }

    [MethodImpl(Compilation.Hot)]
    private Block Take(BlockKind kind, int length)
    {
        var block = new Block(kind, buffer.Data[..length], buffer.Offset);
        buffer.Consume(length);
        _searched = 0;
        return block;
    }
}
