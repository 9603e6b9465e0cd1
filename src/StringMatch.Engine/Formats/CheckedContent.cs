using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>A member's bytes, held at their end to the length and the CRC-32 that its archive records.</summary>
internal sealed class CheckedContent(Stream content, long length, uint? crc) : ByteSource
{
    private uint _crc;
    private long _length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = content.Read(buffer, offset, count);
        _crc = Crc32.Append(_crc, buffer.AsSpan(offset, read));
        _length += read;
        bool isAsRecorded = _length == length && _crc == (crc ?? _crc);
        if (read == 0 && !isAsRecorded)
        {
            throw ArchiveErrors.Damaged();
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        content.Dispose();
        base.Dispose(disposing);
    }
}
