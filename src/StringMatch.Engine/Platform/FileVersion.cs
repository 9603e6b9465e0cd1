using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>
/// One file with one content. It differs after a write, and for a new file that was given a deleted one's identity.
/// </summary>
internal readonly record struct FileVersion(FileIdentity Identity, long Generation, long LastWrite, long Length)
{
    public static FileVersion Of(string path)
    {
        using SafeHandle file = Posix.IsPresent ? Posix.OpenToRead(path) : WindowsFile.OpenToAsk(path);
        return Of(file, FileStatus.Of(file, path));
    }

    public static FileVersion Of(SafeHandle file, FileStatus status)
    {
        // Linux reuses an inode at once, sooner than its clock ticks. NTFS counts reuses in the id itself.
        long generation = Posix.IsLinux ? PosixStatus.GenerationOf(file) : 0;
        return new FileVersion(status.Identity, generation, status.LastWrite, status.Length);
    }
}
