using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches strings that arrive one at a time. They are one text, except that chained results
/// start a new one whenever their file changes.
/// </summary>
internal sealed class RecordSearch(Query query, ResultQuota quota, SearchSink sink, IWorkHost host)
{
    // The lines of an entry are searched as those of a file are.
    private readonly LineFilter _filter = new(query.ForLines, forFiles: query.WholeEntry, host.Cancellation);

    private readonly LineFilter? _unwanted = query is { IsFileScope: true, UnwantedInText: SubstringMatcher terms }
        ? new(new Query(terms), forFiles: query.WholeEntry, host.Cancellation)
        : null;

    private CurrentText? _current;
    private RecordEntry? _entry;
    private long _count;
    private long _lastLineNumber;
    private bool _hasWarnedOfEntries;

    /// <summary>Searches the next record.</summary>
    /// <param name="text">Null never matches.</param>
    /// <param name="original">The piped object, for <c>-PassThru</c>.</param>
    /// <param name="origin">The file that a chained result came from.</param>
    /// <param name="lineNumber">Its line there.</param>
    /// <param name="isTruncated">It is only an excerpt of that line.</param>
    /// <param name="place">Where that line is, if the file is a document.</param>
    /// <param name="time">Gives the time that an earlier search found for that line.</param>
    [MethodImpl(Compilation.Hot)]
    public void Add(
        string? text,
        object? original = null,
        Origin? origin = null,
        long lineNumber = 0,
        bool isTruncated = false,
        DocumentPlace? place = null,
        Func<DateTime?>? time = null)
    {
        CurrentText current = TextAt(origin ?? Origin.Piped);
        _count++;
        var record = new PipedRecord(
            text ?? "", original, lineNumber > 0 ? lineNumber : _count, isTruncated, place, time);

        // An earlier search may have left lines out, and with them the start of this line's entry.
        bool followsOn = record.LineNumber == _lastLineNumber + 1;
        _lastLineNumber = record.LineNumber;
        if (_entry is not null && (!followsOn || _entry.IsFull || StartsEntry(record.Text, current.Clock!)))
        {
            EndEntry();
        }

        if (!followsOn)
        {
            current.Clock?.Forget();
        }

        current.Clock?.Add(record.Text);
        if (query.NeedsEntries && time is null && !_hasWarnedOfEntries)
        {
            WarnIfSeveralEntries(record.Text, current);
        }

        if (!query.WholeEntry)
        {
            Search(record, current);
        }
        else if (_entry is null)
        {
            _entry = new RecordEntry(record);
        }
        else
        {
            _entry.Add(record);
        }
    }

    /// <summary>Writes the results that wait for lines after them, as other output is about to come.</summary>
    public void Flush()
    {
        EndEntry();
        _current?.Feed.EndContext();
    }

    public void EndText()
    {
        if (_current is not CurrentText text)
        {
            return;
        }

        EndEntry();
        _current = null;
        bool holdsPatterns = !query.RequireAll || text.PatternsSeen.Count == query.Matcher.PatternCount;
        bool passes = text.Held is null || (holdsPatterns && !text.IsRuledOut);
        if (passes)
        {
            text.Held?.ForEach(text.Feed.Add);
        }

        text.Feed.Flush();
        if (query.Gather != Gather.Lines)
        {
            sink.WriteCounts!(text.Source.Origin, passes ? text.Tally : new Tally());
        }
    }

    private static bool StartsEntry(string line, RecordClock clock) =>
        clock.StampOf(line) is not null || (clock.Current is null && !StampFinder.IsIndented(line.AsSpan()));

    /// <summary>A whole log in one string would otherwise pass or fail by its first time, in silence.</summary>
    private void WarnIfSeveralEntries(string text, CurrentText current)
    {
        _hasWarnedOfEntries = text.Contains('\n')
            && text.Split('\n').Skip(1).Any(line => current.Clock!.StampOf(line) is not null);
        if (_hasWarnedOfEntries)
        {
            host.Report(Notice.Warning(
                current.Source.Origin.Path,
                "A piped string holds several lines of a log, but counts as one line with one time, so hits may be "
                + "missed or misdated. Give -Path, or pipe the lines one by one, as Get-Content does without -Raw."));
        }
    }

    private void EndEntry()
    {
        if (_entry is RecordEntry entry)
        {
            _entry = null;
            Search(entry.ToRecord(), _current!);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void Search(in PipedRecord record, CurrentText current)
    {
        if (current.Held is not null)
        {
            NoteForVerdict(record, current);
        }

        if (!_filter.Accepts(record.Text.AsSpan()) || !IsInTime(record, current))
        {
            if (query.HasContext)
            {
                current.Add(new FoundLine(_count, record.Text, null));
            }
        }
        else if (query.Gather == Gather.Lines)
        {
            current.Add(new FoundLine(_count, record.Text, MatchOf(record, current)));
        }
        else
        {
            _filter.CountIn(current.Tally, current.Clock?.Filter);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private LineMatch MatchOf(in PipedRecord record, CurrentText current)
    {
        LineSource source = record.Place is null ? current.Source : current.Source with { Place = record.Place };
        Hit first = query.NotMatch ? default : _filter.FirstHit;
        LineMatch match = query is { WholeEntry: true, NotMatch: false }
            ? new LineMatch(source, record.LineNumber, record.Text, OccurrencesIn(record.Text))
            : new LineMatch(source, record.LineNumber, record.Text, first);
        match.Original = record.Original;
        match.IsTruncated = record.IsTruncated;
        if (query.GivesTimes)
        {
            match.TimeReader = record.Time is not null && query.Times.Format is null
                ? record.Time
                : current.Clock!.Style.TimeReaderFor(StampOf(record, current.Clock));
        }

        return match;
    }

    private List<Occurrence> OccurrencesIn(string entry)
    {
        var occurrences = new List<Occurrence>();
        _filter.Scanner.Reset();
        while (_filter.Scanner.TryNext(new TextView(entry.AsSpan()), out Hit hit))
        {
            occurrences.Add(query.Matcher.OccurrenceOf(hit, entry, null));
        }

        return occurrences;
    }

    /// <summary>Warns at once, as a pipeline may never end.</summary>
    private bool IsInTime(in PipedRecord record, CurrentText current)
    {
        if (!query.JudgesTimes)
        {
            return true;
        }

        TimeFilter filter = current.Clock!.Filter;
        TimeDoubts told = filter.Doubts;
        bool isInTime = filter.Admits(StampOf(record, current.Clock));
        TimeFilter.Warn(filter.Doubts & ~told, current.Source.Origin, host);
        return isInTime;
    }

    private Stamp? StampOf(in PipedRecord record, RecordClock clock)
    {
        // An earlier search saw the whole file, but not a format that is given only now.
        Stamp? own = query.WholeEntry ? clock.StampOf(record.Text) ?? clock.Current : clock.Current;
        if (record.Time is null || (query.Times.Format is not null && own is not null))
        {
            return own;
        }

        return record.Time() is DateTime time ? Stamp.Of(time.ToUniversalTime(), TimeSpan.Zero) : null;
    }

    [MethodImpl(Compilation.Hot)]
    private CurrentText TextAt(Origin origin)
    {
        if (_current is not null && origin == _current.Source.Origin)
        {
            return _current;
        }

        EndText();
        var feed = new ResultFeed(query with { List = false }, quota, sink.WriteLine!);
        var style = new LogStyle(query.Times, origin == Origin.Piped ? null : origin.Path);
        _current = new CurrentText(query.SourceFor(origin, isStored: false), feed, query.FiltersWholeTexts ? [] : null)
        {
            Clock = query.NeedsEntries || query.GivesTimes ? new RecordClock(style, query.NeedsEntries) : null,
        };
        return _current;
    }

    private void NoteForVerdict(in PipedRecord record, CurrentText text)
    {
        bool isUnwanted = !text.IsRuledOut && _unwanted?.Accepts(record.Text.AsSpan()) == true;
        text.IsRuledOut |= isUnwanted && IsWithinBounds(record, text);
        _filter.Scanner.Reset();
        while (query.RequireAll && _filter.Scanner.TryNextOfAll(new TextView(record.Text.AsSpan()), out Hit hit))
        {
            if (!text.PatternsSeen.Contains(hit.Pattern) && IsWithinBounds(record, text))
            {
                text.PatternsSeen.Add(hit.Pattern);
            }
        }
    }

    // Counting by period alone takes no line out of the verdict, not even one that has no time.
    private bool IsWithinBounds(in PipedRecord record, CurrentText text) =>
        !query.Times.HasBounds || IsInTime(record, text);

    /// <summary>Records cannot be read twice, so under a verdict on the whole they are held until its end.</summary>
    private sealed record CurrentText(LineSource Source, ResultFeed Feed, List<FoundLine>? Held)
    {
        public Tally Tally { get; } = new();

        /// <summary>Null where no time can be wanted.</summary>
        public RecordClock? Clock { get; init; }

        public HashSet<int> PatternsSeen { get; } = [];

        public bool IsRuledOut { get; set; }

        public void Add(FoundLine line)
        {
            if (Held is null)
            {
                Feed.Add(line);
            }
            else
            {
                Held.Add(line);
            }
        }
    }
}
