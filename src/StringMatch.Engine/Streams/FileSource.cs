using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Streams;

/// <summary>One reader's place in an <see cref="OpenFile"/>.</summary>
internal sealed class FileSource(OpenFile file, long position = 0) : SeekableSource(position)
{
    private long? _length;

    /// <summary>As it was when first asked for. A zip file's reader asks for each member.</summary>
    public override long Length => _length ??= file.Status.Length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = file.Read(buffer, offset, count, Position);
        Position += count;
        return count;
    }
}
