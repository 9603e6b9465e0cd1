namespace StringMatch.Engine.Platform;

/// <summary>Bytes that are read once, forwards.</summary>
internal abstract class ByteSource : Stream
{
    /// <summary>False while a live source has nothing to give, so that a read would wait.</summary>
    public virtual bool IsReady => true;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Flush()
    {
    }
}
