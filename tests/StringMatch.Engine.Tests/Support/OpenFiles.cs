using System.Runtime.InteropServices;

namespace StringMatch.Engine.Tests.Support;

internal static class OpenFiles
{
    /// <summary>Whether this process has a file open.</summary>
    public static bool Include(string path)
    {
        if (Directory.Exists("/proc/self/fd") && Path.DirectorySeparatorChar == '/')
        {
            return Directory.GetFileSystemEntries("/proc/self/fd").Any(link => TargetOf(link) == path);
        }

        try
        {
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static string TargetOf(string link)
    {
        byte[] target = new byte[4096];
        nint length = readlink(Encoding.UTF8.GetBytes(link + "\0"), target, target.Length);
        return Encoding.UTF8.GetString(target, 0, Math.Max(0, (int)length));
    }

    [DllImport("libc")]
    private static extern nint readlink(byte[] path, [Out] byte[] target, nint size);
}
