using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files.Git;

/// <summary>The paths in a repository's index, which Git never ignores, and the folders that hold them.</summary>
internal sealed class TrackedPaths
{
    /// <summary>What follows if they cannot be known.</summary>
    public const string Consequence = "A tracked file is left out too if an ignore pattern fits it.";

    // Sorted, so that a folder's paths lie together. A set of the folders would grow with the square of their depth.
    private readonly List<string> _paths = [];
    private readonly StringComparison _comparison;
    private readonly StringComparer _order;
    private readonly string _gitFolder;
    private readonly FileVersion? _version;

    private TrackedPaths(string gitFolder, FileVersion? version, bool ignoresCase)
    {
        _comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        _order = ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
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

        tracked._paths.Sort(tracked._order);
        files.LastIndex = tracked;
        return tracked;
    }

    /// <summary>Takes a path from the root, with <c>/</c> between its names.</summary>
    public bool Contains(string path) => _paths.BinarySearch(path, _order) >= 0 || HasPathBelow($"{path}/");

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
        _paths.AddRange(reader.ReadPaths());

        // What a split index has removed from its shared part is not worked out, and so is searched.
        if (reader.SharedIndex is string name)
        {
            byte[] shared = files.Read(Path.Combine(_gitFolder, name), Consequence) ?? throw new InvalidDataException();
            _paths.AddRange(new IndexReader(shared, hashLength).ReadPaths());
        }
    }

    private bool HasPathBelow(string folder)
    {
        int found = _paths.BinarySearch(folder, _order);
        int first = found < 0 ? ~found : found;
        return first < _paths.Count && _paths[first].StartsWith(folder, _comparison);
    }
}
