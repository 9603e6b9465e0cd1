using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>One reader's place in an <see cref="OpenFile"/>.</summary>
internal sealed class FileSource(OpenFile file, long position = 0) : ByteSource
{
    public override bool CanSeek => true;

    public override long Length => file.Status.Length;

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

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = file.Read(buffer, offset, count, Position);
        Position += count;
        return count;
    }
}
