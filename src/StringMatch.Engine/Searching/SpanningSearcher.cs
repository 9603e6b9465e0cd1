using System.Runtime.CompilerServices;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// The general path, for patterns that span lines and for lines too long to hold. All the text is decoded
/// and scanned as one stream, and a line is judged once every occurrence that starts on it is known.
/// </summary>
internal sealed class SpanningSearcher
{
    /// <summary>The characters that an excerpt shows on each side of its occurrence.</summary>
    private const int ExcerptReach = 256;

    private readonly Query _query;
    private readonly LineSource _source;
    private readonly LineFilter _judge;
    private readonly TextWindow _window;
    private readonly SlidingBuffer<Line> _lines = new();
    private readonly int _longestOccurrence;
    private readonly int _mostInnerLineEnds;

    // What is known so far of the line being judged, which is the first of _lines.
    private readonly List<Hit> _hits = [];
    private readonly List<Excerpt> _excerpts = [];

    // Searching again after only a little more text would repeat too much.
    private long _searchedEnd;

    // Up to here, lines are part of an earlier line's occurrence.
    private long _coveredEnd;
    private long _ruledOutEnd;

    public SpanningSearcher(Query query, LineSource source, TextCodec codec, CancellationToken cancellation)
    {
        (_query, _source, _window) = (query, source, new TextWindow(codec));
        _judge = new LineFilter(query, forFiles: true, cancellation);
        _longestOccurrence = Math.Max(query.Matcher.FileTerms.LongestOccurrence, query.Without?.FileTerms.LongestOccurrence ?? 0);
        _mostInnerLineEnds = Math.Max(query.Matcher.FileTerms.MostInnerLineEnds, query.Without?.FileTerms.MostInnerLineEnds ?? 0);
        _judge.WithoutScanner?.Reset(firstOnly: true);
    }

    private bool IsLastLineOpen => _lines.End > _lines.Start && _lines[_lines.End - 1].Next == long.MaxValue;

    public void Search(in Block block, Batch batch)
    {
        long from = _window.End;
        _window.Append(block);
        NoteLines(from, block);
        if (block.Kind != BlockKind.Fragment || _window.End - _searchedEnd >= _longestOccurrence)
        {
            Judge(Settled(), batch);
        }
    }

    /// <summary>Judges the lines that were waiting for more text.</summary>
    public void Finish(Batch batch) => Judge(long.MaxValue, batch);

    [MethodImpl(Compilation.Hot)]
    private void NoteLines(long from, in Block block)
    {
        if (block.Kind != BlockKind.Lines && !IsLastLineOpen)
        {
            _lines.Add(new Line(from, long.MaxValue, long.MaxValue) { IsTooLong = true, HeadOffset = block.Offset });
        }

        ReadOnlySpan<char> text = _window[from, _window.End];
        for (int start = 0; block.Kind != BlockKind.Fragment && (start < text.Length || IsLastLineOpen);)
        {
            int end = text[start..].IndexOfAny('\r', '\n') is >= 0 and int length ? start + length : text.Length;
            int next = end == text.Length ? end : end + LineEnds.LengthAt(text, end);
            if (IsLastLineOpen)
            {
                (_lines[_lines.End - 1].End, _lines[_lines.End - 1].Next) = (from + end, from + next);
            }
            else
            {
                _lines.Add(new Line(from + start, from + end, from + next));
            }

            start = next;
        }
    }

    /// <summary>An occurrence is settled when all the characters, or all the lines, that it could reach are here.</summary>
    private long Settled()
    {
        long byLength = _window.End - _longestOccurrence - ExcerptReach;

        // Whether a word touches an occurrence that ends in a line end depends on the next line.
        int lookahead = _mostInnerLineEnds + (_query.SpansLines && _query.Matcher.WholeWord ? 1 : 0);
        long firstUnsettled = _lines.End - (IsLastLineOpen ? 1 : 0) - lookahead;
        return Math.Max(byLength, firstUnsettled == _lines.End ? _window.End : _lines[Math.Max(_lines.Start, firstUnsettled)].Start);
    }

    [MethodImpl(Compilation.Hot)]
    private void Judge(long settled, Batch batch)
    {
        _searchedEnd = _window.End;
        for (; _lines.Start < _lines.End; _lines.Release(_lines.Start + 1))
        {
            ref Line line = ref _lines[_lines.Start];
            if (line.IsTooLong && line.Head is null && line.Start < settled)
            {
                line.Head = Between(line.Start, Math.Min(line.End, line.Start + ExcerptReach));
            }

            GatherHits(_window.View(Math.Min(settled, line.Next)), line);
            if (settled < line.Next)
            {
                break;
            }

            Report(line, batch);
            batch.LineCount++;
            _judge.StartLine();
            _hits.Clear();
            _excerpts.Clear();
        }

        bool isHoldingLine = _lines.Start < _lines.End && !_lines[_lines.Start].IsTooLong;
        _window.Release(Math.Min(isHoldingLine ? _lines[_lines.Start].Start : _window.End, settled) - ExcerptReach);
    }

    [MethodImpl(Compilation.Hot)]
    private void GatherHits(in TextView text, in Line line)
    {
        while (_judge.Scanner.TryNextOfAll(text, out Hit hit))
        {
            _judge.Add(hit);
            if (hit.IsOverlapped)
            {
                continue;
            }

            _coveredEnd = Math.Max(_coveredEnd, hit.End);
            if (_query is { Gather: Gather.Lines, NotMatch: false })
            {
                Keep(hit, line);
            }
        }

        while (_judge.WithoutScanner is not null && _judge.WithoutScanner.TryNext(text, out Hit unwanted))
        {
            _ruledOutEnd = Math.Max(_ruledOutEnd, unwanted.End);
        }
    }

    private void Keep(Hit hit, in Line line)
    {
        // Only the last line of an occurrence can be too long: a pattern is shorter than the limit.
        Line last = line;
        for (long index = _lines.Start + 1; last.Next < hit.End; index++)
        {
            last = _lines[index];
        }

        if (!line.IsTooLong && !last.IsTooLong && _excerpts.Count == 0)
        {
            _hits.Add(hit);
            return;
        }

        // The line will be told in excerpts after all, so the hits before this one need theirs.
        foreach (Hit earlier in _hits)
        {
            AddToExcerpts(earlier, line.Start, line.End);
        }

        _hits.Clear();
        AddToExcerpts(hit, line.Start, last.End);
    }

    private void AddToExcerpts(Hit hit, long lineStart, long lineEnd)
    {
        if (_excerpts.Count == 0 || (_query.AllMatches && hit.End > _excerpts[^1].End))
        {
            long start = Math.Max(lineStart, hit.Start - ExcerptReach);
            start += start < hit.Start && char.IsLowSurrogate(_window[start, start + 1][0]) ? 1 : 0;
            long end = Math.Max(hit.End, Math.Min(lineEnd, hit.End + ExcerptReach));
            _excerpts.Add(new Excerpt(start, end > hit.End ? Between(start, end) : _window[start, end].ToString(), []));
        }

        Excerpt excerpt = _excerpts[^1];
        if (hit.End <= excerpt.End)
        {
            excerpt.Occurrences.Add(OccurrenceOf(hit, excerpt.Text, excerpt.Start));
        }
    }

    private void Report(in Line line, Batch batch)
    {
        _judge.IsRuledOut = _ruledOutEnd > line.Start;
        bool isAccepted = _judge.IsAccepted && !(_query.NotMatch && !_query.RequireAll && _coveredEnd > line.Start);
        if (_query.Gather != Gather.Lines)
        {
            if (isAccepted)
            {
                _judge.CountIn(batch.Tally ??= new Tally());
            }
        }
        else if (isAccepted && (_query.NotMatch || _hits.Count + _excerpts.Count > 0))
        {
            foreach (LineMatch match in MatchesOf(line))
            {
                batch.Add(batch.LineCount, match.IsTruncated || match.Line.Length == line.End - line.Start ? match.Line : TextOf(line), match);
            }
        }
        else if (_query.HasContext)
        {
            batch.Add(batch.LineCount, TextOf(line));
        }
    }

    private IEnumerable<LineMatch> MatchesOf(Line line)
    {
        if (_query.NotMatch)
        {
            return [new LineMatch(_source, 0, TextOf(line), default, line.IsTooLong ? line.HeadOffset : _window.ByteOffsetOf(line.Start)) { IsTruncated = line.IsTooLong }];
        }

        if (_excerpts.Count > 0)
        {
            return _excerpts.Select(excerpt => new LineMatch(_source, 0, excerpt.Text, excerpt.Occurrences) { IsTruncated = true });
        }

        long end = _hits.Max(hit => hit.End), last = _lines.Start;
        while (_lines[last].Next < end)
        {
            last++;
        }

        string text = _window[line.Start, Math.Max(end, _lines[last].End)].ToString();
        return [new LineMatch(_source, 0, text, _hits.ConvertAll(hit => OccurrenceOf(hit, text, line.Start)))];
    }

    private Occurrence OccurrenceOf(Hit hit, string text, long textStart) =>
        _query.Matcher.OccurrenceOf(new Hit(hit.Start - textStart, hit.Length, hit.Pattern), text, _window.ByteOffsetOf(hit.Start));

    private string TextOf(in Line line) => line.IsTooLong ? line.Head! : _window[line.Start, line.End].ToString();

    /// <summary>The text between two positions, less half a surrogate pair at its end.</summary>
    private string Between(long start, long end) =>
        _window[start, Math.Min(end, _window.End)] is [.. var whole, >= '\uD800' and <= '\uDBFF'] ? whole.ToString() : _window[start, Math.Min(end, _window.End)].ToString();

    /// <summary><paramref name="End"/> and <paramref name="Next"/> are <see cref="long.MaxValue"/> until the line's end is seen.</summary>
    private record struct Line(long Start, long End, long Next)
    {
        public bool IsTooLong { get; init; }

        /// <summary>The start of a line that is too long, which stands for it where it has no hit.</summary>
        public string? Head { get; set; }

        public long HeadOffset { get; init; }
    }

    private sealed record Excerpt(long Start, string Text, List<Occurrence> Occurrences)
    {
        public long End => Start + Text.Length;
    }
}
