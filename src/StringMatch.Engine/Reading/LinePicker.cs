using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Splits a block into the lines that must be decoded, and the bytes between them, which hold no occurrence.
/// With a margin it also picks both ends of the block, as an occurrence may cross them.
/// </summary>
internal ref struct LinePicker
{
    private readonly Block _block;
    private readonly LineEnds _lineEnds;
    private readonly LinePicks _picks;
    private readonly Margin _margin;

    // How far the block has been given, and how far the filter's finds have been seen to.
    private int _position;
    private int _searched;
    private bool _isDone;

    public LinePicker(Block block, TextCodec codec, LinePicks picks, Margin margin = default)
    {
        _block = block;
        _lineEnds = codec.LineEnds;
        _picks = picks;
        _margin = margin;
    }

    /// <summary>Without a margin, the last pick may be empty, so that the bytes before it are given too.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryNext(out ReadOnlySpan<byte> passedOver, out Block picked)
    {
        ReadOnlySpan<byte> data = _block.Bytes;
        int from = _position;
        int start = from;
        if (_picks.AreAll)
        {
            _position = data.Length;
        }
        else if (from == 0 && _margin.Bytes > 0)
        {
            _position = MarginAfter(0);
        }
        else
        {
            int line = _picks.NextLine(data, _searched);
            _lineEnds.EndOfLine(data, line, out int next);

            // A find within the last margin moves that margin on whole, which keeps dense finds linear.
            _searched = Math.Max(next, from);
            start = MarginBefore(Math.Max(line, from), floor: from);
            _position = MarginAfter(_searched);
        }

        passedOver = data[from..start];
        picked = new Block(_block.Kind, data[start.._position], _block.Offset + start);
        bool hasNext = !_isDone;
        _isDone = _position == data.Length;
        return hasNext;
    }

    private readonly int MarginAfter(int lineStart)
    {
        if (_margin.Bytes == 0)
        {
            return lineStart;
        }

        ReadOnlySpan<byte> data = _block.Bytes;
        int end = lineStart + Math.Min(_margin.Bytes, data.Length - lineStart);
        for (long line = 0; line <= _margin.Lines && end < data.Length; line++)
        {
            _lineEnds.EndOfLine(data, end, out end);
        }

        return end;
    }

    private readonly int MarginBefore(int lineStart, int floor)
    {
        if (_margin.Bytes == 0)
        {
            return lineStart;
        }

        ReadOnlySpan<byte> before = _block.Bytes[floor..lineStart];
        int start = Math.Max(0, _lineEnds.RoundDown(before.Length) - _margin.Bytes);
        for (long line = 0; line <= _margin.Lines && start > 0; line++)
        {
            start = _lineEnds.StartOfLastLine(before[..start]);
        }

        return floor + start;
    }
}
