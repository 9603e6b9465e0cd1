using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Hands what a construction does to delegates.</summary>
internal readonly struct TableWatcher : ITableObserver
{
    public Action<int, int, bool>? OnCompared { get; init; }

    public Action<int, int>? OnWrote { get; init; }

    public Action<int, int, int>? OnCopied { get; init; }

    public bool Compared(int index, int earlierIndex, bool isEqual)
    {
        OnCompared?.Invoke(index, earlierIndex, isEqual);
        return isEqual;
    }

    public void Wrote(int index, int value) => OnWrote?.Invoke(index, value);

    public void Copied(int index, int source, int count) => OnCopied?.Invoke(index, source, count);
}
