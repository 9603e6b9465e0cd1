namespace StringMatch.Engine.Tests.Support;

/// <summary>A stream that cannot seek: one byte many times over, then a tail.</summary>
internal sealed class RepeatingStream(byte filler, long repeats, string tail = "") : ByteSource
{
    private readonly MemoryStream _tail = new(Encoding.UTF8.GetBytes(tail));

    public long BytesRead { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int length = (int)Math.Min(count, Math.Max(0, repeats - BytesRead));
        buffer.AsSpan(offset, length).Fill(filler);
        length = length > 0 ? length : _tail.Read(buffer, offset, count);
        BytesRead += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        _tail.Dispose();
        base.Dispose(disposing);
    }
}
