using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>The paths in a repository's index, which Git never ignores, and the folders that hold them.</summary>
internal sealed class TrackedPaths
{
    /// <summary>What follows if they cannot be known.</summary>
    public const string Consequence = "A tracked file is left out too if an ignore pattern fits it.";

    private readonly HashSet<string> _paths;
    private readonly string _gitFolder;
    private readonly FileVersion? _version;

    private TrackedPaths(string gitFolder, FileVersion? version, bool ignoresCase)
    {
        _paths = new(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        _gitFolder = gitFolder;
        _version = version;
    }

    public static TrackedPaths Of(string gitFolder, GitConfig config, GitFiles files)
    {
        string index = Path.Combine(gitFolder, "index");
        FileVersion? version = VersionOf(index);
        if (version is not null && files.LastIndex?._gitFolder == gitFolder && files.LastIndex._version == version)
        {
            return files.LastIndex;
        }

        var tracked = new TrackedPaths(gitFolder, version, config.IgnoresCase);
        try
        {
            tracked.AddIndex(index, config.HashLength, files);
        }
        catch (InvalidDataException)
        {
            files.Warn(index, $"Git's index '{index}' is damaged, or of a kind that is not known. {Consequence}");
        }

        files.LastIndex = tracked;
        return tracked;
    }

    /// <summary>Takes a path from the root, with <c>/</c> between its names.</summary>
    public bool Contains(string path) => _paths.Contains(path);

    private static FileVersion? VersionOf(string index)
    {
        try
        {
            return FileSystem.Describe(index).Kind == FileKind.Regular ? FileVersion.Of(index) : null;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return null;
        }
    }

    private void AddIndex(string index, int hashLength, GitFiles files)
    {
        if (files.Read(index, Consequence) is not byte[] content)
        {
            return;
        }

        var reader = new IndexReader(content, hashLength);
        reader.ReadPaths().ForEach(Add);

        // What a split index has removed from its shared part is not worked out, and so is searched.
        if (reader.SharedIndex is string name)
        {
            byte[] shared = files.Read(Path.Combine(_gitFolder, name), Consequence) ?? throw new InvalidDataException();
            new IndexReader(shared, hashLength).ReadPaths().ForEach(Add);
        }
    }

    private void Add(string path)
    {
        while (_paths.Add(path) && path.Contains('/'))
        {
            path = path[..path.LastIndexOf('/')];
        }
    }
}
