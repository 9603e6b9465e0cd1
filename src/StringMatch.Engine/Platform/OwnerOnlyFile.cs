using System.Runtime.InteropServices;
using System.Security.AccessControl;
using System.Security.Principal;

namespace StringMatch.Engine.Platform;

/// <summary>A new file that only its user can read. Nothing that has its name already is opened or followed.</summary>
internal sealed class OwnerOnlyFile : IAppendedFile
{
    private const int NoBuffer = 1;
    private const int OwnerReadsAndWrites = 0b110_000_000;

    private readonly FileStream _file;

    public OwnerOnlyFile(string path)
    {
        _file = Posix.IsPresent ? CreateOnPosix(path) : CreateOnWindows(WindowsPath.Exact(path));
        if (Posix.IsPresent)
        {
            FlushName(path);
        }
    }

    public void Write(byte[] buffer, int count) => _file.Write(buffer, 0, count);

    public void FlushToDisk() => _file.Flush(flushToDisk: true);

    public void Dispose() => _file.Dispose();

    private static FileStream CreateOnPosix(string path)
    {
#if NET
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.None,
            BufferSize = NoBuffer,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = (UnixFileMode)OwnerReadsAndWrites;
        }

        return new FileStream(path, options);
#else
        // Mono cannot create a file with a mode.
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, NoBuffer);
        Posix.Check(fchmod(Posix.DescriptorOf(file.SafeFileHandle), OwnerReadsAndWrites), path);
        return file;
#endif
    }

    private static FileStream CreateOnWindows(string path)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            throw new PlatformNotSupportedException();
        }
#endif

        using var identity = WindowsIdentity.GetCurrent();
        var security = new FileSecurity();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        security.AddAccessRule(
            new FileSystemAccessRule(identity.User!, FileSystemRights.FullControl, AccessControlType.Allow));

        const FileSystemRights Rights = FileSystemRights.Write | FileSystemRights.ReadAttributes;
#if NET
        return new FileInfo(path).Create(FileMode.CreateNew, Rights, FileShare.None, NoBuffer, default, security);
#else
        return new FileStream(path, FileMode.CreateNew, Rights, FileShare.None, NoBuffer, default, security);
#endif
    }

    /// <summary>A file's name belongs to its folder, and flushing the file need not put it on the disk.</summary>
    private static void FlushName(string path)
    {
        try
        {
            using Descriptor folder = Posix.OpenToRead(Path.GetDirectoryName(path)!);
            _ = fsync(Posix.DescriptorOf(folder));
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // A folder may be open to writing and not to reading.
        }
    }

    [DllImport("libc")]
    private static extern int fsync(int descriptor);

#if !NET
    [DllImport("libc", SetLastError = true)]
    private static extern int fchmod(int descriptor, uint mode);
#endif
}
