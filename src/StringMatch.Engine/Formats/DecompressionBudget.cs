using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>Stops a small file that decompresses without end. All its members, at any depth, share it.</summary>
internal sealed class DecompressionBudget(Func<long> storedSize, Limits limits, CancellationToken cancellation)
{
    private long _spent;

    public bool IsExhausted { get; private set; }

    public CancellationToken Cancellation => cancellation;

    /// <summary>The same bytes, each paid for as it is read. Disposing of them closes the content.</summary>
    public ByteSource Meter(ByteSource content) => new MeteredSource(content, this);

    public void Spend(int bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        long spent = Interlocked.Add(ref _spent, bytes);
        if (spent > limits.DecompressedSize && spent / Limits.DecompressionRatio > storedSize())
        {
            IsExhausted = true;
            throw new StringMatchException(
                ErrorId.DecompressedTooLarge,
                "It passes the limit on decompressed size: over both 1 GiB and 1,000 times its size on disk. "
                + "If you trust it, unpack it first.");
        }
    }

    private sealed class MeteredSource(ByteSource content, DecompressionBudget budget) : ByteSource
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = content.Read(buffer, offset, count);
            budget.Spend(read);
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            base.Dispose(disposing);
        }
    }
}
