using System.Security;

namespace StringMatch.Engine;

internal enum Severity
{
    Verbose,
    Warning,
    Error,
}

/// <summary>Something to tell the user about one input. The work goes on.</summary>
internal sealed record Notice(
    Severity Severity, string Path, string Message, ErrorId Id = default, Exception? Cause = null)
{
    public static Notice Verbose(string path, string message) => new(Severity.Verbose, path, message);

    public static Notice Warning(string path, string message) => new(Severity.Warning, path, message);

    public static Notice Error(ErrorId id, string path, string message, Exception? cause = null) =>
        new(Severity.Error, path, message, id, cause);

    /// <summary>Whether an exception comes from the input, and not from a fault in this code.</summary>
    public static bool IsInputFailure(Exception error) => error
        is IOException or UnauthorizedAccessException or SecurityException or InvalidDataException
        or StringMatchException;

    /// <summary>The message names the member of an archive, and the path stays that of the file.</summary>
    public static Notice ReadFailure(Origin origin, Exception error) =>
        ReadFailure(origin.ToString(), error) with { Path = origin.Path };

    public static Notice ReadFailure(string path, Exception error) => error switch
    {
        StringMatchException known => Error(known.Id, path, $"Cannot read all of '{path}'. {known.Message}", error),
        FileNotFoundException or DirectoryNotFoundException =>
            Error(ErrorId.PathNotFound, path, $"Cannot find '{path}'.", error),
        UnauthorizedAccessException or SecurityException =>
            Error(ErrorId.AccessDenied, path, $"Cannot read '{path}': access is denied.", error),
        InvalidDataException => Error(
            ErrorId.DamagedArchive, path, $"Cannot read all of '{path}': the archive is damaged or cut short.", error),
        _ => Error(ErrorId.ReadFailed, path, $"Cannot read '{path}': {error.Message}", error),
    };
}
