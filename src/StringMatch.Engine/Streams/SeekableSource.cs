using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>One reader's place in bytes that others may be reading too.</summary>
internal abstract class SeekableSource(long position) : ByteSource
{
    public override bool CanSeek => true;

    public override long Position { get; set; } = position;

    public override long Seek(long offset, SeekOrigin origin)
    {
        long target = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.End => Length + offset,
            _ => Position + offset,
        };
        if (target < 0)
        {
            throw new IOException("Cannot seek before the start of the file.");
        }

        Position = target;
        return target;
    }
}
