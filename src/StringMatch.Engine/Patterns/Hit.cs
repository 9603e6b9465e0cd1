namespace StringMatch.Engine.Patterns;

/// <summary>An occurrence as the engine passes it around: no object and no string.</summary>
internal struct Hit(long start, int length, int pattern)
{
    /// <summary>In characters from the start of the text.</summary>
    public long Start = start;
    public int Length = length;

    /// <summary>An index into the matcher's patterns.</summary>
    public int Pattern = pattern;

    /// <summary>Dropped by <c>-NoOverlap</c>. It still shows that the text holds its pattern.</summary>
    public bool IsOverlapped;

    public readonly long End => Start + Length;
}
