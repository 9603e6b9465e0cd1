namespace StringMatch.Engine.Platform;

/// <summary>What differs between systems in naming and finding files.</summary>
internal static class FileSystem
{
    /// <summary>How the system's usual file system compares paths: with case on Linux, and without it elsewhere.</summary>
    public static StringComparison PathComparison =>
        Posix.IsLinux ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
}
