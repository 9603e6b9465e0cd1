namespace StringMatch.Engine.Matching.Classic;

/// <summary>A textbook algorithm for one pattern, whose search loop can be watched.</summary>
internal abstract class ClassicMatcher : Matcher
{
    /// <summary>
    /// The one search loop. Each matcher calls its own from the plain <c>Scan</c>, because a virtual call of
    /// a generic method would cost more than searching a short line.
    /// </summary>
    public abstract void Scan<TObserver>(ReadOnlySpan<char> text, ref int state, MatchSink found, TObserver observer)
        where TObserver : struct, ISearchObserver;

    /// <summary>
    /// What a loop that can take m × n steps must poll. A matcher may outlive the command that prepared it,
    /// so that command's cancellation ends the scans under way and spares those that start later.
    /// </summary>
    protected static CancellationToken ForOneScan(CancellationToken cancellation) => cancellation.IsCancellationRequested ? default : cancellation;

    /// <summary>Where the next piece starts in this one, for a matcher that looks back.</summary>
    protected int StartOfNextPiece(ReadOnlySpan<char> text) => Math.Max(0, text.Length - Lookback);
}
