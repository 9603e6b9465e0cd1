namespace StringMatch.Engine.Matching;

/// <summary>Receives what a <see cref="Matcher"/> finds.</summary>
internal abstract class MatchSink
{
    /// <summary>Of the terms that end at one place, only the longest and first is needed.</summary>
    public bool LongestOnly { get; protected set; }

    /// <summary>What a loop that can take m × n steps must poll.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// An occurrence ends just before <paramref name="end"/>. It may have started in an earlier piece.
    /// </summary>
    public abstract void Add(int end, int term = 0);
}
