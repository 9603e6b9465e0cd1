using StringMatch.Engine.Logs.Bookmarks;

namespace StringMatch.Engine.Watching;

/// <summary>Keeps a bookmark up with a watch.</summary>
internal sealed class WatchMarks(Bookmark bookmark)
{
    // A save waits for the disk. What a kill would repeat is worth one soon; mere progress is not.
    private static readonly TimeSpan IntervalAfterResult = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan IntervalAfterReading = TimeSpan.FromSeconds(10);

    private readonly HashSet<LogSearch> _moving = [];
    private TimeSpan _savedAt;
    private bool _hasMoved;
    private bool _hasResult;

    /// <summary>Takes the mark of a file that was there when the watch began.</summary>
    public Mark? Claim(TrackedFile file) => file.Read(open =>
    {
        var head = LogHead.Of(open);
        return bookmark.Claim(new Origin(file.Location), open.Status.Length, mark => head.Holds(mark, open));
    });

    public void Add(LogSearch log) => _moving.Add(log);

    public void Remove(LogSearch log) => _moving.Remove(log);

    public void NoteReading() => _hasMoved = true;

    public void NoteResult() => _hasResult = true;

    /// <summary>Keeps the mark of a log that is followed no longer, as it may turn up again in an archive.</summary>
    public void Retire(LogSearch log, bool isGone)
    {
        if (_moving.Remove(log) && log.ToMark() is Mark mark)
        {
            mark.RotatedFrom ??= isGone ? mark.Path : null;
            bookmark.Keep(mark);
            _hasMoved = true;
        }
    }

    public void Keep(Mark? mark)
    {
        if (mark is not null)
        {
            bookmark.Keep(mark);
        }
    }

    public void SaveIfDue(TimeSpan now, IEnumerable<FollowedFile> files)
    {
        TimeSpan age = now - _savedAt;
        if ((_hasResult && age >= IntervalAfterResult) || (_hasMoved && age >= IntervalAfterReading))
        {
            Save(now, files);
        }
    }

    public void Save(TimeSpan now, IEnumerable<FollowedFile> files)
    {
        IEnumerable<Mark?> ofLogs = _moving.Select(log => log.ToMark());
        List<Mark> marks = [.. ofLogs.Concat(files.Select(file => file.MarkIfUnread())).OfType<Mark>()];
        marks.ForEach(mark => mark.Seen = bookmark.Clock());
        bookmark.Save(marks);
        _savedAt = now;
        _hasMoved = false;
        _hasResult = false;
    }
}
