namespace StringMatch.Engine.Matching.Classic;

/// <summary>The observer of a real search, and of its preparation.</summary>
internal readonly struct Unobserved : ISearchObserver, ITableObserver
{
    public bool Compared(int shift, int patternIndex, bool isEqual) => isEqual;

    public bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
        where TValue : struct => isEqual;

    public void Read(int textIndex, int rowStart, int rowLength)
    {
    }

    bool ITableObserver.Compared(int index, int earlierIndex, bool isEqual) => isEqual;

    public void Wrote(int index, int value)
    {
    }

    public void Copied(int index, int source, int count)
    {
    }
}
