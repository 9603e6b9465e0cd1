using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>Reads Git's files for a walker, and keeps a warning for each that cannot be used.</summary>
internal sealed class GitFiles(Func<string, string?> environment)
{
    // Room for an index of several million paths.
    private const int LongestFile = 1024 * Limits.MiB;

    private const string RulesAreLost = "What it names may be searched although Git ignores it.";

    private readonly HashSet<string> _warnedOf = [];

    /// <summary>Those that the walk has yet to pass on.</summary>
    public Queue<Notice> Warnings { get; } = new();

    /// <summary>The index that was read last. A wildcard or a watch walks one repository many times.</summary>
    public TrackedPaths? LastIndex { get; set; }

    /// <summary>An environment variable. Null if it is empty.</summary>
    public string? Variable(string name)
    {
        string? value = environment(name);
        return value is "" ? null : value;
    }

    /// <summary>Null if there is no such file, or it cannot be read. A device or a pipe is not opened.</summary>
    public byte[]? Read(string path, string consequence = RulesAreLost)
    {
        try
        {
            bool isFile = FileSystem.Exists(path) && FileSystem.Describe(path).Kind == FileKind.Regular;
            return isFile ? ReadAll(path) : null;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            Warn(path, $"{Notice.ReadFailure(path, error).Message} {consequence}");
            return null;
        }
    }

    public string? ReadText(string path) =>
        Read(path) is byte[] content ? Encoding.UTF8.GetString(content).TrimStart('\uFEFF') : null;

    public List<IgnoreRule> ReadRules(string path, int level, bool ignoresCase)
    {
        byte[] content = Read(path) ?? [];

        // This is how > saves a file in Windows PowerShell.
        if (content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            Warn(path, $"'{path}' is in UTF-16, which Git does not read, so it is not followed. Save it as UTF-8.");
            return [];
        }

        return IgnoreRule.AllIn(content, path, level, ignoresCase);
    }

    /// <summary>The rules of a folder's own <c>.gitignore</c>.</summary>
    public List<IgnoreRule> ReadRulesOf(string folder, int level, bool ignoresCase)
    {
        string path = Path.Combine(folder, ".gitignore");
        if (!FileSystem.Exists(path))
        {
            return [];
        }

        if (!RealPath(path).Equals(Path.Combine(RealPath(folder), ".gitignore"), StringComparison.OrdinalIgnoreCase))
        {
            Warn(path, $"'{path}' is a link, which Git does not follow. {RulesAreLost}");
            return [];
        }

        return ReadRules(path, level, ignoresCase);
    }

    public void Warn(string path, string message)
    {
        if (_warnedOf.Add(path))
        {
            Warnings.Enqueue(Notice.Warning(path, message));
        }
    }

    /// <summary>A path with its links followed, as Git sees it, or as it is if that cannot be found.</summary>
    public static string RealPath(string path)
    {
        try
        {
            return FinalPath.Of(path);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return path;
        }
    }

    /// <summary>A path that one of Git's files gives. For a malformed one it is the folder, which is no file.</summary>
    public static string Resolve(string folder, string path)
    {
        try
        {
            return Path.GetFullPath(Path.Combine(folder, path));
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return folder;
        }
    }

    private static byte[] ReadAll(string path)
    {
        using var file = new OpenFile(path);
        long length = file.Status.Length;
        if (length > LongestFile)
        {
            throw new IOException("It is larger than 1 GiB.");
        }

        byte[] content = new byte[length];
        int filled = 0;
        while (filled < content.Length)
        {
            int count = file.Read(content, filled, content.Length - filled, filled);
            if (count == 0)
            {
                throw new IOException("It changed while it was being read.");
            }

            filled += count;
        }

        return content;
    }
}
