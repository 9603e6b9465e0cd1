namespace StringMatch.Benchmarks;

/// <summary>Many As and then one B, with no line end and no way to seek.</summary>
public sealed class LetterStream(long length) : MemoryStream
{
    private long _left = length + 1;

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = (int)Math.Min(count, _left);
        buffer.AsSpan(offset, count).Fill((byte)'A');
        _left -= count;
        if (count > 0 && _left == 0)
        {
            buffer[offset + count - 1] = (byte)'B';
        }

        return count;
    }
}
