namespace StringMatch.Engine.Platform;

/// <summary>
/// Windows drops the dots and spaces that end a name, and takes names such as <c>nul</c> for devices, unless the
/// path is in the extended form, <c>\\?\C:\…</c>. Files with such names come from shares, archives and WSL.
/// </summary>
internal static class WindowsPath
{
    private const string ExtendedPrefix = @"\\?\";
    private const string ExtendedSharePrefix = @"\\?\UNC\";
    private const string DevicePrefix = @"\\.\";
    private const string SharePrefix = @"\\";

    private static readonly string[] DeviceNames = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];

    public static bool IsDevice(string path) => path.StartsWith(DevicePrefix, StringComparison.Ordinal) || IsPipe(path);

    /// <summary>Whether the path is <c>\\server\pipe\name</c>, where the server may be a dot.</summary>
    public static bool IsPipe(string path)
    {
        if (!path.StartsWith(SharePrefix, StringComparison.Ordinal))
        {
            return false;
        }

        string[] names = path[SharePrefix.Length..].Split('\\');
        return names.Length > 2 && names[1].Equals("pipe", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// The extended form if a name in the path needs it, and otherwise the path itself: Windows PowerShell refuses
    /// that form unless long paths are switched on.
    /// </summary>
    public static string Exact(string path)
    {
        int start = HasPrefix(path) ? -1 : IndexOfAlteredName(path);
        if (start < 0)
        {
            return path;
        }

        string folder = Path.GetFullPath(start == 0 ? "." : path[..start]).TrimEnd('\\');
        return AddPrefix($@"{folder}\{path[start..].Replace('/', '\\')}");
    }

    /// <summary>The extended form of any path. Only it may be longer than 260 characters in a system call.</summary>
    public static string Extended(string path)
    {
        string exact = Exact(path);
        return HasPrefix(exact) ? exact : AddPrefix(Path.GetFullPath(exact));
    }

    /// <summary>The form that people write. A volume with no drive letter has none.</summary>
    public static string Plain(string path)
    {
        if (path.StartsWith(ExtendedSharePrefix, StringComparison.Ordinal))
        {
            return SharePrefix + path[ExtendedSharePrefix.Length..];
        }

        bool isExtendedDrive = path is ['\\', '\\', '?', '\\', _, ':', ..];
        return isExtendedDrive ? path[ExtendedPrefix.Length..] : path;
    }

    /// <summary>Whether Windows would take this name for another.</summary>
    public static bool IsAltered(ReadOnlySpan<char> name)
    {
        if (name is "" or "." or "..")
        {
            return false;
        }

        int dot = name.IndexOf('.');
        ReadOnlySpan<char> stem = dot < 0 ? name : name[..dot];
        return name[^1] is '.' or ' ' || IsDeviceName(stem.TrimEnd(' '));
    }

    private static bool HasPrefix(string path) =>
        path.StartsWith(ExtendedPrefix, StringComparison.Ordinal) || IsDevice(path);

    private static string AddPrefix(string full) => full.StartsWith(SharePrefix, StringComparison.Ordinal)
        ? ExtendedSharePrefix + full[SharePrefix.Length..]
        : ExtendedPrefix + full;

    private static int IndexOfAlteredName(string path)
    {
        // The names of a server and its share are not those of files.
        int namesToPass = path.StartsWith(SharePrefix, StringComparison.Ordinal) ? SharePrefix.Length + 2 : 0;
        int start = 0;
        while (start < path.Length)
        {
            int separator = path.AsSpan(start).IndexOfAny('\\', '/');
            int length = separator < 0 ? path.Length - start : separator;
            if (namesToPass <= 0 && IsAltered(path.AsSpan(start, length)))
            {
                return start;
            }

            namesToPass--;
            start += length + 1;
        }

        return -1;
    }

    private static bool IsDeviceName(ReadOnlySpan<char> stem)
    {
        if (stem is [_, _, _, (>= '0' and <= '9') or '¹' or '²' or '³'])
        {
            return stem.StartsWith("COM".AsSpan(), StringComparison.OrdinalIgnoreCase)
                || stem.StartsWith("LPT".AsSpan(), StringComparison.OrdinalIgnoreCase);
        }

        foreach (string device in DeviceNames)
        {
            if (stem.Equals(device.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
