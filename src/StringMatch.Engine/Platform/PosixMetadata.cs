using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>What a file on Linux or macOS is besides its content: its owner, mode and attributes.</summary>
internal static class PosixMetadata
{
    private const int AnyWriteBit = 0b010_010_010;
    private const int WriteAccess = 2;

    // Linux allows no more, for a value or for the list of names.
    private const int LargestAttribute = 64 * 1024;
    private const string AccessList = "system.posix_acl_access";

    /// <summary>The mode is checked as well, because root may write to anything.</summary>
    public static bool IsWritable(string path, FileStatus status) =>
        (status.Mode & AnyWriteBit) != 0 && access(Posix.NameOf(path), WriteAccess) == 0;

    public static void Copy(SafeHandle original, FileStatus status, SafeHandle draft, string path)
    {
        int descriptor = Posix.DescriptorOf(draft);
        FileStatus created = FileStatus.Of(draft, path);
        bool hasOtherOwner = created.Owner != status.Owner || created.Group != status.Group;
        if (hasOtherOwner && fchown(descriptor, status.Owner, status.Group) < 0)
        {
            throw new UnauthorizedAccessException(
                "Its owner and group could not be kept. Edit it as its owner, or as root.");
        }

        if (Posix.IsLinux)
        {
            CopyAttributes(Posix.DescriptorOf(original), descriptor, path);
        }

        // Last, as a change of owner clears the set-user-id bit.
        Posix.Check(fchmod(descriptor, (uint)status.Mode), path);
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
        int listLength = (int)Math.Max(0L, flistxattr(from, buffer, buffer.Length));
        string names = Encoding.UTF8.GetString(buffer, 0, listLength);
        foreach (string name in names.Split(['\0'], StringSplitOptions.RemoveEmptyEntries))
        {
            nint length = fgetxattr(from, Posix.NameOf(name), buffer, buffer.Length);
            bool isCopied = length >= 0 && fsetxattr(to, Posix.NameOf(name), buffer, length, 0) == 0;

            // The system sets the security attributes itself where a user may not.
            if (!isCopied && !name.StartsWith("security.", StringComparison.Ordinal))
            {
                throw Posix.LastFailure(path);
            }
        }
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int access(byte[] path, int mode);

    [DllImport("libc", SetLastError = true)]
    private static extern int fchown(int descriptor, uint owner, uint group);

    [DllImport("libc", SetLastError = true)]
    private static extern int fchmod(int descriptor, uint mode);

    [DllImport("libc", SetLastError = true)]
    private static extern nint flistxattr(int descriptor, [Out] byte[]? names, nint size);

    [DllImport("libc", SetLastError = true)]
    private static extern nint fgetxattr(int descriptor, byte[] name, [Out] byte[] value, nint size);

    [DllImport("libc", SetLastError = true)]
    private static extern int fsetxattr(int descriptor, byte[] name, byte[] value, nint size, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int fremovexattr(int descriptor, byte[] name);
}
