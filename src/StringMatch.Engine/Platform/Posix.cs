using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>
/// The calls on Linux and macOS that the framework lacks. It cannot tell a pipe from a file without
/// opening it, names no owner or inode, and takes a lock on open that would stop other .NET writers.
/// </summary>
internal static unsafe class Posix
{
    private const int CurrentFolder = -100;
    private const int EmptyPathMeansDescriptor = 0x1000;
    private const uint BasicFields = 0x7FF;
    private const int Interrupted = 4;

    public static bool IsPresent { get; } = !RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    public static bool IsLinux { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    public static int CloseOnExec => IsLinux ? 0x80000 : 0x1000000;

    private static bool IsIntel => RuntimeInformation.ProcessArchitecture == Architecture.X64;

    /// <summary>Follows links.</summary>
    public static FileStatus StatusOf(string path)
    {
        byte* status = stackalloc byte[256];
        byte[] name = NameOf(path);
        Check(IsLinux ? statx(CurrentFolder, name, 0, BasicFields, status) : IsIntel ? StatOnIntelMac(name, status) : stat(name, status), path);
        return Parse(status);
    }

    public static FileStatus StatusOf(SafeHandle file, string path)
    {
        byte* status = stackalloc byte[256];
        int descriptor = DescriptorOf(file);
        Check(IsLinux ? statx(descriptor, [0], EmptyPathMeansDescriptor, BasicFields, status) : IsIntel ? FstatOnIntelMac(descriptor, status) : fstat(descriptor, status), path);
        return Parse(status);
    }

    public static Descriptor OpenToRead(string path)
    {
        int descriptor;
        while (WasInterrupted(descriptor = open(NameOf(path), CloseOnExec)))
        {
        }

        return new Descriptor(Check(descriptor, path));
    }

    public static int Read(SafeHandle file, Span<byte> buffer, long position, string path)
    {
        fixed (byte* start = buffer)
        {
            nint count;
            while (WasInterrupted(count = Environment.Is64BitProcess ? pread(DescriptorOf(file), start, buffer.Length, position) : pread64(DescriptorOf(file), start, buffer.Length, position)))
            {
            }

            return Check(count, path);
        }
    }

    public static int DescriptorOf(SafeHandle file) => (int)file.DangerousGetHandle();

    public static byte[] NameOf(string path) => Encoding.UTF8.GetBytes(path + "\0");

    public static bool WasInterrupted(nint result) => result < 0 && Marshal.GetLastWin32Error() == Interrupted;

    /// <summary>Throws what the framework would for a call that gave a negative result.</summary>
    public static int Check(nint result, string path)
    {
        if (result < 0)
        {
            int code = Marshal.GetLastWin32Error();
            string message = new Win32Exception(code).Message + ".";
            throw code switch
            {
                1 or 13 => new UnauthorizedAccessException(message),
                2 or 20 => new FileNotFoundException(message, path),
                _ => new IOException(message),
            };
        }

        return (int)result;
    }

    // The layouts of struct statx, which is the same on every processor, and of macOS's struct stat.
    private static FileStatus Parse(byte* s) => IsLinux
        ? new FileStatus(KindOf(*(ushort*)(s + 28)), *(long*)(s + 40), (*(long*)(s + 112) * 1_000_000_000) + *(uint*)(s + 120))
        {
            Identity = new FileIdentity(*(long*)(s + 136), *(long*)(s + 32)),
            LinkCount = *(int*)(s + 16),
            Owner = *(uint*)(s + 20),
            Group = *(uint*)(s + 24),
            Mode = *(ushort*)(s + 28) & 0xFFF,
        }
        : new FileStatus(KindOf(*(ushort*)(s + 4)), *(long*)(s + 96), (*(long*)(s + 48) * 1_000_000_000) + *(long*)(s + 56))
        {
            Identity = new FileIdentity(*(int*)s, *(long*)(s + 8)),
            LinkCount = *(ushort*)(s + 6),
            Owner = *(uint*)(s + 16),
            Group = *(uint*)(s + 20),
            Mode = *(ushort*)(s + 4) & 0xFFF,
        };

    private static FileKind KindOf(ushort mode) => (mode & 0xF000) switch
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

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern nint pread(int descriptor, byte* buffer, nint count, long position);

    [DllImport("libc", SetLastError = true)]
    private static extern nint pread64(int descriptor, byte* buffer, nint count, long position);
}
