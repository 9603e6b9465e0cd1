using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Splits a block into lines that may hold an occurrence, and the bytes between them, which need only be copied.
/// </summary>
internal ref struct LinePicker
{
    private readonly Block _block;
    private readonly LineEnds _lineEnds;
    private readonly StoredTextFilter? _filter;
    private readonly int[] _cursors;
    private int _position;
    private bool _isDone;

    /// <summary>Without a filter, the whole block is picked.</summary>
    public LinePicker(Block block, TextCodec codec, StoredTextFilter? filter)
    {
        _block = block;
        _lineEnds = codec.LineEnds;
        _filter = block.Kind == BlockKind.Lines && filter?.AppliesTo(block.Bytes) == true ? filter : null;
        _cursors = new int[_filter?.Passes ?? 0];
    }

    /// <summary>The last line that is picked may be empty, so that the bytes before it are given too.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryNext(out ReadOnlySpan<byte> passedOver, out Block picked)
    {
        ReadOnlySpan<byte> data = _block.Bytes;
        int from = _position;
        int start = _filter?.NextLine(data, from, _cursors) ?? from;
        _position = data.Length;
        if (_filter is not null)
        {
            _lineEnds.EndOfLine(data, start, out _position);
        }

        passedOver = data[from..start];
        picked = new Block(_block.Kind, data[start.._position], _block.Offset + start);
        bool hasNext = !_isDone;
        _isDone = _position == data.Length;
        return hasNext;
    }
}
