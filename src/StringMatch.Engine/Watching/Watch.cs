using System.Diagnostics;
using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Follows files as they grow, are rotated and appear. It polls, as network and container file systems
/// send no change events.
/// </summary>
internal sealed class Watch(Query query, ReadOptions options, Action<LineMatch> write, IWorkHost host)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    // A program goes on writing to its renamed log until it is told to reopen it.
    private static readonly TimeSpan RenamedFileGrace = TimeSpan.FromSeconds(30);

    // After the time is up, how long the last look at the files may take.
    private static readonly TimeSpan LastLook = TimeSpan.FromSeconds(1);

    // Listing a large tree is put off until it takes no more than this share of the time.
    private const int ListingTimeRatio = 30;

    private readonly ResultQuota _quota = new(query.First);
    private readonly List<FollowedFile> _files = [];
    private readonly HashSet<string> _failedPaths = [];
    private readonly Stopwatch _clock = new();

    public bool FromStart { get; init; }

    public TimeSpan Timeout { get; init; } = TimeSpan.MaxValue;

    public SearchPlan Plan { get; } = new(query, options.Limits, host.Cancellation);

    public EncodingRules Encodings => options.Encodings;

    public IWorkHost Host => host;

    public bool MustStop => _quota.IsAllWritten || _clock.Elapsed - LastLook > Timeout;

    public TextReceiver NewReceiver(StoredText text) => new(text, query, _quota, new SearchSink(write), host);

    /// <summary><paramref name="inputs"/> is enumerated again and again, and gives the files that there are each time.</summary>
    public void Run(IEnumerable<Input> inputs)
    {
        _clock.Start();
        try
        {
            TimeSpan nextListing = TimeSpan.Zero;
            for (bool isFirst = true; ; isFirst = false)
            {
                TimeSpan now = _clock.Elapsed;
                bool isLast = now >= Timeout;
                if (now >= nextListing || isLast)
                {
                    List(inputs, isFirst);
                    nextListing = isFirst ? now : now + TimeSpan.FromTicks((_clock.Elapsed - now).Ticks * ListingTimeRatio);
                }

                // Oldest first, so that the end of a rotated log comes before the start of its successor.
                _files.RemoveAll(file => !Poll(file, isLast));
                if (isLast || _quota.IsAllWritten)
                {
                    return;
                }

                TimeSpan left = Timeout - _clock.Elapsed;
                host.Cancellation.WaitHandle.WaitOne(left > PollInterval ? PollInterval : left > TimeSpan.Zero ? left : TimeSpan.Zero);
                host.Cancellation.ThrowIfCancellationRequested();
            }
        }
        finally
        {
            _files.ForEach(file => file.Dispose());
        }
    }

    /// <summary>False once the file is no longer followed.</summary>
    private bool Poll(FollowedFile file, bool isLast)
    {
        try
        {
            file.Poll();

            // On Windows a deleted file keeps its name from being used again until it is closed.
            if (!isLast && !file.IsDeleted && (file.IsListed || file.QuietTime < RenamedFileGrace))
            {
                return true;
            }

            file.Finish();
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // Kept, so that a passing fault of the network does not bring all its lines again.
            ReportOnce(Notice.ReadFailure(file.Path, error));
            if (file.IsListed)
            {
                return true;
            }
        }

        file.Dispose();
        return false;
    }

    private void List(IEnumerable<Input> inputs, bool isFirst)
    {
        Dictionary<(FileIdentity, string?), FollowedFile> known = _files.ToDictionary(file => file.Identity);
        _files.ForEach(file => file.IsListed = false);
        foreach (Input input in inputs)
        {
            if ((input is FileInput ? TryFollow(input.Path, known, isFirst) : NoticeOf(input)) is not Notice notice)
            {
                continue;
            }

            if (notice is { Severity: Severity.Error, Id: not ErrorId.PathNotFound })
            {
                ReportOnce(notice);
            }
            else if (isFirst)
            {
                host.Report(notice.Severity == Severity.Error ? Notice.Warning(notice.Path, $"Nothing is at '{notice.Path}' yet. Waiting for it.") : notice);
            }
        }
    }

    private static Notice NoticeOf(Input input) =>
        (input as NoticeInput)?.Notice ?? Notice.Error(ErrorId.UnsupportedInput, input.Path, $"'{input.Path}' is not a file, so it cannot be followed. Find-Substring reads pipes and streams as they come.");

    private Notice? TryFollow(string path, Dictionary<(FileIdentity, string?), FollowedFile> known, bool isFirst)
    {
        OpenFile? opened = null;
        try
        {
            opened = new OpenFile(path);
            FileStatus status = opened.Status;
            (FileIdentity, string?) identity = FollowedFile.IdentityOf(path, status);
            if (!known.TryGetValue(identity, out FollowedFile? file))
            {
                _files.Add(known[identity] = new FollowedFile(this, opened, status, FromStart || !isFirst));
                opened = null;
                host.Report(Notice.Verbose(path, $"Following '{path}'."));
            }
            else if (!file.IsListed)
            {
                (file.IsListed, file.Path) = (true, path);
            }

            return null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return Notice.ReadFailure(path, error);
        }
        finally
        {
            opened?.Dispose();
        }
    }

    private void ReportOnce(Notice notice)
    {
        if (_failedPaths.Add(notice.Path))
        {
            host.Report(notice);
        }
    }
}
