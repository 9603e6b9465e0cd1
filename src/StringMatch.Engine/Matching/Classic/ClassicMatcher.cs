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

    /// <summary>Where the next piece starts in this one, for a matcher that looks back.</summary>
    protected int StartOfNextPiece(ReadOnlySpan<char> text) => Math.Max(0, text.Length - Lookback);
}
