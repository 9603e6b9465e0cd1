using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>Where a path leads once every link in it is followed.</summary>
internal static class FinalPath
{
    // PATH_MAX of Linux, which is more than that of macOS.
    private const int LongestOnPosix = 4096;
    private const int LongestOnWindows = 32 * 1024;

    public static string Of(string path) => Posix.IsPresent ? OnPosix(path) : OnWindows(path);

    private static string OnPosix(string path)
    {
        byte[] resolved = new byte[LongestOnPosix];
        if (realpath(Posix.NameOf(path), resolved) == 0)
        {
            throw Posix.LastFailure(path);
        }

        return Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0));
    }

    private static string OnWindows(string path)
    {
        using SafeFileHandle file = WindowsFile.OpenToAsk(path);
        char[] name = new char[LongestOnWindows];
        int length = GetFinalPathNameByHandleW(file, name, name.Length, flags: 0);
        if (Verified(name, length, path, file) is string final)
        {
            return final;
        }

        // RAM disks, some shares and virtual volumes cannot answer. The path itself will do, unless it ends in a link.
        if (File.GetAttributes(WindowsPath.Exact(path)).HasFlag(FileAttributes.ReparsePoint))
        {
            throw new IOException("It is a link, and its volume cannot say where it leads. Name its target instead.");
        }

        // This spells out 8.3 names.
        length = GetLongPathNameW(WindowsPath.Extended(path), name, name.Length);
        return Verified(name, length, path, file) ?? path;
    }

    /// <summary>The name that a call gave, if it leads to the file. Wine gives <c>n</c> for <c>n.</c>.</summary>
    private static string? Verified(char[] name, int length, string path, SafeFileHandle file)
    {
        if (length == 0)
        {
            return null;
        }

        string answer = WindowsPath.Plain(new string(name, 0, length));
        return answer == path || LeadsTo(answer, file) ? answer : null;
    }

    private static bool LeadsTo(string path, SafeFileHandle file)
    {
        try
        {
            using SafeFileHandle reached = WindowsFile.OpenToAsk(path);
            return WindowsFile.StatusOf(reached).Identity == WindowsFile.StatusOf(file).Identity;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return false;
        }
    }

    [DllImport("libc", SetLastError = true)]
    private static extern nint realpath(byte[] path, [Out] byte[] resolved);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int length, uint flags);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern int GetLongPathNameW(string path, [Out] char[] longPath, int length);
}
