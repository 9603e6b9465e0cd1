using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches strings that arrive one at a time. They are one text, except that chained results
/// start a new one whenever their file changes.
/// </summary>
internal sealed class RecordSearch(Query query, ResultQuota quota, SearchSink sink, CancellationToken cancellation)
{
    private readonly LineFilter _judge = new(query.ForLines, forFiles: false, cancellation);
    private CurrentText? _current;
    private long _count;

    /// <summary>A null text never matches. A record from a file has its place there; <paramref name="original"/> is for <c>-PassThru</c>.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Add(string? text, object? original = null, Origin? origin = null, long lineNumber = 0, bool isTruncated = false)
    {
        origin ??= Origin.Piped;
        if (_current is null || (!ReferenceEquals(origin, _current.Source.Origin) && origin != _current.Source.Origin))
        {
            EndText();
            _current = new CurrentText(new LineSource(origin, query.Matcher, query.IsEmphasized), new ResultFeed(query with { List = false }, quota, sink.WriteLine!), query.JudgesWholeTexts ? [] : null);
        }

        _count++;
        if (_current.Held is not null)
        {
            NoteForVerdict(text ?? "", _current);
        }

        bool isAccepted = _judge.Accepts(text.AsSpan());
        if (isAccepted && query.Gather != Gather.Lines)
        {
            _judge.CountIn(_current.Tally);
        }
        else if (isAccepted || query.HasContext)
        {
            LineMatch? match = isAccepted
                ? new LineMatch(_current.Source, lineNumber > 0 ? lineNumber : _count, text ?? "", query.NotMatch ? default : _judge.FirstHit) { Original = original, IsTruncated = isTruncated }
                : null;
            var line = new FoundLine(_count, text ?? "", match);
            if (_current.Held is not null)
            {
                _current.Held.Add(line);
            }
            else
            {
                _current.Feed.Add(line);
            }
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
        bool passes = text.Held is null || (!text.IsRuledOut && (!query.RequireAll || text.PatternsSeen.Count == query.Matcher.PatternCount));
        foreach (FoundLine line in passes ? text.Held ?? [] : [])
        {
            text.Feed.Add(line);
        }

        text.Feed.Flush();
        if (query.Gather != Gather.Lines)
        {
            sink.WriteCounts!(text.Source.Origin, passes ? text.Tally : new Tally());
        }
    }

    private void NoteForVerdict(string record, CurrentText text)
    {
        text.IsRuledOut = text.IsRuledOut || query.Without?.IsMatch(record) == true;
        _judge.Scanner.Reset();
        while (query.RequireAll && _judge.Scanner.TryNextOfAll(new TextView(record.AsSpan()), out Hit hit))
        {
            text.PatternsSeen.Add(hit.Pattern);
        }
    }

    /// <summary>Records cannot be read twice, so under a verdict on the whole they wait in <paramref name="Held"/>.</summary>
    private sealed record CurrentText(LineSource Source, ResultFeed Feed, List<FoundLine>? Held)
    {
        public Tally Tally { get; } = new();

        public HashSet<int> PatternsSeen { get; } = [];

        public bool IsRuledOut { get; set; }
    }
}
