using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Follows a log through rotation by copy and truncation. The copy's lines must not come again, except those that
/// were written after the last poll, which are nowhere else.
/// </summary>
internal sealed class CopyRotation(Watch watch, FileList files, Failures failures)
{
    // A virus scanner may lock a fresh copy for a moment. The truncated file's new lines wait as long.
    private static readonly TimeSpan PatienceForLockedCopy = TimeSpan.FromSeconds(2);

    /// <summary>Goes on with the log that a file has lost in its copy, or ends it if there is none.</summary>
    public void HandOver(FollowedFile truncated, bool isLast)
    {
        LostLog lost = truncated.Lost!;
        List<FollowedFile> others = [.. files.All.Where(file => file != truncated && file.Log is null)];
        others = [.. others.OrderByDescending(file => file.TextLength)];
        FollowedFile? copy = others.Find(file => Holds(file, lost.Log, lost.Log.Landmarks.End));
        copy ??= FindUnlistedCopy(truncated, lost);

        bool mayWait = !isLast && watch.Clock() - lost.NoticedAt < PatienceForLockedCopy;
        if (copy is null && mayWait && others.Exists(file => !file.IsMeasured && !file.IsMissing))
        {
            return;
        }

        string path = truncated.Path;
        watch.Host.Report(Notice.Verbose(path, $"'{path}' was truncated, and is followed from its start."));
        if (copy is null)
        {
            FollowedFile? shortCopy = others.Find(file => IsShortCopy(file, lost.Log));
            shortCopy?.SkipAsCopy();
            if (shortCopy is null)
            {
                WarnOfLoss(path);
            }

            lost.Log.Finish();
            lost.Log.Dispose();
            truncated.Lost = null;
            return;
        }

        truncated.Lost = null;
        copy.ContinueLog(lost.Log);
        failures.Try(copy.Path, copy.CatchUp);
    }

    /// <summary>Starts the search of a file's new text, unless it may be a copy.</summary>
    public void Claim(FollowedFile file, bool isLast)
    {
        TimeSpan now = watch.Clock();
        file.Suspicion ??= new SuspectedCopy(LogsThatStartLike(file), now);
        RuleOutShorterLogs(file, file.Suspicion);
        if (isLast || file.IsOver || !file.Suspicion.Holds(file, now))
        {
            file.StartLog();
        }
    }

    private void WarnOfLoss(string path) => watch.Host.Report(Notice.Warning(
        path,
        $"'{path}' was truncated, and no copy with all its text was found, so lines that were written just before "
        + "may be missed. If it is rotated, keep the copy in its folder, and compress that later."));

    /// <summary>No copy is longer than its original, if that is measured later and is still whole.</summary>
    private void RuleOutShorterLogs(FollowedFile file, SuspectedCopy suspicion)
    {
        foreach (FollowedFile other in files.All)
        {
            if (other.Log is not { } log || other.TextLength >= file.TextLength || !suspicion.MayBeOf(log))
            {
                continue;
            }

            failures.Try(other.Path, other.Refresh);
            if (other.Log == log && other.IsMeasured && other.TextLength < file.TextLength)
            {
                suspicion.RuleOut(log);
            }
        }
    }

    private List<LogSearch> LogsThatStartLike(FollowedFile file)
    {
        byte[] head = new byte[Math.Min(Landmarks.Length, file.TextLength)];
        int count = file.File.Read(open => open.Read(head, 0, head.Length, 0));
        return files.All
            .Where(other => other.UnlistedSince is null)
            .Select(other => other.Log ?? other.Lost?.Log)
            .OfType<LogSearch>()
            .Where(log => log.Landmarks.AgreeWith(head.AsSpan(0, count)))
            .ToList();
    }

    /// <summary>Lines that were written between the copy and the truncation have been read, but not copied.</summary>
    private bool IsShortCopy(FollowedFile file, LogSearch log)
    {
        long least = file.Suspicion?.LeastLengthOfCopy(log) ?? log.ReadAtLastListing;

        // Padding is no part of what was copied.
        long length = Math.Min(file.Status.Length, file.TextLength + LogSearch.MostNulsInCharacter);
        return length >= least && Holds(file, log, file.TextLength);
    }

    private bool Holds(FollowedFile file, LogSearch log, long end)
    {
        if (!file.HasUnclaimedText || log.Landmarks.End == 0)
        {
            return false;
        }

        bool holds = false;
        failures.Try(file.Path, () => holds = file.File.Read(open => log.Landmarks.AreIn(open, end)));
        return holds;
    }

    /// <summary>A watch of <c>app.log</c> alone does not list <c>app.log.1</c> or <c>app-0302.log</c>.</summary>
    private FollowedFile? FindUnlistedCopy(FollowedFile truncated, LostLog lost)
    {
        foreach (string path in RotatedName.StartingLike(truncated.File.Location, truncated.File.FilesBeside()))
        {
            if (TrackedFile.TryStatusOf(path) is not { } status || files.Has(path, status))
            {
                continue;
            }

            // An earlier log with the same header is older than the last write.
            if (status.LastWrite >= lost.LastWrite && Holds(path, lost.Log))
            {
                return files.AddUnlisted(path, status, shownAs: truncated.Path);
            }
        }

        return null;
    }

    private static bool Holds(string path, LogSearch log)
    {
        try
        {
            using var file = new OpenFile(path);
            return log.Landmarks.End > 0 && log.Landmarks.AreIn(file);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // Nobody asked for this file.
            return false;
        }
    }
}
