using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>A range of a seekable stream. Several may be read in turns, and the stream stays open.</summary>
internal sealed class Slice(Stream whole, long start, long length, CancellationToken cancellation) : ByteSource
{
    private readonly long _end = start + length;
    private readonly long _wholeLength = whole.Length;
    private long _position = start;

    public override int Read(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_position >= _end || count == 0)
        {
            return 0;
        }

        if (_position < 0)
        {
            throw ArchiveErrors.Damaged();
        }

        if (_position >= _wholeLength)
        {
            throw ArchiveErrors.CutShort();
        }

        whole.Position = _position;
        int read = whole.Read(buffer, offset, (int)Math.Min(count, _end - _position));
        _position += read;
        return read;
    }
}
