namespace StringMatch.Engine.Matching;

/// <summary>Finds every occurrence of its terms, character for character. Immutable, so threads share it.</summary>
internal abstract class Matcher
{
    /// <summary>
    /// How many characters of the previous piece of a text must be repeated at the start of the next.
    /// Zero for a matcher that carries its state instead.
    /// </summary>
    public abstract int Lookback { get; }

    /// <summary>Searches the next piece of a text. <paramref name="state"/> is zero at the start of the text.</summary>
    public abstract void Scan(ReadOnlySpan<char> text, ref int state, MatchSink found);
}
