namespace StringMatch.Engine.Searching;

/// <summary>Receives what a search finds, in input order. What the query gathers decides which is called.</summary>
internal sealed record SearchSink(Action<LineMatch>? WriteLine = null, Action<Origin, Tally>? WriteCounts = null)
{
    /// <summary>Where the lines of a query that keeps their ends go, when they need not become results first.</summary>
    public OutputFile? File { get; init; }
}
