namespace StringMatch.Engine.Formats;

/// <summary>Stops a small file that decompresses without end. All the members of one file, at any depth, share it.</summary>
internal sealed class DecompressionBudget(Func<long> storedSize, Limits limits, CancellationToken cancellation)
{
    private long _spent;

    public bool IsExhausted { get; private set; }

    public void Spend(int bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        _spent += bytes;
        IsExhausted = _spent > limits.DecompressedSize && _spent / Limits.DecompressionRatio > storedSize();
        if (IsExhausted)
        {
            throw new StringMatchException(
                ErrorId.DecompressedTooLarge,
                "It passes the limit on decompressed size: over both 1 GiB and 1,000 times its size on disk. If you trust it, unpack it first.");
        }
    }
}
