using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>Bytes that were read already, and then the rest of their source, which stays open.</summary>
internal sealed class Prefixed(byte[] prefix, Stream rest) : ByteSource
{
    private int _position;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_position == prefix.Length)
        {
            return rest.Read(buffer, offset, count);
        }

        count = Math.Min(count, prefix.Length - _position);
        prefix.AsSpan(_position, count).CopyTo(buffer.AsSpan(offset));
        _position += count;
        return count;
    }
}
