using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Logs;

/// <summary>Reads part of a text in blocks that each start a line. Of a very long line it gives the start.</summary>
internal sealed class LineStarts : IDisposable
{
    // Most questions are answered within a few lines, and a time is near the start of its line.
    private static readonly Limits Peeking = new() { BlockSize = 16 * 1024, LineLength = Limits.MiB };

    private readonly InputBuffer _buffer;
    private readonly BlockReader _reader;
    private bool _isInLongLine;

    /// <summary>The source stands at the start.</summary>
    public LineStarts(ByteSource source, TextCodec codec, long start, long end)
    {
        _buffer = new InputBuffer(source, Peeking, start);
        _reader = new BlockReader(_buffer, codec, Peeking, end);
    }

    public void SkipLine() => _reader.SkipLine();

    public Block Read(CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            Block block = _reader.Read();
            bool startsLine = !_isInLongLine;
            _isInLongLine = block.Kind == BlockKind.Fragment;
            if (startsLine)
            {
                return block;
            }
        }
    }

    public void ThrowIfFailed() => _buffer.ThrowIfFailed();

    public void Dispose() => _buffer.Dispose();
}
