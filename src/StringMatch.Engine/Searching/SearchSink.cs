namespace StringMatch.Engine.Searching;

/// <summary>Receives what a search finds, in the order of the input. A query calls one of the two, by what it gathers.</summary>
internal sealed record SearchSink(Action<LineMatch>? WriteLine = null, Action<Origin, Tally>? WriteCounts = null);
