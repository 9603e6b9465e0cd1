namespace StringMatch.Engine.Matching.Classic;

/// <summary>The observer of a real search.</summary>
internal readonly struct Unobserved : ISearchObserver
{
    public bool Compared(int shift, int patternIndex, bool isEqual) => isEqual;

    public bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
        where TValue : struct => isEqual;

    public void Read(int textIndex, int rowStart, int rowLength)
    {
    }
}
