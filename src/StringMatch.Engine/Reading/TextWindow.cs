using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Decoded text that slides over the blocks of a source, for work that crosses lines and blocks. It keeps the
/// stored bytes too, so that it can say where any character is. Positions count characters from the start.
/// </summary>
internal sealed class TextWindow(TextCodec codec, PageGuesser? pages = null)
{
    private readonly SlidingBuffer<char> _chars = new();
    private readonly SlidingBuffer<byte> _bytes = new();
    private readonly SlidingBuffer<Run> _runs = new();

    // The last place that was asked for: places mostly rise, so the next is near.
    private Run _cursor;

    public long Start => _chars.Start;

    public long End => _chars.End;

    public ReadOnlySpan<char> this[long start, long end] => _chars[start, end];

    public TextView View(long settled) => new(_chars[Start, End], Start, settled);

    [MethodImpl(Compilation.Hot)]
    public void Append(scoped in Block block)
    {
        ReadOnlySpan<byte> bytes = block.Bytes;
        bool isMixed = pages?.Survey(block) ?? (block.Kind == BlockKind.Lines && !codec.IsUniform(bytes));
        if (!bytes.IsEmpty && !isMixed)
        {
            Append(bytes, block.Offset, codec);
            return;
        }

        int start = 0;
        while (start < bytes.Length)
        {
            int end = codec.LineEnds.EndOfLine(bytes, start, out int next);
            ReadOnlySpan<byte> line = bytes[start..end];
            Append(bytes[start..next], block.Offset + start, pages?.ReadingOf(line) ?? codec.ReadingOf(line));
            start = next;
        }
    }

    /// <summary>Lets go of what lies before a position, or some of it.</summary>
    public void Release(long position)
    {
        if (!_runs.IsEmpty && position > Start)
        {
            long first = RunIndexAt(position);
            _runs.Release(first);
            _chars.Release(_runs[first].Position);
            _bytes.Release(_runs[first].Stored);
        }
    }

    public long ByteOffsetOf(long position) => Locate(position).Offset;

    /// <summary>The codec that read the character at a position.</summary>
    public TextCodec ReadingAt(long position) => _runs[RunIndexAt(position)].Reading;

    /// <summary>The bytes between two positions, as stored.</summary>
    public ReadOnlySpan<byte> BytesBetween(long start, long end) =>
        start == end ? default : _bytes[Locate(start).Stored, Locate(end).Stored];

    private void Append(ReadOnlySpan<byte> bytes, long offset, TextCodec reading)
    {
        var run = new Run(End, _bytes.End, offset, reading);
        _bytes.AddRange(bytes);
        int count = reading.Decode(bytes, _chars.Reserve(bytes.Length));
        _chars.Commit(count);
        _runs.Add(run with { IsEven = count * codec.LineEnds.UnitSize == bytes.Length, StoredEnd = _bytes.End });
    }

    [MethodImpl(Compilation.Hot)]
    private Run Locate(long position)
    {
        Run run = _runs[RunIndexAt(position)];
        bool isCursorInRun = _cursor.StoredEnd == run.StoredEnd && !run.Reading.HasShifts;
        if (isCursorInRun && _cursor.Position >= run.Position && _cursor.Position <= position)
        {
            run = _cursor;
        }

        int chars = (int)(position - run.Position);
        int bytes = run.IsEven
            ? chars * codec.LineEnds.UnitSize
            : run.Reading.ByteCountOf(_bytes[run.Stored, run.StoredEnd], ref chars);
        _cursor = run with
        {
            Position = run.Position + chars,
            Stored = run.Stored + bytes,
            Offset = run.Offset + bytes,
        };
        return _cursor;
    }

    private long RunIndexAt(long position)
    {
        long low = _runs.Start;
        long high = _runs.End - 1;
        while (low < high)
        {
            long middle = (low + high + 1) / 2;
            if (_runs[middle].Position <= position)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    /// <summary>Characters decoded together: their position, their place among the bytes, and their offset.</summary>
    private readonly record struct Run(long Position, long Stored, long Offset, TextCodec Reading)
    {
        public long StoredEnd { get; init; }

        /// <summary>Each character takes one code unit.</summary>
        public bool IsEven { get; init; }
    }
}
