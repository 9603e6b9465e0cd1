namespace StringMatch.Engine.Matching.Classic;

/// <summary>Watches a table being built, as <see cref="ISearchObserver"/> watches a search.</summary>
internal interface ITableObserver
{
    /// <summary>Two characters of the pattern were compared. Gives <paramref name="isEqual"/> back.</summary>
    bool Compared(int index, int earlierIndex, bool isEqual);

    /// <summary>An entry has got a value.</summary>
    void Wrote(int index, int value);

    /// <summary>What is known of an earlier entry was taken over for <paramref name="count"/> places.</summary>
    void Copied(int index, int source, int count);
}
