namespace StringMatch.Engine.Matching.Classic;

/// <summary>
/// Watches a search loop. Observers are structs, so the runtime compiles the loop once for each, and
/// <see cref="Unobserved"/> leaves no trace in it. Positions count from the start of the piece being scanned.
/// </summary>
internal interface ISearchObserver
{
    /// <summary>
    /// A character of the pattern was compared with the one above it. Gives <paramref name="isEqual"/> back.
    /// </summary>
    bool Compared(int shift, int patternIndex, bool isEqual);

    /// <summary>A window's hash was compared with the pattern's. Gives <paramref name="isEqual"/> back.</summary>
    bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
        where TValue : struct;

    /// <summary>
    /// An automaton read a character, and is now in state <paramref name="rowStart"/> /
    /// <paramref name="rowLength"/>.
    /// </summary>
    void Read(int textIndex, int rowStart, int rowLength);
}
