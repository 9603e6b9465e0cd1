namespace StringMatch.Engine.Matching.Classic;

/// <summary>The hash of a window that slides over a text.</summary>
internal interface IWindowHash<TValue>
{
    TValue Of(ReadOnlySpan<char> window);

    /// <summary>
    /// The hash of <paramref name="window"/>, from that of the window one place earlier, which began with
    /// <paramref name="dropped"/>.
    /// </summary>
    TValue Roll(TValue previous, char dropped, ReadOnlySpan<char> window);
}
