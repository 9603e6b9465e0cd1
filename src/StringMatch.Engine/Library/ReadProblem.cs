using StringMatch.Engine;

namespace StringMatch;

/// <summary>Why a search may have missed hits in an input.</summary>
public sealed class ReadProblem
{
    internal ReadProblem(Notice notice)
    {
        Path = notice.Path;
        Message = notice.Message;
        ErrorId = notice.Severity == Severity.Error ? notice.Id.ToString() : null;
    }

    /// <summary>The full path of the file or folder, or <c>InputStream</c> for a stream.</summary>
    public string Path { get; }

    /// <summary>What went wrong, for a person to read.</summary>
    public string Message { get; }

    /// <summary>
    /// The stable id that the cmdlets give this error, such as <c>PathNotFound</c>.
    /// Null for a warning: the input was read, but perhaps not as the text that it is.
    /// </summary>
    public string? ErrorId { get; }

    /// <summary>The same as <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
