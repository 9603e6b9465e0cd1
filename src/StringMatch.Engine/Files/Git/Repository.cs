using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>A working tree of Git's: its settings, the rules that hold all through it, and what it tracks.</summary>
internal sealed class Repository
{
    private readonly GitFiles _files;
    private readonly string _root;
    private readonly string _gitFolder;
    private readonly string _commonFolder;

    private Repository(GitFiles files, string root, string gitFolder)
    {
        _files = files;
        _root = root;
        _gitFolder = gitFolder;

        // A linked worktree has an index of its own, and shares the rest with the main one.
        string? common = files.ReadText(Path.Combine(gitFolder, "commondir"));
        _commonFolder = common is null ? gitFolder : GitFiles.Resolve(gitFolder, common.Trim());
        Config = new GitConfig(files, gitFolder, _commonFolder);
    }

    public GitConfig Config { get; }

    /// <summary>Not read until a rule leaves something out.</summary>
    public TrackedPaths Tracked => field ??= TrackedPaths.Of(_gitFolder, Config, _files);

    /// <summary>The repository whose root a folder is, if any.</summary>
    public static Repository? At(string folder, GitFiles files)
    {
        const string Pointer = "gitdir:";

        string gitFolder = Path.Combine(folder, ".git");
        if (!FileSystem.Exists(gitFolder))
        {
            return null;
        }

        // In a submodule or a linked worktree, .git is a file that says where the folder is.
        if (files.ReadText(gitFolder) is string text && text.StartsWith(Pointer, StringComparison.Ordinal))
        {
            gitFolder = GitFiles.Resolve(GitFiles.RealPath(folder), text[Pointer.Length..].Trim());
        }

        if (FileSystem.Exists(Path.Combine(gitFolder, "HEAD")))
        {
            return new Repository(files, folder, gitFolder);
        }

        if (!IsEmptyFolder(gitFolder))
        {
            files.Warn(gitFolder, $"Cannot read the Git repository of '{folder}'. {TrackedPaths.Consequence}");
        }

        return null;
    }

    /// <summary>The rules that rank below every <c>.gitignore</c>, weakest first.</summary>
    public List<IgnoreRule> ReadRules()
    {
        List<IgnoreRule> RulesIn(string folder, string? path) =>
            path is null ? [] : _files.ReadRules(GitFiles.Resolve(folder, path), level: 0, Config.IgnoresCase);

        return [.. RulesIn(_root, Config.ExcludesFile), .. RulesIn(_commonFolder, "info/exclude")];
    }

    private static bool IsEmptyFolder(string path) =>
        FolderEntry.TryList(path, out List<FolderEntry> entries) is null && entries.Count == 0;
}
