using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>Turns the engine's errors into PowerShell's.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord For(StringMatchException error)
    {
        var exception = new ArgumentException(VisibleText.Of(error.Message), error.InnerException);
        ErrorCategory category = CategoryOf(error.Id, ErrorCategory.InvalidArgument);
        return new ErrorRecord(exception, error.Id.ToString(), category, targetObject: null);
    }

    public static ErrorRecord For(Notice notice)
    {
        string message = VisibleText.Of(notice.Message);
        Exception exception = notice.Id switch
        {
            ErrorId.PathNotFound => new ItemNotFoundException(message, notice.Cause),
            ErrorId.AccessDenied => new UnauthorizedAccessException(message, notice.Cause),
            _ => new IOException(message, notice.Cause),
        };
        ErrorCategory category = CategoryOf(notice.Id, ErrorCategory.InvalidData);
        return new ErrorRecord(exception, notice.Id.ToString(), category, notice.Path);
    }

    private static ErrorCategory CategoryOf(ErrorId id, ErrorCategory otherwise) => id switch
    {
        ErrorId.PathNotFound or ErrorId.PropertyNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.AccessDenied or ErrorId.ReadOnlyFile => ErrorCategory.PermissionDenied,
        ErrorId.WriteFailed => ErrorCategory.WriteError,
        ErrorId.NoMatch => ErrorCategory.ObjectNotFound,
        ErrorId.JournalExists or ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.FileChanged or ErrorId.BookmarkInUse => ErrorCategory.ResourceBusy,
        ErrorId.HardLinkedFile => ErrorCategory.InvalidOperation,
        ErrorId.ReadFailed => ErrorCategory.ReadError,
        ErrorId.NotFileSystemPath or ErrorId.UnsupportedInput => ErrorCategory.InvalidArgument,
        ErrorId.PatternTooLong or ErrorId.TooManyPatterns => ErrorCategory.LimitsExceeded,
        ErrorId.ArchiveTooDeep or ErrorId.DecompressedTooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.PieceTooLong or ErrorId.DfaTooLarge or ErrorId.DecoderTooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.UnsupportedCompression or ErrorId.SplitArchive => ErrorCategory.NotImplemented,
        ErrorId.UnsupportedDocument or ErrorId.BookmarkTooNew or ErrorId.JournalTooNew => ErrorCategory.NotImplemented,
        ErrorId.DamagedBookmark or ErrorId.DamagedJournal => ErrorCategory.InvalidData,
        ErrorId.TooManySteps or ErrorId.TooManyPeriods => ErrorCategory.LimitsExceeded,
        ErrorId.ReaderUnavailable => ErrorCategory.ResourceUnavailable,
        _ => otherwise,
    };
}
