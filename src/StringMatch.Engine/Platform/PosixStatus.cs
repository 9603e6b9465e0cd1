using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>
/// Asks about files on Linux and macOS. The framework cannot tell a pipe from a file without opening it, and names
/// no owner or inode.
/// </summary>
internal static unsafe class PosixStatus
{
    private const int CurrentFolder = -100;
    private const int EmptyPathMeansDescriptor = 0x1000;
    private const uint BasicFields = 0x7FF;
    private const int PermissionBits = 0xFFF;
    private const long NanosecondsPerSecond = 1_000_000_000;

    // The size of struct statx. The struct stat of macOS is smaller.
    private const int StatusSize = 256;

    private static bool IsIntel => RuntimeInformation.ProcessArchitecture == Architecture.X64;

    /// <summary>Follows links.</summary>
    public static FileStatus Of(string path)
    {
        byte* status = stackalloc byte[StatusSize];
        byte[] name = Posix.NameOf(path);
        if (Posix.IsLinux)
        {
            Posix.Check(statx(CurrentFolder, name, 0, BasicFields, status), path);
            return FromLinux(status);
        }

        Posix.Check(IsIntel ? StatOnIntelMac(name, status) : stat(name, status), path);
        return FromMac(status);
    }

    public static FileStatus Of(SafeHandle file, string path)
    {
        byte* status = stackalloc byte[StatusSize];
        int descriptor = Posix.DescriptorOf(file);
        if (Posix.IsLinux)
        {
            Posix.Check(statx(descriptor, [0], EmptyPathMeansDescriptor, BasicFields, status), path);
            return FromLinux(status);
        }

        Posix.Check(IsIntel ? FstatOnIntelMac(descriptor, status) : fstat(descriptor, status), path);
        return FromMac(status);
    }

    /// <summary>A number that changes when Linux gives an inode to a new file, or 0 where it is not told.</summary>
    public static long GenerationOf(SafeHandle file)
    {
        // FS_IOC_GETVERSION, which holds the size of a C long.
        nuint request = Environment.Is64BitProcess ? 0x80087601 : 0x80047601;
        long generation = 0;
        return ioctl(Posix.DescriptorOf(file), request, &generation) == 0 ? generation : 0;
    }

    // The layout of struct statx is the same on every processor.
    private static FileStatus FromLinux(byte* status)
    {
        ushort mode = *(ushort*)(status + 28);
        long length = *(long*)(status + 40);
        long lastWrite = (*(long*)(status + 112) * NanosecondsPerSecond) + *(uint*)(status + 120);
        return new FileStatus(KindOf(mode), length, lastWrite)
        {
            Identity = new FileIdentity(Device: *(long*)(status + 136), Number: *(long*)(status + 32)),
            LinkCount = *(int*)(status + 16),
            Owner = *(uint*)(status + 20),
            Group = *(uint*)(status + 24),
            Mode = mode & PermissionBits,
        };
    }

    private static FileStatus FromMac(byte* status)
    {
        ushort mode = *(ushort*)(status + 4);
        long length = *(long*)(status + 96);
        long lastWrite = (*(long*)(status + 48) * NanosecondsPerSecond) + *(long*)(status + 56);
        return new FileStatus(KindOf(mode), length, lastWrite)
        {
            Identity = new FileIdentity(Device: *(int*)status, Number: *(long*)(status + 8)),
            LinkCount = *(ushort*)(status + 6),
            Owner = *(uint*)(status + 16),
            Group = *(uint*)(status + 20),
            Mode = mode & PermissionBits,
        };
    }

    private static FileKind KindOf(ushort mode) => (mode & ~PermissionBits) switch
    {
        0x8000 => FileKind.Regular,
        0x4000 => FileKind.Folder,
        _ => FileKind.Special,
    };

    [DllImport("libc", SetLastError = true)]
    private static extern int statx(int folder, byte[] path, int flags, uint fields, byte* status);

    [DllImport("libc", SetLastError = true)]
    private static extern int stat(byte[] path, byte* status);

    [DllImport("libc", SetLastError = true)]
    private static extern int fstat(int descriptor, byte* status);

    [DllImport("libc", EntryPoint = "stat$INODE64", SetLastError = true)]
    private static extern int StatOnIntelMac(byte[] path, byte* status);

    [DllImport("libc", EntryPoint = "fstat$INODE64", SetLastError = true)]
    private static extern int FstatOnIntelMac(int descriptor, byte* status);

    [DllImport("libc")]
    private static extern int ioctl(int descriptor, nuint request, long* value);
}
