namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// A file that the parent has open, as the worker reads it. The parent sends blocks, not a path, as the file may lie
/// in an archive or come from a pipe.
/// </summary>
internal sealed class RemoteFile : SeekableSource
{
    private const int BlocksKept = 64;

    private readonly (long Start, byte[]? Bytes)[] _blocks = new (long, byte[]?)[BlocksKept];
    private readonly Func<long, byte[]> _fetch;

    public RemoteFile(long length, byte[] firstBlock, Func<long, byte[]> fetch)
        : base(position: 0)
    {
        Length = length;
        _blocks[0] = (0, firstBlock);
        _fetch = fetch;
    }

    public override long Length { get; }

    public override int ReadByte()
    {
        ReadOnlySpan<byte> rest = RestOfBlock();
        if (rest.IsEmpty)
        {
            return -1;
        }

        Position++;
        return rest[0];
    }

    /// <summary>Fills the buffer, as a file does. Some packages count on that.</summary>
    public override int Read(byte[] buffer, int offset, int count)
    {
        int done = 0;
        while (done < count && RestOfBlock() is { IsEmpty: false } rest)
        {
            int length = Math.Min(count - done, rest.Length);
            rest[..length].CopyTo(buffer.AsSpan(offset + done));
            Position += length;
            done += length;
        }

        return done;
    }

    private ReadOnlySpan<byte> RestOfBlock()
    {
        if (Position < 0 || Position >= Length)
        {
            return default;
        }

        int within = (int)(Position % Message.BlockSize);
        long start = Position - within;
        ref (long Start, byte[]? Bytes) block = ref _blocks[start / Message.BlockSize % BlocksKept];
        if (block.Bytes is null || block.Start != start)
        {
            block = (start, _fetch(start));
        }

        return block.Bytes.AsSpan(Math.Min(within, block.Bytes.Length));
    }
}
