namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>Skips quickly over bytes that hold none of its needles. Immutable, so threads share it.</summary>
internal abstract class NeedleFilter
{
    /// <summary>For <c>-Verbose</c>.</summary>
    public abstract string Description { get; }

    /// <summary>Whether <see cref="FindAll"/> adds its hits in order of start.</summary>
    public virtual bool FindsInOrder => false;

    /// <summary>
    /// Gives a position from <paramref name="from"/> on that is worth a closer look, or -1. No needle that
    /// starts at or after <paramref name="from"/> lies wholly before it. A filter that meets too many near
    /// misses gives up and names the position it reached, which keeps its time linear.
    /// </summary>
    public abstract int Find(ReadOnlySpan<byte> data, int from);

    /// <summary>Adds exactly the occurrences of the needles, unless the budget runs out.</summary>
    public abstract void FindAll(ReadOnlySpan<byte> data, NeedleHits hits);

    /// <summary>
    /// A near miss costs about what the exact matcher spends on eight bytes, so it takes over at that rate.
    /// </summary>
    protected static int MostNearMisses(int bytesScanned) => 16 + (bytesScanned >> 3);
}
