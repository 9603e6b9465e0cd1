using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>The bytes of a file between two positions, however much is written to it meanwhile.</summary>
internal sealed class FilePart(OpenFile file, long position, long end) : ByteSource
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        int wanted = (int)Math.Min(count, end - position);
        int read = wanted > 0 ? file.Read(buffer, offset, wanted, position) : 0;
        position += read;
        return read;
    }
}
