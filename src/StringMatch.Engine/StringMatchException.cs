namespace StringMatch.Engine;

/// <summary>A fault in the patterns, options or data that the user gave, with a message for that user.</summary>
internal sealed class StringMatchException(ErrorId id, string message, Exception? cause = null)
    : ArgumentException(message, cause)
{
    public ErrorId Id { get; } = id;
}
