using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>Looks at a file without opening its data, which no lock prevents and no writer notices.</summary>
internal static class FileProbe
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>On Windows, a file that is open for reading is refused to a writer that does not share it.</summary>
    public static bool ReadersBlockWriters => !Posix.IsPresent;

    /// <summary>Whether a read failed only because another program is using the file.</summary>
    public static bool IsLock(Exception? error) => error is IOException { HResult: SharingViolation or LockViolation };

    /// <summary>Follows links.</summary>
    public static FileStatus StatusOf(string path)
    {
        if (Posix.IsPresent)
        {
            return PosixStatus.Of(path);
        }

        using SafeFileHandle file = WindowsFile.OpenToAsk(path);
        return WindowsFile.StatusOf(file);
    }
}
