using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>A sparse file with zeros in its holes, so that lines and offsets are those of the file itself.</summary>
/// <param name="pieces">The stored bytes, end to end.</param>
/// <param name="map">The offset and then the length of each piece.</param>
/// <param name="length">Of the whole file.</param>
internal sealed class SparseContent(ByteSource pieces, List<long> map, long length) : ByteSource
{
    private long _position;
    private int _next;

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_next + 1 < map.Count && _position >= map[_next] + map[_next + 1])
        {
            _next += 2;
        }

        bool hasPiece = _next + 1 < map.Count;
        long holeEnd = hasPiece ? map[_next] : length;
        if (_position < holeEnd)
        {
            count = (int)Math.Min(count, holeEnd - _position);
            Array.Clear(buffer, offset, count);
            _position += count;
            return count;
        }

        // After the last piece this asks for a byte that must not be there.
        long wanted = hasPiece ? map[_next] + map[_next + 1] - _position : 1;
        int read = pieces.Read(buffer, offset, (int)Math.Min(count, wanted));
        if (hasPiece != (read > 0))
        {
            throw ArchiveErrors.Damaged();
        }

        _position += read;
        return read;
    }
}
