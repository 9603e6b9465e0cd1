using StringMatch.Engine.Reading;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>Goes through a text without searching it, to find where its last whole line ends.</summary>
internal sealed class LastLineFinder(StoredText text, InputBuffer buffer, Limits limits, IWorkHost host)
{
    private readonly LineEnds _lineEnds = text.Codec.LineEnds;
    private readonly BlockReader _reader = new(buffer, text.Codec, limits.ForStreaming());

    /// <summary>The start of the line that has been reached, counted from where the buffer was.</summary>
    public LinePosition Position { get; private set; } = new(buffer.Offset, 0);

    /// <summary>Counts the lines of the next block, and gives its bytes. They are empty only at the end.</summary>
    public ReadOnlySpan<byte> Step()
    {
        host.Cancellation.ThrowIfCancellationRequested();

        // The bytes count as progress when they are searched.
        host.Advance(text.Origin.Path, 0);
        Block block = _reader.Read();
        int last = _lineEnds.LastIndexIn(block.Bytes);
        if (last >= 0)
        {
            long lines = Position.Lines + _lineEnds.Count(block.Bytes, out _);
            Position = new LinePosition(block.Offset + last + _lineEnds.UnitSize, lines);
        }

        return block.Bytes;
    }

    public void CountToEnd()
    {
        while (!Step().IsEmpty)
        {
        }

        buffer.ThrowIfFailed();
    }
}
