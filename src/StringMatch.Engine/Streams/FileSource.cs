using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>One reader's place in an <see cref="OpenFile"/>.</summary>
internal sealed class FileSource(OpenFile file, long position = 0) : SeekableSource(position)
{
    public override long Length => file.Status.Length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = file.Read(buffer, offset, count, Position);
        Position += count;
        return count;
    }
}
