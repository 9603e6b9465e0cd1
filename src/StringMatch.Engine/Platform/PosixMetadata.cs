using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>The calls on Linux and macOS that replace a file and keep what it is besides its content.</summary>
internal static class PosixMetadata
{
    private const int AnyWriteBit = 0b010_010_010;
    private const int WriteAccess = 2;
    private const int LargestAttribute = 64 * 1024;
    private const string AccessList = "system.posix_acl_access";

    /// <summary>The mode is checked as well, because root may write to anything.</summary>
    public static bool IsWritable(string path, FileStatus status) => (status.Mode & AnyWriteBit) != 0 && access(Posix.NameOf(path), WriteAccess) == 0;

    /// <summary>Creates a file that only its owner can read, named with six more characters after the stem.</summary>
    public static Descriptor CreatePrivate(string stem, out string path)
    {
        byte[] name = Posix.NameOf(stem + "XXXXXX");
        int descriptor = mkostemp(name, Posix.CloseOnExec);
        Posix.Check(descriptor, stem);
        path = Encoding.UTF8.GetString(name, 0, name.Length - 1);
        return new Descriptor(descriptor);
    }

    public static void Copy(SafeHandle original, FileStatus status, SafeHandle draft, string path)
    {
        int descriptor = Posix.DescriptorOf(draft);
        FileStatus created = FileStatus.Of(draft, path);
        if ((created.Owner != status.Owner || created.Group != status.Group) && fchown(descriptor, status.Owner, status.Group) < 0)
        {
            throw new UnauthorizedAccessException("Its owner and group could not be kept. Edit it as its owner, or as root.");
        }

        if (Posix.IsLinux)
        {
            CopyAttributes(Posix.DescriptorOf(original), descriptor, path);
        }

        // Last, as a change of owner clears the set-user-id bit.
        Posix.Check(fchmod(descriptor, (uint)status.Mode), path);
    }

    public static void FlushToDisk(SafeHandle file, string path) => Posix.Check(fsync(Posix.DescriptorOf(file)), path);

    /// <summary>Renames the draft over the target, which is never absent. The backup is the original file itself, under a second name.</summary>
    public static void Swap(string draft, string target, string? backup)
    {
        if (backup is not null && link(Posix.NameOf(target), Posix.NameOf(backup)) < 0)
        {
            // Not every file system has hard links. This too refuses to overwrite.
            File.Copy(target, backup, overwrite: false);
        }

        try
        {
            Posix.Check(rename(Posix.NameOf(draft), Posix.NameOf(target)), target);
        }
        catch when (backup is not null)
        {
            File.Delete(backup);
            throw;
        }
    }

    /// <summary>Extended attributes hold the access list and the SELinux label.</summary>
    private static void CopyAttributes(int from, int to, string path)
    {
        // The draft may have inherited an access list from its folder that the original does not have.
        _ = fremovexattr(to, Posix.NameOf(AccessList));
        if (flistxattr(from, null, 0) <= 0)
        {
            return;
        }

        byte[] buffer = new byte[LargestAttribute];
        string names = Encoding.UTF8.GetString(buffer, 0, (int)Math.Max(0L, flistxattr(from, buffer, buffer.Length)));
        foreach (string name in names.Split(['\0'], StringSplitOptions.RemoveEmptyEntries))
        {
            nint length = fgetxattr(from, Posix.NameOf(name), buffer, buffer.Length);
            int result = length < 0 ? -1 : fsetxattr(to, Posix.NameOf(name), buffer, length, 0);

            // The system sets the security attributes itself where a user may not.
            Posix.Check(name.StartsWith("security.", StringComparison.Ordinal) ? 0 : result, path);
        }
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int access(byte[] path, int mode);

    [DllImport("libc", SetLastError = true)]
    private static extern int mkostemp([In, Out] byte[] template, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int fchown(int descriptor, uint owner, uint group);

    [DllImport("libc", SetLastError = true)]
    private static extern int fchmod(int descriptor, uint mode);

    [DllImport("libc", SetLastError = true)]
    private static extern int fsync(int descriptor);

    [DllImport("libc", SetLastError = true)]
    private static extern int link(byte[] existing, byte[] added);

    [DllImport("libc", SetLastError = true)]
    private static extern int rename(byte[] from, byte[] to);

    [DllImport("libc", SetLastError = true)]
    private static extern nint flistxattr(int descriptor, [Out] byte[]? names, nint size);

    [DllImport("libc", SetLastError = true)]
    private static extern nint fgetxattr(int descriptor, byte[] name, [Out] byte[] value, nint size);

    [DllImport("libc", SetLastError = true)]
    private static extern int fsetxattr(int descriptor, byte[] name, byte[] value, nint size, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int fremovexattr(int descriptor, byte[] name);
}
