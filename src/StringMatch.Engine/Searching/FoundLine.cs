namespace StringMatch.Engine.Searching;

/// <summary>A result, or a line of context.</summary>
/// <param name="Number">Its place in the text.</param>
/// <param name="Text">Read only as context.</param>
/// <param name="Match">Null for a line of context.</param>
internal readonly record struct FoundLine(long Number, string Text, LineMatch? Match)
{
    /// <summary>A result that is not one of the text's lines, and so has no context and is nobody's.</summary>
    public bool IsAside { get; init; }
}
