namespace StringMatch.Formats.Archives;

/// <summary>The bytes of a decoder that makes a block at a time.</summary>
internal abstract class BlockSource : ByteSource
{
    private IEnumerator<ReadOnlyMemory<byte>>? _blocks;
    private ReadOnlyMemory<byte> _unread;

    public override int Read(byte[] buffer, int offset, int count)
    {
        _blocks ??= Blocks().GetEnumerator();
        while (_unread.IsEmpty && _blocks.MoveNext())
        {
            _unread = _blocks.Current;
        }

        count = Math.Min(count, _unread.Length);
        _unread.Span[..count].CopyTo(buffer.AsSpan(offset));
        _unread = _unread[count..];
        return count;
    }

    /// <summary>Each block is read to its end before the next is asked for.</summary>
    protected abstract IEnumerable<ReadOnlyMemory<byte>> Blocks();

    protected override void Dispose(bool disposing)
    {
        _blocks?.Dispose();
        base.Dispose(disposing);
    }
}
