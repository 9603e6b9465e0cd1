namespace StringMatch.Formats.Archives;

/// <summary>Hands packed bytes to a package's decoder, and stops it when the work is cancelled.</summary>
internal sealed class Feed(InputBuffer packed, CancellationToken cancellation) : ByteSource
{
    /// <summary>The decoder knows where its data ends, and would make up bytes that it asks for in vain.</summary>
    public bool IsEndACut { get; init; }

    /// <summary>The decoder has been given all that there is.</summary>
    public bool IsDrained => !packed.TryFill(1);

    public override int Read(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsEndACut && count > 0)
        {
            packed.Peek(1);
        }

        return packed.Read(buffer, offset, count);
    }

    public override int ReadByte()
    {
        if (packed.Count == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!IsEndACut && IsDrained)
            {
                packed.ThrowIfFailed();
                return -1;
            }
        }

        return packed.Take(1)[0];
    }
}
