namespace StringMatch.Engine.Searching;

/// <summary>Counts of occurrences and of the lines that hold them.</summary>
internal sealed class Tally
{
    public long Count { get; private set; }

    public long LineCount { get; private set; }

    /// <summary>By the index of the pattern, for those that occurred.</summary>
    public Dictionary<int, Tally>? ByPattern { get; private set; }

    public Tally For(int pattern)
    {
        ByPattern ??= [];
        if (!ByPattern.TryGetValue(pattern, out Tally? tally))
        {
            tally = new Tally();
            ByPattern.Add(pattern, tally);
        }

        return tally;
    }

    public void AddLine(long count)
    {
        Count += count;
        LineCount += count > 0 ? 1 : 0;
    }

    public void Add(Tally other)
    {
        Count += other.Count;
        LineCount += other.LineCount;
        foreach (KeyValuePair<int, Tally> pattern in other.ByPattern ?? Enumerable.Empty<KeyValuePair<int, Tally>>())
        {
            For(pattern.Key).Add(pattern.Value);
        }
    }
}
