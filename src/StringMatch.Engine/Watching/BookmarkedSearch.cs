using StringMatch.Engine.Files;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;

namespace StringMatch.Engine.Watching;

/// <summary>
/// A search of what logs have gained since a bookmark was saved. It moves the marks, and leaves saving them to the
/// caller, who knows when the results have been handed on.
/// </summary>
internal sealed class BookmarkedSearch
{
    private readonly Bookmark _bookmark;
    private readonly ResultQuota _quota;
    private readonly IWorkHost _host;
    private readonly ResumingReader _reader;

    // The marks as they were, by the path that led to their logs.
    private readonly ILookup<string, Mark> _earlier;

    // For each file, the marks that its texts went on from. Null if it was not read.
    private readonly Dictionary<string, List<Mark>?> _named = new(Bookmark.PathComparer);
    private readonly HashSet<string> _unnamed = new(Bookmark.PathComparer);

    // The paths whose rotated logs got other names while they were being searched, so that one may have been missed.
    private readonly HashSet<string> _renumbered = new(Bookmark.PathComparer);

    public BookmarkedSearch(
        Bookmark bookmark, Query query, ReadOptions options, SearchSink sink, IWorkHost host, ResultQuota? quota = null)
    {
        _bookmark = bookmark;
        _quota = quota ?? new ResultQuota(query.First);
        _host = host;
        _reader = new ResumingReader(bookmark, query, options, _quota, sink, host);
        _earlier = bookmark.Unclaimed.ToLookup(mark => mark.SearchedPath, Bookmark.PathComparer);
    }

    /// <summary>All the results that were asked for have been written.</summary>
    public bool IsSatisfied => _quota.IsAllWritten;

    /// <summary>A log was rotated during the search, which has left some of it to the next.</summary>
    public bool WasOvertaken => _renumbered.Count > 0 || _reader.HasMetTruncation;

    public static StringMatchException NotAFile() => new(
        ErrorId.UnsupportedInput, "-Bookmark is for files, which can be read again. Give -Path, or pipe in files.");

    public void Run(IEnumerable<Input> inputs)
    {
        foreach (Input input in inputs.TakeWhile(_ => !IsSatisfied))
        {
            switch (input)
            {
                case NoticeInput other:
                    _reader.Report(other.Notice);
                    break;
                case not FileInput:
                    throw NotAFile();
                case var _ when _bookmark.Owns(input.Path):
                    _host.Report(Notice.Verbose(input.Path, $"Skipping '{input.Path}': it belongs to the bookmark."));
                    break;
                case var _ when !_named.ContainsKey(input.Path):
                    _named[input.Path] = _reader.Search(new LogFile(input.Path, Mark.Top));
                    break;
            }
        }
    }

    /// <summary>Searches the rest of the logs that have been rotated away from the inputs.</summary>
    public void Finish()
    {
        HashSet<string> folders = new(_named.Keys.Select(FolderOf), Bookmark.PathComparer);
        List<string> paths = [.. _earlier.Select(marks => marks.Key)];
        paths = paths.FindAll(path => folders.Contains(FolderOf(path)) && MayBeRotated(path));
        foreach (IGrouping<string, string> folder in paths.GroupBy(FolderOf, Bookmark.PathComparer))
        {
            SearchRotatedIn(folder.Key, folder);
        }

        // The next run must look as far back as this one would have.
        foreach (string path in paths.Where(path => IsLeftUnfinished(path) && _named.ContainsKey(path)))
        {
            _bookmark.Keep(Mark.OfEmpty(path, LastMarkOf(path).Written));
        }

        WarnOfGoneDatedLogs();
        DropReplaced();
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    // A file that is there and was not asked for this time is none of this run's business.
    private bool MayBeRotated(string path) =>
        _named.TryGetValue(path, out List<Mark>? starts) ? starts is not null : !FileSystem.Exists(path);

    private bool IsLeftUnfinished(string path) => IsSatisfied || _renumbered.Contains(path);

    /// <summary>What a path held at the last run that came to its end.</summary>
    private Mark LastMarkOf(string path)
    {
        List<Mark> marks = [.. _earlier[path].OrderBy(mark => mark.Written).ThenByDescending(mark => mark.Length)];
        return marks.Find(mark => mark.RotatedFrom is null) ?? marks[^1];
    }

    private RotatedLogs ListRotated(string folder) =>
        new(folder, path => !_named.ContainsKey(path) && !_bookmark.Owns(path));

    private void SearchRotatedIn(string folder, IEnumerable<string> paths)
    {
        RotatedLogs rotated = ListRotated(folder);
        Dictionary<string, List<(string, FileKey?)>> before = [];
        foreach (string path in paths.Where(path => HasRotations(path, rotated)))
        {
            before[path] = rotated.IdentitiesLike(path);
            SearchRotated(path, rotated);
        }

        if (before.Count > 0)
        {
            RotatedLogs after = ListRotated(folder);
            _renumbered.UnionWith(before.Keys.Where(path => !after.IdentitiesLike(path).SequenceEqual(before[path])));
        }
    }

    private bool HasRotations(string path, RotatedLogs rotated) =>
        _earlier[path].Any(_bookmark.IsSought)
        || rotated.After(path, LastMarkOf(path).Written, FormerFilesOf(path)).Any();

    private List<string> FormerFilesOf(string path) =>
        [.. _earlier[path].Where(mark => !mark.IsAt(path)).Select(mark => mark.Path)];

    private void SearchRotated(string path, RotatedLogs rotated)
    {
        List<Mark> missing = [.. _earlier[path].Where(_bookmark.IsSought)];
        IEnumerable<string> alike = missing.Count > 0 ? rotated.NamedLike(path, missing.Min(mark => mark.Written)) : [];
        List<string> found = FormerFilesOf(path);
        foreach (string file in alike.TakeWhile(_ => missing.Exists(_bookmark.IsSought)))
        {
            if (SearchUnnamed(new LogFile(file, Fallback: null, path))?.Exists(missing.Contains) == true)
            {
                found.Add(file);
            }
        }

        // These came and went between two runs. If the path seems to go on with its log, that may be only because
        // all of them start alike.
        Mark last = LastMarkOf(path);
        bool seemsToGoOn = _named.GetValueOrDefault(path)?.Contains(last) == true;
        foreach (string file in rotated.After(path, last.Written, found))
        {
            SearchUnnamed(new LogFile(file, seemsToGoOn ? last : Mark.Top, path));
        }
    }

    private List<Mark>? SearchUnnamed(LogFile log)
    {
        // This file may by now be the one that was searched under its old name.
        if (_bookmark.TryReopen(log.RotatedFrom!))
        {
            _renumbered.Add(log.RotatedFrom!);
        }

        List<Mark>? starts = IsSatisfied || _unnamed.Contains(log.Path) ? null : _reader.Search(log);
        if (starts is not null)
        {
            _unnamed.Add(log.Path);
        }

        return starts;
    }

    /// <summary>Older logs of a series are expected to go, but the newest may have grown first.</summary>
    private void WarnOfGoneDatedLogs()
    {
        IEnumerable<string> started = _named.Keys.Where(path => _named[path]?.Contains(Mark.Top) == true);
        HashSet<string> renewed = new(started.Select(RotatedName.SeriesOf).OfType<string>(), Bookmark.PathComparer);
        if (IsSatisfied || renewed.Count == 0)
        {
            return;
        }

        ILookup<string, Mark> bySeries = _earlier
            .SelectMany(marks => marks)
            .ToLookup(mark => RotatedName.SeriesOf(mark.SearchedPath) ?? mark.SearchedPath, Bookmark.PathComparer);
        foreach (string series in renewed)
        {
            Mark? newest = bySeries[series].OrderBy(mark => mark.Written).LastOrDefault();
            if (newest is { WasCurrent: true } && _bookmark.IsSought(newest) && !FileSystem.Exists(newest.Path))
            {
                WarnOfLoss(newest, "has gone");
            }
        }
    }

    private void WarnOfLoss(Mark mark, string fate) => _host.Report(Notice.Warning(
        mark.Path,
        $"'{mark.Path}' {fate}, and its earlier text was not found. Any lines added to that "
        + "since the last run are missed. If it is rotated to another folder, search that too."));

    /// <summary>A mark that outlived its log would hide the start of any later one with the same text.</summary>
    private void DropReplaced()
    {
        foreach (Mark mark in _bookmark.Unclaimed.ToList())
        {
            bool isStillSought = IsLeftUnfinished(mark.SearchedPath) && mark.Length > 0;
            if (isStillSought || _named.GetValueOrDefault(mark.SearchedPath) is not List<Mark> starts)
            {
                continue;
            }

            if (mark.WasCurrent && starts.Contains(Mark.Top) && !RotatedName.IsBesideOriginal(mark.Path))
            {
                WarnOfLoss(mark, "has been started anew");
            }

            if (_reader.HasFailed && mark.Length > 0)
            {
                mark.RotatedFrom ??= mark.Path;
            }
            else
            {
                _bookmark.Drop(mark);
            }
        }
    }
}
