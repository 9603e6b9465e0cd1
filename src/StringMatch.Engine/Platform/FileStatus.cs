using System.ComponentModel;
using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

internal enum FileKind
{
    Regular,
    Folder,

    /// <summary>A device, a socket or a pipe.</summary>
    Special,
}

/// <summary>The same for every path to one file, and kept when it is renamed.</summary>
internal readonly record struct FileIdentity(long Device, long Number);

/// <summary>What the file system says of a file. <paramref name="LastWrite"/> is only for comparing.</summary>
internal readonly record struct FileStatus(FileKind Kind, long Length, long LastWrite)
{
    public FileIdentity Identity { get; init; }

    public int LinkCount { get; init; }

    public uint Owner { get; init; }

    public uint Group { get; init; }

    public int Mode { get; init; }

    public static FileStatus Of(SafeHandle file, string path)
    {
        if (Posix.IsPresent)
        {
            return Posix.StatusOf(file, path);
        }

        // BY_HANDLE_FILE_INFORMATION is thirteen 32-bit fields.
        uint[] fields = new uint[13];
        if (!GetFileInformationByHandle(file, fields))
        {
            throw new IOException(new Win32Exception().Message);
        }

        return new FileStatus(FileKind.Regular, Join(fields[8], fields[9]), Join(fields[6], fields[5]))
        {
            Identity = new FileIdentity(fields[7], Join(fields[11], fields[12])),
            LinkCount = (int)fields[10],
        };
    }

    private static long Join(uint high, uint low) => ((long)high << 32) | low;

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool GetFileInformationByHandle(SafeHandle file, [Out] uint[] information);
}
