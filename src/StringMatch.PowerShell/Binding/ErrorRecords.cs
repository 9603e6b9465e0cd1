using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>Turns the engine's errors into PowerShell's.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord For(StringMatchException error) =>
        new(new ArgumentException(VisibleText.Of(error.Message), error.InnerException), error.Id.ToString(), CategoryOf(error.Id, ErrorCategory.InvalidArgument), null);

    public static ErrorRecord For(Notice notice)
    {
        string message = VisibleText.Of(notice.Message);
        Exception exception = notice.Id switch
        {
            ErrorId.PathNotFound => new ItemNotFoundException(message, notice.Cause),
            ErrorId.AccessDenied => new UnauthorizedAccessException(message, notice.Cause),
            _ => new IOException(message, notice.Cause),
        };
        return new ErrorRecord(exception, notice.Id.ToString(), CategoryOf(notice.Id, ErrorCategory.InvalidData), notice.Path);
    }

    private static ErrorCategory CategoryOf(ErrorId id, ErrorCategory otherwise) => id switch
    {
        ErrorId.PathNotFound or ErrorId.PropertyNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.AccessDenied or ErrorId.ReadOnlyFile => ErrorCategory.PermissionDenied,
        ErrorId.WriteFailed => ErrorCategory.WriteError,
        ErrorId.FileChanged => ErrorCategory.ResourceBusy,
        ErrorId.HardLinkedFile => ErrorCategory.InvalidOperation,
        ErrorId.PieceTooLong => ErrorCategory.LimitsExceeded,
        ErrorId.ReadFailed => ErrorCategory.ReadError,
        ErrorId.NotFileSystemPath or ErrorId.UnsupportedInput => ErrorCategory.InvalidArgument,
        ErrorId.PatternTooLong or ErrorId.TooManyPatterns or ErrorId.ArchiveTooDeep or ErrorId.DecompressedTooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.DfaTooLarge => ErrorCategory.LimitsExceeded,
        _ => otherwise,
    };
}
