namespace StringMatch.Engine.Platform;

/// <summary>
/// What differs between systems in naming and finding files. A name means itself here, even one that Windows
/// would trim or take for a device.
/// </summary>
internal static class FileSystem
{
    /// <summary>How the system's usual file system compares paths: with case on Linux, and without elsewhere.</summary>
    public static StringComparison PathComparison =>
        Posix.IsLinux ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether anything has this path. It opens no pipe, whose server would take that for a client.</summary>
    public static bool Exists(string path) => IsDevicePath(path) || File.Exists(Exact(path)) || IsFolder(path);

    public static bool IsFolder(string path) => !IsDevicePath(path) && Directory.Exists(Exact(path));

    /// <summary>
    /// What a user means by a path. On Windows <c>a.txt.</c> is the file of just that name if there is one, and
    /// otherwise <c>a.txt</c>, as it is for other programs.
    /// </summary>
    public static string Interpret(string path)
    {
        bool isUnambiguous = Exact(path) == path;
        return isUnambiguous || Exists(path) ? path : Path.GetFullPath(path);
    }

    /// <summary>The kind and the length of what a path leads to, found without opening it.</summary>
    public static FileStatus Describe(string path)
    {
        if (Posix.IsPresent)
        {
            return PosixStatus.Of(path);
        }

        if (IsDevicePath(path))
        {
            return new FileStatus(FileKind.Special, Length: 0, LastWrite: 0);
        }

        if (IsFolder(path))
        {
            return new FileStatus(FileKind.Folder, Length: 0, LastWrite: 0);
        }

        return new FileStatus(FileKind.Regular, new FileInfo(Exact(path)).Length, LastWrite: 0);
    }

    /// <summary>The same for a file that was listed. On Windows the listing has said it all.</summary>
    public static FileStatus Describe(FolderEntry file) =>
        Posix.IsPresent ? PosixStatus.Of(file.Path) : new FileStatus(FileKind.Regular, file.Length, LastWrite: 0);

    public static bool IsReadOnly(string path, FileStatus status) =>
        Posix.IsPresent ? !PosixMetadata.IsWritable(path, status) : new FileInfo(Exact(path)).IsReadOnly;

    /// <summary>The spelling of a path that the framework passes on unchanged.</summary>
    public static string Exact(string path) => Posix.IsPresent ? path : WindowsPath.Exact(path);

    /// <summary>Whether an exception is about a path. .NET Framework refuses some names as bad arguments.</summary>
    public static bool IsPathFailure(Exception error) =>
        Notice.IsInputFailure(error) || error is ArgumentException or NotSupportedException;

    private static bool IsDevicePath(string path) => !Posix.IsPresent && WindowsPath.IsDevice(path);
}
