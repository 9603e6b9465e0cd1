using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>The files of a watch: those that its paths lead to, and those that they did until lately.</summary>
internal sealed class FileList(Watch watch, Failures failures)
{
    private readonly List<FollowedFile> _files = [];
    private readonly Dictionary<FileKey, FollowedFile> _byKey = [];

    // The lengths of files that were there when the watch began, but could not be looked at.
    private readonly Dictionary<string, long> _oldLengths = [];
    private readonly List<Notice> _listingFailures = [];

    /// <summary>Oldest first, so that the end of a rotated log comes before the start of its successor.</summary>
    public IReadOnlyList<FollowedFile> All => _files;

    /// <summary>What the last listing could not look at.</summary>
    public IReadOnlyList<Notice> ListingFailures => _listingFailures;

    public bool Has(string path, FileStatus status) => _byKey.ContainsKey(FileKey.Of(path, status));

    public void Update(IEnumerable<Input> inputs, bool isFirst)
    {
        _listingFailures.Clear();
        HashSet<FollowedFile> listed = [];
        foreach (Input input in inputs)
        {
            Notice? notice = input switch
            {
                FileInput file => TryFollow(file, listed, isFirst),
                NoticeInput other => other.Notice,
                _ => NotAFile(input.Path),
            };
            if (notice is not null)
            {
                Note(notice, isFirst);
            }
        }

        foreach (FollowedFile file in _files.Where(file => !listed.Contains(file)))
        {
            file.UnlistedSince ??= watch.Clock();
        }
    }

    /// <summary>Follows a file as if it had just been renamed away from a path.</summary>
    public FollowedFile AddUnlisted(string path, FileStatus status, string shownAs)
    {
        FollowedFile file = Add(path, status, oldLength: null);
        file.Path = shownAs;
        file.UnlistedSince = watch.Clock();
        return file;
    }

    public void Remove(FollowedFile file)
    {
        _files.Remove(file);
        _byKey.Remove(file.File.Key);
        file.Dispose();
    }

    public void Clear()
    {
        _files.ForEach(file => file.Dispose());
        _files.Clear();
        _byKey.Clear();
    }

    private static Notice NotAFile(string path) => Notice.Error(
        ErrorId.UnsupportedInput,
        path,
        $"'{path}' is not a file, so it cannot be followed. Find-Substring reads pipes and streams as they come.");

    private void Note(Notice notice, bool isFirst)
    {
        bool isError = notice.Severity == Severity.Error;
        if (isError && notice.Id != ErrorId.PathNotFound)
        {
            _listingFailures.Add(notice);
        }
        else if (isFirst && isError)
        {
            watch.Host.Report(Notice.Warning(notice.Path, $"Nothing is at '{notice.Path}' yet. Waiting for it."));
        }
        else if (isFirst)
        {
            watch.Host.Report(notice);
        }
    }

    private Notice? TryFollow(FileInput input, HashSet<FollowedFile> listed, bool isFirst)
    {
        string path = input.Path;
        FileStatus status;
        try
        {
            status = FileProbe.StatusOf(path);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            if (isFirst && error is not FileNotFoundException)
            {
                _oldLengths[path] = input.Length ?? LengthOrZero(path);
            }

            return Notice.ReadFailure(path, error);
        }

        if (!_byKey.TryGetValue(FileKey.Of(path, status), out FollowedFile? file))
        {
            listed.Add(Add(path, status, TakeOldLength(path, status, isFirst)));
            watch.Host.Report(Notice.Verbose(path, $"Following '{path}'."));
        }
        else if (listed.Add(file))
        {
            file.Path = path;
            file.File.Location = path;
            file.UnlistedSince = null;
        }

        return null;
    }

    /// <summary>How much of a file is not news. Null if it appeared after the watch began.</summary>
    private long? TakeOldLength(string path, FileStatus status, bool isFirst)
    {
        long length = status.Length;
        if (!isFirst && !_oldLengths.Remove(path, out length))
        {
            return null;
        }

        return watch.FromStart ? 0 : length;
    }

    // A file that may not be opened can still be asked about.
    private static long LengthOrZero(string path)
    {
        try
        {
            return FileSystem.Describe(path).Length;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return 0;
        }
    }

    private FollowedFile Add(string path, FileStatus status, long? oldLength)
    {
        var file = new FollowedFile(watch, path, status, oldLength);
        _files.Add(file);
        _byKey.Add(file.File.Key, file);
        failures.Try(path, file.Refresh);
        return file;
    }
}
