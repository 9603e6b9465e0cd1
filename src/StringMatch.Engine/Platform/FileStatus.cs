using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

internal enum FileKind
{
    Regular,
    Folder,

    /// <summary>A device, a socket or a pipe.</summary>
    Special,
}

/// <summary>
/// The same for every path to one file, and kept when it is renamed. Once the file is deleted, another may get it.
/// </summary>
internal readonly record struct FileIdentity(long Device, long Number)
{
    /// <summary>The upper half of a 128-bit number, as ReFS has.</summary>
    public long NumberHigh { get; init; }

    /// <summary>False where a file system has no numbers, and gives every file a placeholder.</summary>
    public bool IsKnown => Number is not (0 or -1) || NumberHigh is not (0 or -1);
}

/// <summary>What the file system says of a file. <paramref name="LastWrite"/> is only for comparing.</summary>
internal readonly record struct FileStatus(FileKind Kind, long Length, long LastWrite)
{
    public FileIdentity Identity { get; init; }

    public int LinkCount { get; init; }

    public uint Owner { get; init; }

    public uint Group { get; init; }

    public int Mode { get; init; }

    public static FileStatus Of(SafeHandle file, string path) =>
        Posix.IsPresent ? PosixStatus.Of(file, path) : WindowsFile.StatusOf(file);
}
