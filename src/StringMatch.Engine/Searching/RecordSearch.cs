using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches strings that arrive one at a time. They are one text, except that chained results
/// start a new one whenever their file changes.
/// </summary>
internal sealed class RecordSearch(Query query, ResultQuota quota, SearchSink sink, CancellationToken cancellation)
{
    private readonly LineFilter _filter = new(query.ForLines, forFiles: false, cancellation);
    private CurrentText? _current;
    private long _count;

    /// <summary>Searches the next record.</summary>
    /// <param name="text">Null never matches.</param>
    /// <param name="original">The piped object, for <c>-PassThru</c>.</param>
    /// <param name="origin">The file that a chained result came from.</param>
    /// <param name="lineNumber">Its line there.</param>
    /// <param name="isTruncated">It is only an excerpt of that line.</param>
    /// <param name="place">Where that line is, if the file is a document.</param>
    [MethodImpl(Compilation.Hot)]
    public void Add(
        string? text,
        object? original = null,
        Origin? origin = null,
        long lineNumber = 0,
        bool isTruncated = false,
        DocumentPlace? place = null)
    {
        text ??= "";
        CurrentText current = TextAt(origin ?? Origin.Piped);
        _count++;
        if (current.Held is not null)
        {
            NoteForVerdict(text, current);
        }

        if (!_filter.Accepts(text.AsSpan()))
        {
            if (query.HasContext)
            {
                current.Add(new FoundLine(_count, text, null));
            }
        }
        else if (query.Gather == Gather.Lines)
        {
            Hit first = query.NotMatch ? default : _filter.FirstHit;
            LineSource source = place is null ? current.Source : current.Source with { Place = place };
            var match = new LineMatch(source, lineNumber > 0 ? lineNumber : _count, text, first)
            {
                Original = original,
                IsTruncated = isTruncated,
            };
            current.Add(new FoundLine(_count, text, match));
        }
        else
        {
            _filter.CountIn(current.Tally);
        }
    }

    /// <summary>Writes the results that wait for lines after them, as other output is about to come.</summary>
    public void Flush() => _current?.Feed.Flush();

    public void EndText()
    {
        if (_current is not CurrentText text)
        {
            return;
        }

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

    [MethodImpl(Compilation.Hot)]
    private CurrentText TextAt(Origin origin)
    {
        if (_current is not null && origin == _current.Source.Origin)
        {
            return _current;
        }

        EndText();
        var feed = new ResultFeed(query with { List = false }, quota, sink.WriteLine!);
        _current = new CurrentText(query.SourceFor(origin, isStored: false), feed, query.FiltersWholeTexts ? [] : null);
        return _current;
    }

    private void NoteForVerdict(string record, CurrentText text)
    {
        text.IsRuledOut = text.IsRuledOut || query.UnwantedInText?.IsMatch(record) == true;
        _filter.Scanner.Reset();
        while (query.RequireAll && _filter.Scanner.TryNextOfAll(new TextView(record.AsSpan()), out Hit hit))
        {
            text.PatternsSeen.Add(hit.Pattern);
        }
    }

    /// <summary>Records cannot be read twice, so under a verdict on the whole they are held until its end.</summary>
    private sealed record CurrentText(LineSource Source, ResultFeed Feed, List<FoundLine>? Held)
    {
        public Tally Tally { get; } = new();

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
