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
}
