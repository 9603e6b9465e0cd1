namespace StringMatch;

/// <summary>What one algorithm spent on a search.</summary>
public sealed class AlgorithmCost
{
    internal AlgorithmCost(
        SearchAlgorithm algorithm,
        long count,
        long comparisons,
        TimeSpan preparationTime,
        TimeSpan searchTime,
        double relativeComparisons)
    {
        Algorithm = algorithm;
        Count = count;
        Comparisons = comparisons;
        RelativeComparisons = relativeComparisons;
        PreparationTime = preparationTime;
        SearchTime = searchTime;
    }

    /// <summary>The algorithm that was measured.</summary>
    public SearchAlgorithm Algorithm { get; }

    /// <summary>Occurrences.</summary>
    public long Count { get; }

    /// <summary>Of characters and of hashes; for the automaton, characters read.</summary>
    public long Comparisons { get; }

    /// <summary>The time taken to build its tables.</summary>
    public TimeSpan PreparationTime { get; }

    /// <summary>The time taken to search, without reading, decoding, case folding or counting.</summary>
    public TimeSpan SearchTime { get; }

    /// <summary>From 0 to 1, where 1 is the most that any of the algorithms made.</summary>
    public double RelativeComparisons { get; }
}
