using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>Opens files on Windows, sharing them in every way, and asks about them.</summary>
internal static class WindowsFile
{
    private const FileShare ShareAll = FileShare.ReadWrite | FileShare.Delete;
    private const uint ReadAccess = 0x80000000;
    private const uint AllowFolders = 0x02000000;
    private const uint Overlapped = 0x40000000;
    private const int FileIdInfo = 18;

    public static FileStream OpenToRead(string path)
    {
        try
        {
            return new FileStream(WindowsPath.Exact(path), FileMode.Open, FileAccess.Read, ShareAll, bufferSize: 1);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            // .NET Framework refuses devices and some names in this way.
            throw new IOException(error.Message, error);
        }
    }

    /// <summary>Opens a pipe for overlapped reads, which can be cancelled.</summary>
    public static FileStream OpenPipe(string path) =>
        new(Open(path, ReadAccess, Overlapped), FileAccess.Read, bufferSize: 1, isAsync: true);

    /// <summary>Opens a file or a folder with no access to its content, which no other program can refuse.</summary>
    public static SafeFileHandle OpenToAsk(string path) => Open(WindowsPath.Extended(path), access: 0, AllowFolders);

    public static FileStatus StatusOf(SafeHandle file)
    {
        if (!GetFileInformationByHandle(file, out HandleInformation information))
        {
            throw LastFailure(path: null);
        }

        long length = Join(information.SizeHigh, information.SizeLow);
        return new FileStatus(FileKind.Regular, length, information.LastWrite)
        {
            Identity = IdentityOf(file, information),
            LinkCount = information.LinkCount,
        };
    }

    private static FileIdentity IdentityOf(SafeHandle file, HandleInformation information)
    {
        // On ReFS only the 128-bit id is unique. FAT and some shares have only the 64-bit one.
        bool hasWideId = GetFileInformationByHandleEx(file, FileIdInfo, out WideId id, Marshal.SizeOf<WideId>());
        if (hasWideId && (id.Low != 0 || id.High != 0))
        {
            return new FileIdentity(information.Volume, id.Low) { NumberHigh = id.High };
        }

        return new FileIdentity(information.Volume, Join(information.IndexHigh, information.IndexLow));
    }

    private static long Join(uint high, uint low) => ((long)high << 32) | low;

    private static SafeFileHandle Open(string path, uint access, uint flags)
    {
        SafeFileHandle handle = CreateFileW(path, access, ShareAll, security: 0, FileMode.Open, flags, template: 0);
        if (handle.IsInvalid)
        {
            throw LastFailure(path);
        }

        return handle;
    }

    /// <summary>What the framework would throw for the call that has just failed.</summary>
    private static Exception LastFailure(string? path)
    {
        const int FileNotFound = 2;
        const int PathNotFound = 3;
        const int AccessDenied = 5;

        var error = new Win32Exception();
        return error.NativeErrorCode switch
        {
            FileNotFound or PathNotFound => new FileNotFoundException(error.Message, path),
            AccessDenied => new UnauthorizedAccessException(error.Message),
            _ => new IOException(error.Message),
        };
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern SafeFileHandle CreateFileW(
        string path, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool GetFileInformationByHandle(SafeHandle file, out HandleInformation information);

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandleEx(SafeHandle file, int kind, out WideId id, int size);

    /// <summary>BY_HANDLE_FILE_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct HandleInformation
    {
        public uint Attributes;
        public long Creation;
        public long LastAccess;
        public long LastWrite;
        public uint Volume;
        public uint SizeHigh;
        public uint SizeLow;
        public int LinkCount;
        public uint IndexHigh;
        public uint IndexLow;
    }

    /// <summary>FILE_ID_INFO.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct WideId
    {
        public long Volume;
        public long Low;
        public long High;
    }
}
