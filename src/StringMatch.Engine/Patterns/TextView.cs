namespace StringMatch.Engine.Patterns;

/// <summary>
/// The part of a text that is at hand. Every occurrence that starts before <see cref="Settled"/> lies
/// within it, and so do the characters that word boundaries look at.
/// </summary>
internal readonly ref struct TextView(ReadOnlySpan<char> chars, long start = 0, long settled = long.MaxValue)
{
    public readonly ReadOnlySpan<char> Chars = chars;
    public readonly long Start = start;
    public readonly long Settled = settled;

    public long End => Start + Chars.Length;

    /// <summary>How far the text is settled, where <see cref="Until"/> asks for less than that.</summary>
    public long Complete { get; private init; } = settled;

    /// <summary>The same text, for the occurrences that start before a position.</summary>
    public TextView Until(long position) => new(Chars, Start, Math.Min(Settled, position)) { Complete = Complete };
}
