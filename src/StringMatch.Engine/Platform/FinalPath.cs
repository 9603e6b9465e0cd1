using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>Where a path leads once every link in it is followed.</summary>
internal static class FinalPath
{
    private const int LongestPath = 32 * 1024;
    private const uint AllowFolders = 0x02000000;

    public static string Of(string path)
    {
        if (Posix.IsPresent)
        {
            byte[] resolved = new byte[LongestPath];
            Posix.Check(realpath(Posix.NameOf(path), resolved) == 0 ? -1 : 0, path);
            return Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0));
        }

        // Only the \\?\ form may be longer than 260 characters.
        string extended = path.StartsWith(@"\\?\", StringComparison.Ordinal) ? path : path.StartsWith(@"\\", StringComparison.Ordinal) ? @"\\?\UNC\" + path[2..] : @"\\?\" + path;
        using SafeFileHandle handle = CreateFileW(extended.Replace('/', '\\'), 0, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, AllowFolders, 0);
        char[] name = new char[LongestPath];
        int length = handle.IsInvalid ? 0 : GetFinalPathNameByHandleW(handle, name, name.Length, 0);
        string final = length > 0 ? new string(name, 0, length) : throw new IOException(new Win32Exception().Message);

        // Windows PowerShell refuses the \\?\ form unless long paths are switched on.
        return final.StartsWith(@"\\?\UNC\", StringComparison.Ordinal) ? @"\\" + final[8..] : final[4..];
    }

#if NETFRAMEWORK
    /// <summary>Tells a link or a junction from the other reparse points, such as cloud folders.</summary>
    public static bool IsLink(string path)
    {
        try
        {
            return !string.Equals(Of(path), Path.Combine(Of(Path.GetDirectoryName(path)), Path.GetFileName(path)), StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return true;
        }
    }
#endif

    [DllImport("libc", SetLastError = true)]
    private static extern nint realpath(byte[] path, [Out] byte[] resolved);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern SafeFileHandle CreateFileW(string path, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int length, uint flags);
}
