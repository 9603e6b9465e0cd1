using System.Diagnostics;
using StringMatch.Engine.Files;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Follows files as they grow, are rotated and appear. It polls, as network and container file systems
/// send no change events.
/// </summary>
internal sealed class Watch
{
    // Listing a large tree is put off until it takes no more than this share of the time.
    private const int ListingTimeRatio = 30;

    // Rotation may overtake the search of the backlog. What so many rounds leave is for the next run.
    private const int MostBacklogRounds = 3;

    // Short enough to look immediate, and long enough to cost next to nothing.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    // Keeps the wait for a lock, once the time is up, from spinning.
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(10);

    // After the time is up, how long the last look at the files may take.
    private static readonly TimeSpan LastLook = TimeSpan.FromSeconds(1);

    // How much of that may go on waiting for a lock to pass.
    private static readonly TimeSpan LastWait = TimeSpan.FromMilliseconds(300);

    private readonly Stopwatch _stopwatch = new();
    private readonly Query _query;
    private readonly ReadOptions _options;
    private readonly Action<LineMatch> _write;
    private readonly ResultQuota _quota;
    private readonly Failures _failures;
    private readonly FileList _files;
    private readonly CopyRotation _rotation;
    private TimeSpan _nextListing;
    private bool _isFirstPoll = true;

    public Watch(Query query, ReadOptions options, Action<LineMatch> write, IWorkHost host)
    {
        _query = query;
        _options = options;
        _write = write;
        _quota = new ResultQuota(query.First);
        _failures = new Failures(host);
        _files = new FileList(this, _failures);
        _rotation = new CopyRotation(this, _files, _failures);
        Clock = () => _stopwatch.Elapsed;
        Plan = new SearchPlan(query, options.Limits, host.Cancellation);
        Encodings = options.Encodings;
        Host = host;
    }

    public bool FromStart { get; init; }

    /// <summary>How many of the last lines of each file are searched first.</summary>
    public long Tail { get; init; }

    /// <summary>Says where each log goes on, in the place of <see cref="FromStart"/> and <see cref="Tail"/>.</summary>
    public Bookmark? Bookmark
    {
        get;
        init
        {
            field = value;
            Marks = value is null ? null : new WatchMarks(value);
        }
    }

    public WatchMarks? Marks { get; private init; }

    public TimeSpan Timeout { get; init; } = TimeSpan.MaxValue;

    /// <summary>The time since the watch began.</summary>
    public Func<TimeSpan> Clock { get; init; }

    /// <summary>An open file can be read even once it is deleted, but on Windows it hinders writers.</summary>
    public bool HoldsFilesOpen { get; init; } = !FileProbe.ReadersBlockWriters;

    public SearchPlan Plan { get; }

    public EncodingRules Encodings { get; }

    public IWorkHost Host { get; }

    public bool MustStop => _quota.IsAllWritten || Clock() - LastLook > Timeout;

    /// <summary>Lines that match are passed over now, even while the last result waits for context.</summary>
    public bool DropsResults => _quota.IsAllAccepted || MustStop;

    public TextReceiver NewReceiver(StoredText text, Action<LineMatch> noteGiven)
    {
        void Write(LineMatch match)
        {
            _write(match);
            noteGiven(match);
            Marks?.NoteResult();
        }

        return new TextReceiver(text, _query, _quota, new SearchSink(Write), Host);
    }

    /// <summary>Polls until the watch is over.</summary>
    /// <param name="inputs">Is enumerated again and again, and gives the files that there are each time.</param>
    public void Run(IEnumerable<Input> inputs)
    {
        _stopwatch.Start();
        try
        {
            while (Poll(inputs))
            {
                Host.Cancellation.WaitHandle.WaitOne(Pause());
                Host.Cancellation.ThrowIfCancellationRequested();
            }
        }
        finally
        {
            Close();
        }
    }

    /// <summary>Searches what has been written since the last poll. False once the watch is over.</summary>
    public bool Poll(IEnumerable<Input> inputs)
    {
        if (Bookmark is not null)
        {
            inputs = inputs.Where(input => !Bookmark.Owns(input.Path));
            if (_isFirstPoll && !TrySearchBacklog(Bookmark, inputs))
            {
                return false;
            }
        }

        bool goesOn = PollFiles(inputs);
        if (goesOn)
        {
            Marks?.SaveIfDue(Clock(), _files.All);
        }
        else
        {
            Marks?.Save(Clock(), _files.All);
        }

        return goesOn;
    }

    /// <summary>Lets go of the files.</summary>
    public void Close() => _files.Clear();

    /// <summary>Gives what came while nothing watched, in archives too. False if that is all that is wanted.</summary>
    private bool TrySearchBacklog(Bookmark bookmark, IEnumerable<Input> inputs)
    {
        // What cannot be read yet is waited for, and the polls report it.
        IEnumerable<Input> files = inputs.Where(input => input is FileInput);
        bool isDone = false;
        for (int round = 0; round < MostBacklogRounds && !isDone; round++)
        {
            var backlog = new BookmarkedSearch(bookmark, _query, _options, new SearchSink(_write), Host, _quota);
            backlog.Run(files);
            backlog.Finish();
            bookmark.Save();
            bookmark.Release(keepsEmpty: backlog.WasOvertaken);
            isDone = !backlog.WasOvertaken || _quota.IsAllWritten;
        }

        return !_quota.IsAllWritten;
    }

    private bool PollFiles(IEnumerable<Input> inputs)
    {
        TimeSpan now = Clock();
        bool isTimeUp = now >= Timeout;
        foreach (FollowedFile file in _files.All)
        {
            _failures.Try(file.Path, file.Refresh);
        }

        // The copy of a truncated log may have been given the id of a file that is missing.
        bool hasLostLog = _files.All.Any(file => file.Lost is not null);
        foreach (FollowedFile file in hasLostLog ? _files.All : [])
        {
            _failures.Try(file.Path, file.RefreshIfFound);
        }

        // A copy is made before its original is truncated, so a listing made after that has it.
        bool mustList = now >= _nextListing || isTimeUp || hasLostLog;
        if (mustList)
        {
            List(inputs);
        }

        bool isLast = isTimeUp && (!_failures.MayPassSoon || now - LastWait >= Timeout);
        Search(isLast);
        if (mustList)
        {
            foreach (FollowedFile file in _files.All)
            {
                file.Log?.ReadAtLastListing = file.Log.Landmarks.End;
            }
        }

        foreach (Notice failure in _files.ListingFailures)
        {
            _failures.Add(failure);
        }

        _failures.Report(now, _isFirstPoll, isLast);
        _isFirstPoll = false;
        return !isLast && !_quota.IsAllWritten;
    }

    private TimeSpan Pause()
    {
        TimeSpan left = Timeout - Clock();
        if (left >= PollInterval)
        {
            return PollInterval;
        }

        return left > ShortestPause ? left : ShortestPause;
    }

    private void List(IEnumerable<Input> inputs)
    {
        TimeSpan start = Clock();
        _files.Update(inputs, _isFirstPoll);

        // The first listing also pays for loading code.
        long pause = _isFirstPoll ? 0 : (Clock() - start).Ticks * ListingTimeRatio;
        _nextListing = start + TimeSpan.FromTicks(pause);
    }

    /// <summary>Logs that were known come first, as their lines are older than those of any new one.</summary>
    private void Search(bool isLast)
    {
        foreach (FollowedFile file in _files.All.Where(file => file.Lost is not null).ToList())
        {
            if (file.IsKnownOnlyByLog)
            {
                file.Finish();
                _files.Remove(file);
            }
            else
            {
                _rotation.HandOver(file, isLast);
            }
        }

        foreach (FollowedFile file in _files.All.Where(file => file.Log is not null).ToList())
        {
            CatchUp(file, isLast);
        }

        foreach (FollowedFile file in _files.All.Where(file => file.Log is null && file.Lost is null).ToList())
        {
            if (file.HasUnclaimedText)
            {
                _failures.Try(file.Path, () => _rotation.Claim(file, isLast && Marks is null));
            }

            CatchUp(file, isLast);
        }
    }

    private void CatchUp(FollowedFile file, bool isLast)
    {
        _failures.Try(file.Path, file.CatchUp);
        if (isLast && Marks is not null && !file.IsOver)
        {
            file.Suspend();
            _files.Remove(file);
        }
        else if (isLast || file.IsOver)
        {
            file.Finish();
            _files.Remove(file);
        }
    }
}
