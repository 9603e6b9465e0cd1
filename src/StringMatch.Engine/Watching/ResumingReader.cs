using StringMatch.Engine.Files;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Searches the texts of a file from their marks on, and moves the marks. One whose text fails or changes meanwhile
/// stays where it was.
/// </summary>
internal sealed class ResumingReader(
    Bookmark bookmark, Query query, ReadOptions options, ResultQuota quota, SearchSink sink, IWorkHost host)
{
    // A log with the date in its name is never renamed, so only time shows that its last line will get no end.
    private static readonly TimeSpan PatienceForLineEnd = TimeSpan.FromDays(1);

    private readonly TextOpener _opener = new(options, host.Cancellation);
    private readonly SearchPlan _plan = new(query, options.Limits, host.Cancellation);
    private readonly HashSet<string> _markedPaths =
        new(bookmark.Unclaimed.Select(mark => mark.Path), Bookmark.PathComparer);

    /// <summary>Some input could not be read, so a mark that nothing has claimed may still have its log.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>A log was truncated while it was being searched.</summary>
    public bool HasMetTruncation { get; private set; }

    /// <summary>Gives the marks that its texts went on from, or null if no text of it was read.</summary>
    public List<Mark>? Search(LogFile log)
    {
        List<Mark> starts = [];
        try
        {
            if (!TrySearchPlain(log, starts))
            {
                SearchPacked(log, starts);
            }
        }
        catch (Exception error) when (error is not StringMatchException && Notice.IsInputFailure(error))
        {
            Report(log, Notice.ReadFailure(log.Path, error));
        }

        return starts.Count > 0 ? starts : null;
    }

    public void Report(Notice notice)
    {
        HasFailed |= notice.Severity == Severity.Error;
        host.Report(notice);
    }

    /// <summary>The length without the NULs that pad a log, but with those of its last line end.</summary>
    private static long TextEndOf(StoredText text)
    {
        OpenFile file = text.File!;
        long length = file.Status.Length;
        long end = Padding.FindFromEnd(file, 0, length);
        bool endsInLineBreak = end > 0 && file.ReadAt(end - 1, 1) is [(byte)'\n' or (byte)'\r'];
        end = endsInLineBreak ? RoundUp(end, text) : end;
        return Math.Min(length, Math.Max(end, text.Encoding.MarkLength));
    }

    private static long RoundUp(long offset, StoredText text) =>
        text.Codec.LineEnds.RoundDown(offset + text.Codec.LineEnds.UnitSize - 1);

    // Nobody wants to hear of a file that only might have been a rotated log.
    private void Report(LogFile log, Notice notice)
    {
        if (log.Fallback == Mark.Top)
        {
            Report(notice);
        }
    }

    /// <summary>False, with nothing done, if the file is packed.</summary>
    private bool TrySearchPlain(LogFile log, List<Mark> starts)
    {
        DateTime written = Mark.LastWriteOf(log.Path);
        List<Notice> notices = [];
        foreach (Opened opened in _opener.Open(new FileInput(log.Path, Length: null)))
        {
            if (opened.Text is { File: null })
            {
                return false;
            }

            if (opened.Text is null)
            {
                notices.Add(opened.Notice!);
                continue;
            }

            notices.ForEach(notice => Report(log, notice));
            SearchPlain(log, opened.Text, written, starts);
            return true;
        }

        notices.ForEach(notice => Report(log, notice));
        return true;
    }

    private void SearchPlain(LogFile log, StoredText text, DateTime written, List<Mark> starts)
    {
        OpenFile file = text.File!;
        var landmarks = Landmarks.Of(file, TextEndOf(text));
        var head = LogHead.Of(file);
        Mark? claimed = bookmark.Claim(text.Origin, file.Status.Length, mark => head.Holds(mark, file));
        Mark? from = claimed ?? log.Fallback;
        if (from is null || (from != claimed && !head.Holds(from, file)))
        {
            return;
        }

        Mark? kept = claimed;
        try
        {
            Mark? moved = SearchFrom(from, log, text, landmarks, IsOver(log, claimed, written));

            // The landmarks were taken first, so any truncation since then shows here.
            if (!landmarks.AreIn(file))
            {
                // Even of a log that was new, the next run must look for a copy.
                HasMetTruncation = true;
                kept ??= log.IsNamed ? Mark.OfUnread(log.Path, written) : null;
            }
            else if (moved is not null)
            {
                moved.Written = written;
                moved.RotatedFrom = log.RotatedFrom;
                kept = moved;
            }

            starts.Add(from);
        }
        finally
        {
            Keep(kept);
        }
    }

    /// <summary>Whether a last line that has no end will get none.</summary>
    private bool IsOver(LogFile log, Mark? claimed, DateTime written)
    {
        // A new log may have claimed the mark of an old one that was only the header of both.
        bool isRenamed = claimed?.IsAt(log.Path) == false
            && (claimed.Next.Offset < claimed.Length || !_markedPaths.Contains(log.Path));
        bool isIdle = bookmark.Clock() - written > PatienceForLineEnd;
        return !log.IsNamed || isRenamed || isIdle || RotatedName.IsBesideOriginal(log.Path);
    }

    /// <summary>Null after a failure.</summary>
    private Mark? SearchFrom(Mark from, LogFile log, StoredText text, Landmarks landmarks, bool isOver)
    {
        var search = new ResumedSearch(_plan, text, from, host);
        using InputBuffer counted = BufferOf(text, search.FirstByte, landmarks.End);
        search.PassOverOld(counted);
        var finder = new LastLineFinder(text, counted, options.Limits, host);
        finder.CountToEnd();
        var lastLine = new LinePosition(finder.Position.Offset, search.Start.Lines + finder.Position.Lines);

        bool hasNews = !from.Covers(landmarks.End);
        bool isFinished = lastLine.Offset < landmarks.End && (isOver || !hasNews);
        Mark moved = landmarks.End > text.Encoding.MarkLength
            ? new Mark(text.Origin, landmarks, lastLine) { IsFinished = isFinished }
            : Mark.OfEmpty(log.Path, written: default);
        if (!hasNews)
        {
            PassOver(log, text.Origin);
            return moved;
        }

        long stop = isFinished ? RoundUp(landmarks.End, text) : lastLine.Offset;
        using InputBuffer news = BufferOf(text, search.Start.Offset, stop);
        return TryRun(search, news, new StoredLog(text, query.Times), moved) ? moved : null;
    }

    private InputBuffer BufferOf(StoredText text, long start, long end) =>
        new(new FilePart(text.File!, start, end), options.Limits, start);

    private void SearchPacked(LogFile log, List<Mark> starts)
    {
        string archive = Hashes.OfArchive(log.Path);
        DateTime written = Mark.LastWriteOf(log.Path);
        List<Mark> marks = bookmark.ClaimArchive(log.Path, archive);
        starts.AddRange(marks);
        bool isWhole = marks.Count > 0;
        if (isWhole)
        {
            marks.ForEach(mark => PassOver(log, new Origin(log.Path, mark.Entry)));
        }
        else
        {
            List<Mark> claimed = [];
            isWhole = TrySearchMembers(log, starts, claimed, marks);
            if (!IsStill(log.Path, archive))
            {
                claimed.ForEach(Keep);
                return;
            }
        }

        foreach (Mark mark in marks)
        {
            mark.Path = log.Path;
            mark.Archive = isWhole ? archive : null;
            mark.RotatedFrom = log.RotatedFrom;
            mark.Written = written;
            Keep(mark);
        }
    }

    private static bool IsStill(string path, string archive)
    {
        try
        {
            return Hashes.OfArchive(path) == archive;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return false;
        }
    }

    /// <summary>Reads the file twice: to find where each text goes on, and to search. False if any is left.</summary>
    private bool TrySearchMembers(LogFile log, List<Mark> starts, List<Mark> claimed, List<Mark> moved)
    {
        var input = new FileInput(log.Path, Length: null);
        List<Mark> candidates = [.. bookmark.Unclaimed.Where(mark => mark.Length > 0)];
        candidates.AddRange(log.Fallback is null ? [] : [log.Fallback]);
        IEnumerable<StoredText> texts = _opener.Open(input).Select(opened => opened.Text).OfType<StoredText>();
        var surveys = new Queue<Survey?>(texts.Select(text => SurveyOf(text, candidates)));

        bool isWhole = true;
        foreach (Opened opened in _opener.Open(input).TakeWhile(_ => !quota.IsAllWritten))
        {
            if (opened.Text is not StoredText text)
            {
                isWhole &= opened.Notice!.Severity != Severity.Error;
                Report(log, opened.Notice!);
                continue;
            }

            Survey? survey = surveys.Count > 0 ? surveys.Dequeue() : null;
            Mark? own = survey is null ? null : bookmark.Claim(text.Origin, survey.End.Length, survey.Held.Contains);
            Mark? from = own ?? log.Fallback;
            if (from is null || survey?.Held.Contains(from) != true)
            {
                isWhole = false;
                continue;
            }

            starts.Add(from);
            claimed.AddRange(own is null ? [] : [own]);
            bool isSearched = TrySearchMember(log, text, from, survey);
            isWhole &= isSearched;
            if ((isSearched ? survey.End : own) is Mark mark)
            {
                moved.Add(mark);
            }
        }

        return isWhole && !quota.IsAllWritten;
    }

    private Survey? SurveyOf(StoredText text, List<Mark> candidates) =>
        Survey.Of(text, candidates, query.Times, options.Limits, host);

    private bool TrySearchMember(LogFile log, StoredText text, Mark from, Survey survey)
    {
        if (survey.IsComplete && from.Covers(survey.TextEnd))
        {
            PassOver(log, text.Origin);
            return true;
        }

        var search = new ResumedSearch(_plan, text, from, host);
        search.PassOverOld(text.Buffer);
        return TryRun(search, text.Buffer, survey.Log, survey.End) && survey.IsComplete;
    }

    /// <summary>A count has a row for a text with nothing new, too.</summary>
    private void PassOver(LogFile log, Origin origin)
    {
        if (log.IsNamed)
        {
            host.Report(Notice.Verbose(origin.Path, $"'{origin}' has nothing new."));
            sink.WriteCounts?.Invoke(origin, new Tally());
        }
    }

    private bool TryRun(ResumedSearch search, InputBuffer news, StoredLog log, Mark end)
    {
        bool isRead = search.TryRun(news, log, end, quota, sink);
        HasFailed |= !isRead;
        return isRead;
    }

    private void Keep(Mark? mark)
    {
        if (mark is not null)
        {
            bookmark.Keep(mark);
        }
    }
}
