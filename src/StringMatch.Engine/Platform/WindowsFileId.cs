using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>Finds a file anywhere on its volume by its id, whatever it is called by then.</summary>
internal static class WindowsFileId
{
    private const int FileIdType = 0;
    private const int ExtendedFileIdType = 2;
    private const uint ReadAttributes = 0x80;
    private const FileShare ShareAll = FileShare.ReadWrite | FileShare.Delete;
    private const int LongestPath = 32 * 1024;

    /// <summary>Null if the file is deleted, or if the system or the volume, such as a share, cannot say.</summary>
    /// <param name="identity">The file.</param>
    /// <param name="folder">Any folder on the same volume.</param>
    public static string? FindPath(FileIdentity identity, string folder)
    {
        if (Posix.IsPresent || !identity.IsKnown)
        {
            return null;
        }

        using SafeFileHandle volume = WindowsFile.OpenToAsk(folder);
        var id = new FileIdDescriptor(identity.Number, identity.NumberHigh);
        using SafeFileHandle file = OpenFileById(volume, in id, ReadAttributes, ShareAll, security: 0, flags: 0);
        if (file.IsInvalid)
        {
            return null;
        }

        char[] name = new char[LongestPath];
        int length = GetFinalPathNameByHandleW(file, name, name.Length, flags: 0);
        return length > 0 && length < name.Length ? WindowsPath.Plain(new string(name, 0, length)) : null;
    }

    [DllImport("kernel32")]
    private static extern SafeFileHandle OpenFileById(
        SafeFileHandle volume, in FileIdDescriptor id, uint access, FileShare share, nint security, uint flags);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int length, uint flags);

    /// <summary>FILE_ID_DESCRIPTOR.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct FileIdDescriptor(long low, long high)
    {
        public readonly int Size = Marshal.SizeOf<FileIdDescriptor>();
        public readonly int Type = high == 0 ? FileIdType : ExtendedFileIdType;
        public readonly long Low = low;
        public readonly long High = high;
    }
}
