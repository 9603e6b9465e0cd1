namespace StringMatch.Engine.Searching;

/// <summary>A result, or a line of context.</summary>
/// <param name="Number">Its place in the text.</param>
/// <param name="Text">Read only as context.</param>
/// <param name="Match">Null for a line of context.</param>
internal readonly record struct FoundLine(long Number, string Text, LineMatch? Match);
