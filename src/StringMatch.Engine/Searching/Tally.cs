namespace StringMatch.Engine.Searching;

/// <summary>Counts of occurrences and of the lines that hold them.</summary>
internal sealed class Tally
{
    public long Count { get; private set; }

    public long LineCount { get; private set; }

    /// <summary>By the index of the pattern, for those that occurred.</summary>
    public Dictionary<int, Tally>? ByPattern { get; private set; }

    /// <summary>By the slot of time, for those with a hit.</summary>
    public Dictionary<long, Tally>? BySlot { get; private set; }

    /// <summary>How many counts it holds besides its own.</summary>
    public int PartCount => (ByPattern?.Count ?? 0) + (BySlot?.Count ?? 0);

    public Tally At(long slot)
    {
        BySlot ??= [];
        if (!BySlot.TryGetValue(slot, out Tally? tally))
        {
            tally = new Tally();
            BySlot.Add(slot, tally);
        }

        return tally;
    }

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

        foreach (KeyValuePair<long, Tally> slot in other.BySlot ?? Enumerable.Empty<KeyValuePair<long, Tally>>())
        {
            At(slot.Key).Add(slot.Value);
        }
    }
}
