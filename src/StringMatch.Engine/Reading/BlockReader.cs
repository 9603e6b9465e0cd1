using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

internal enum BlockKind
{
    /// <summary>Whole lines. Only the last line of the text may lack its end.</summary>
    Lines,

    /// <summary>Part of a line that is too long to hold, cut between characters.</summary>
    Fragment,

    /// <summary>The rest of such a line, with its end.</summary>
    LastFragment,

    /// <summary>A live source has nothing more for now.</summary>
    Waiting,

    End,
}

/// <summary>Valid until the next block is read.</summary>
internal readonly ref struct Block(BlockKind kind, ReadOnlySpan<byte> bytes = default, long offset = 0)
{
    public readonly BlockKind Kind = kind;
    public readonly ReadOnlySpan<byte> Bytes = bytes;
    public readonly long Offset = offset;
}

/// <summary>
/// Cuts bytes into blocks at line ends. It gives the lines that start before <paramref name="stopAt"/>,
/// which lets threads share a file by ranges, and stops a search that reads its own growing output.
/// </summary>
internal sealed class BlockReader(InputBuffer buffer, TextCodec codec, Limits limits, long stopAt = long.MaxValue)
{
    private readonly LineEnds _lineEnds = codec.LineEnds;
    private readonly int _unit = codec.LineEnds.UnitSize;
    private int _searched;
    private bool _isInLongLine;

    // A live source went quiet after a CR, which was taken as the line's end.
    private bool _mayOweLf;

    /// <summary>Drops bytes up to and including the next line end. False if none comes before the stop.</summary>
    public bool SkipLine()
    {
        while (buffer.Offset < stopAt && buffer.TryFill(_unit))
        {
            int index = _lineEnds.IndexIn(buffer.Data);
            if (index >= 0)
            {
                buffer.TryFill(index + (2 * _unit));
                buffer.Consume(_lineEnds.After(buffer.Data, index));
                return true;
            }

            buffer.Consume(_lineEnds.RoundDown(buffer.Count));
        }

        return false;
    }

    [MethodImpl(Compilation.Hot)]
    public Block Read()
    {
        bool isQuiet = false;
        while (_isInLongLine || buffer.Offset < stopAt)
        {
            if (_mayOweLf && buffer.Count >= _unit)
            {
                buffer.Consume(_lineEnds.IsLfAt(buffer.Data, 0) ? _unit : 0);
                _mayOweLf = false;
            }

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

    [MethodImpl(Compilation.Hot)]
    private Block NextLines(ReadOnlySpan<byte> data, int usable)
    {
        // Any line that ends within this view is short enough to hold.
        int longestView = _lineEnds.RoundDown(limits.LineLength) + _unit;
        ReadOnlySpan<byte> view = data[..Math.Min(usable, longestView)];
        int lastOwned = Math.Max(_searched, _lineEnds.RoundDown((int)Math.Min(stopAt - buffer.Offset - 1, view.Length)));
        int end = _lineEnds.IndexIn(view[lastOwned..]) is >= 0 and int beyondStop ? lastOwned + beyondStop
            : _lineEnds.LastIndexIn(view[_searched..]) is >= 0 and int last ? _searched + last
            : -1;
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

        return !buffer.IsEnded ? new Block(BlockKind.Waiting) : Take(buffer.Count > 0 ? BlockKind.Lines : BlockKind.End, buffer.Count);
    }

    private Block NextFragment(ReadOnlySpan<byte> data, int usable)
    {
        ReadOnlySpan<byte> view = data[..Math.Min(usable, _lineEnds.RoundDown(Math.Max(limits.BlockSize, 2 * TextCodec.LongestCharacter)))];
        int end = _lineEnds.IndexIn(view);
        if (end >= 0 || (buffer.IsEnded && view.Length == data.Length))
        {
            _isInLongLine = false;
            return Take(BlockKind.LastFragment, end >= 0 ? _lineEnds.After(data, end) : buffer.Count);
        }

        return codec.SafeCut(view) is > 0 and int cut ? Take(BlockKind.Fragment, cut) : new Block(BlockKind.Waiting);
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
