namespace StringMatch.Engine;

/// <summary>A fault in the patterns, options or data that the user gave, with a message for that user.</summary>
internal sealed class StringMatchException(ErrorId id, string message, Exception? cause = null)
    : ArgumentException(message, cause)
{
    public ErrorId Id { get; } = id;

    /// <summary>Adds the system's reason to a message that says what could not be written.</summary>
    public static StringMatchException ForWriting(string message, Exception cause)
    {
        bool hasNoFolder = cause is FileNotFoundException or DirectoryNotFoundException;
        string reason = hasNoFolder ? "Its folder does not exist." : cause.Message;
        ErrorId id = cause is UnauthorizedAccessException ? ErrorId.AccessDenied : ErrorId.WriteFailed;
        return new StringMatchException(id, $"{message} {reason}", cause);
    }
}
