namespace StringMatch.Engine.Matching.Vectorized;

internal readonly record struct NeedleHit(int Start, Needle Needle);

/// <summary>
/// Gathers the occurrences that filters find, until comparing their candidates has used up a budget of eight-byte
/// steps.
/// </summary>
internal sealed class NeedleHits(long budget, CancellationToken cancellation)
{
    public List<NeedleHit> Found { get; } = [];

    /// <summary>The filters have stopped, and <see cref="Found"/> is not complete.</summary>
    public bool IsOverBudget => budget < 0;

    /// <summary>Pays for one candidate, and keeps it if it is a hit. False if the filter must stop.</summary>
    public bool TryAdd(Needle needle, int start, bool isHit)
    {
        cancellation.ThrowIfCancellationRequested();
        if (isHit)
        {
            Found.Add(new NeedleHit(start, needle));
        }

        budget -= 1 + (needle.Length >> 3);
        return !IsOverBudget;
    }
}
