namespace StringMatch.Formats.Archives;

/// <summary>The first bytes of a decoder that does not know where its data ends.</summary>
internal sealed class Prefix(Stream whole, long length) : ByteSource
{
    private long _unread = length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = _unread == 0 ? 0 : whole.Read(buffer, offset, (int)Math.Min(count, _unread));
        _unread -= read;
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        whole.Dispose();
        base.Dispose(disposing);
    }
}
