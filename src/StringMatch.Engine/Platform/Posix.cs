using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>
/// Opens and reads files on Linux and macOS. The framework takes a lock on open that would stop other .NET writers.
/// </summary>
internal static unsafe class Posix
{
    private const int NotPermitted = 1;
    private const int NoSuchFile = 2;
    private const int Interrupted = 4;
    private const int AccessDenied = 13;
    private const int NotAFolder = 20;

    private const int FromEnd = 2;
    private const int MostOnStack = 1024;

    // O_PATH.
    private const int OnlyAsPath = 0x200000;

    public static bool IsPresent { get; } = !RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    public static bool IsLinux { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    /// <summary>The flags with which every file is opened or created.</summary>
    public static int OpenFlags => CloseOnExec | LargeFile;

    private static int CloseOnExec => IsLinux ? 0x80000 : 0x1000000;

    // Without O_LARGEFILE a 32-bit process on Linux cannot open a file of 2 GiB, or write past that.
    private static int LargeFile
    {
        get
        {
            if (!IsLinux || Environment.Is64BitProcess)
            {
                return 0;
            }

            return RuntimeInformation.ProcessArchitecture == Architecture.X86 ? 0x8000 : 0x20000;
        }
    }

    public static Descriptor OpenToRead(string path, int moreFlags = 0) => new(OpenBare(path, moreFlags));

    /// <summary>Gives a descriptor that only <see cref="Descriptor.Close(int)"/> closes.</summary>
    public static int OpenBare(string path, int moreFlags = 0)
    {
        int descriptor;
        do
        {
            descriptor = open(NameOf(path), OpenFlags | moreFlags);
        }
        while (WasInterrupted(descriptor));

        return Check(descriptor, path);
    }

    /// <summary>On Linux, a handle from which to open a folder's files. It needs no right to list them.</summary>
    public static Descriptor OpenFolder(string path) => OpenToRead(path, OnlyAsPath);

    /// <summary>Opens a file of that folder by the name at the end of its path.</summary>
    public static int OpenBare(Descriptor folder, string path, int nameStart)
    {
        // A character takes at most three bytes, and a NUL ends them.
        ReadOnlySpan<char> name = path.AsSpan(nameStart);
        int size = (3 * name.Length) + 1;
        Span<byte> bytes = size <= MostOnStack ? stackalloc byte[size] : new byte[size];
        int length = Encoding.UTF8.GetBytes(name, bytes);
        bytes[length] = 0;
        int descriptor;
        do
        {
            descriptor = openat(DescriptorOf(folder), ref bytes[0], OpenFlags);
        }
        while (WasInterrupted(descriptor));

        return Check(descriptor, path);
    }

    public static int Read(int descriptor, Span<byte> buffer, long position, string path)
    {
        fixed (byte* start = buffer)
        {
            nint count;
            do
            {
                count = Environment.Is64BitProcess
                    ? pread(descriptor, start, buffer.Length, position)
                    : pread64(descriptor, start, buffer.Length, position);
            }
            while (WasInterrupted(count));

            return Check(count, path);
        }
    }

    /// <summary>A file's length by the cheapest call that tells it. Negative where that fails.</summary>
    public static long QuickLength(int descriptor) => Environment.Is64BitProcess ? lseek(descriptor, 0, FromEnd) : -1;

    public static int DescriptorOf(SafeHandle file) => (int)file.DangerousGetHandle();

    /// <summary>With the NUL that ends it.</summary>
    public static byte[] NameOf(string path) => Encoding.UTF8.GetBytes(path + '\0');

    public static bool WasInterrupted(nint result) => result < 0 && Marshal.GetLastWin32Error() == Interrupted;

    /// <summary>Throws for a call that gave a negative result.</summary>
    public static int Check(nint result, string path)
    {
        if (result < 0)
        {
            throw LastFailure(path);
        }

        return (int)result;
    }

    /// <summary>What the framework would throw for the call that has just failed.</summary>
    public static Exception LastFailure(string path)
    {
        int code = Marshal.GetLastWin32Error();
        string message = new Win32Exception(code).Message + ".";
        return code switch
        {
            NotPermitted or AccessDenied => new UnauthorizedAccessException(message),
            NoSuchFile or NotAFolder => new FileNotFoundException(message, path),
            _ => new IOException(message),
        };
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int openat(int folder, ref byte name, int flags);

    [DllImport("libc")]
    private static extern long lseek(int descriptor, long offset, int origin);

    [DllImport("libc", SetLastError = true)]
    private static extern nint pread(int descriptor, byte* buffer, nint count, long position);

    [DllImport("libc", SetLastError = true)]
    private static extern nint pread64(int descriptor, byte* buffer, nint count, long position);
}
