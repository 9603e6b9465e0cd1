using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// For patterns that span lines, and for lines too long to hold. The lines that the filter picks are decoded with
/// those around them and scanned as one stream, and a line is decided once every occurrence that starts on it is known.
/// </summary>
internal sealed class SpanningSearcher
{
    private const long Unseen = long.MaxValue;

    private readonly Query _query;
    private readonly LineSurvey _survey = new();
    private readonly LineFilter _filter;
    private readonly TextCodec _codec;
    private readonly TextWindow _window;
    private readonly SlidingBuffer<Line> _lines = new();

    // Where there is a clock, the stamp of each line's entry, at the line's own place.
    private readonly SlidingBuffer<Stamp?> _stamps = new();
    private readonly int _longestOccurrence;
    private readonly int _linesAhead;

    // What is known so far of the line being decided, which is the first of _lines.
    private readonly List<Hit> _hits = [];
    private readonly ExcerptList _excerpts;

    // Searching again after only a little more text would repeat too much.
    private long _searchedEnd;

    // Up to here, lines are part of an earlier line's occurrence.
    private long _coveredEnd;
    private long _ruledOutEnd;

    // Lines from here on are another range's, and are only looked at.
    private long _ownedEnd = long.MaxValue;

    public SpanningSearcher(
        Query query, LineSource source, TextCodec codec, PageGuesser? pages, CancellationToken cancellation)
    {
        _query = query;
        Source = source;
        _codec = codec;
        Sieve = new LineSieve(query.NotMatch ? null : query.Matcher.FileTerms, codec, pages, cancellation);
        _window = new TextWindow(codec, pages);
        _excerpts = new ExcerptList(_window, query);
        _filter = new LineFilter(query, forFiles: true, cancellation);
        _filter.WithoutScanner?.Reset(firstOnly: true);

        TermSet wanted = query.Matcher.FileTerms;
        TermSet unwanted = query.Without?.FileTerms ?? wanted;
        _longestOccurrence = Math.Max(wanted.LongestOccurrence, unwanted.LongestOccurrence);
        _linesAhead = Math.Max(wanted.MostInnerLineEnds, unwanted.MostInnerLineEnds);

        // Whether a word touches an occurrence that ends in a line end depends on the next line.
        if (query.SpansLines && query.Matcher.WholeWord)
        {
            _linesAhead++;
        }
    }

    /// <summary>A file that is followed may be renamed.</summary>
    public LineSource Source { get; set; }

    public LineSieve Sieve { get; }

    public bool HasUndecidedLine => !_lines.IsEmpty && _lines.First.Start < _ownedEnd;

    /// <summary>The whole lines that have come and are not yet counted in a batch.</summary>
    public long UndecidedLineCount => _lines.End - _lines.Start - (IsLastLineOpen ? 1 : 0);

    private bool IsLastLineOpen => !_lines.IsEmpty && _lines.Last.Next == Unseen;

    /// <summary>True if the block holds a zero byte.</summary>
    public bool Search(in Block block, LineBatch batch)
    {
        bool hasZeroByte = false;
        bool isOwned = _ownedEnd == long.MaxValue;
        _survey.Take(block.Kind == BlockKind.Lines ? block.Bytes : [], _codec);
        var numbers = new LineNumbers(block.Bytes, _codec.LineEnds, firstNumber: 0, _survey);
        LinePicks picks = isOwned ? Sieve.In(block, _survey.Known) : default;
        var picker = new LinePicker(block, _codec, picks, _query.Margin);
        while (picker.TryNext(out ReadOnlySpan<byte> passedOver, out Block picked))
        {
            int pickedStart = (int)(picked.Offset - block.Offset);
            if (!passedOver.IsEmpty)
            {
                int passedStart = pickedStart - passedOver.Length;
                PassOver(numbers.Between(passedStart, pickedStart), batch);
                batch.Clock?.Pass(block.Bytes, passedStart, pickedStart);
            }

            hasZeroByte |= picked.Bytes.IndexOf((byte)0) >= 0;
            long from = _window.End;
            _window.Append(picked);
            NoteLines(from, picked);
            NoteStamps(block.Bytes, pickedStart, batch.Clock);
            if (picked.Kind != BlockKind.Fragment || _window.End - _searchedEnd >= _longestOccurrence)
            {
                Decide(Settled(), batch);
            }
        }

        return hasZeroByte || numbers.HasSeenZeroByte;
    }

    /// <summary>Decides on all the lines of an entry as one. The clock is at that entry.</summary>
    public void SearchEntry(in Block entry, LineBatch batch)
    {
        long start = _window.End;
        _window.Append(entry);
        int lastLineEnd = _window[start, _window.End] switch
        {
            [.., '\r', '\n'] => 2,
            [.., '\r' or '\n'] => 1,
            _ => 0,
        };
        _lines.Add(new Line(start, _window.End - lastLineEnd, _window.End));
        NoteStamps(entry.Bytes, 0, batch.Clock);
        PassOver(lineCount: 0, batch);
    }

    /// <summary>Decides on an entry that was too long to hold, and came as the fragments of one line.</summary>
    public void EndLongEntry(LineBatch batch)
    {
        _lines.Last = _lines.Last with { End = _window.End, Next = _window.End };
        PassOver(lineCount: 0, batch);
    }

    public void OwnNoMoreLines() => _ownedEnd = _window.End;

    /// <summary>Decides the lines that were waiting for more text.</summary>
    public void Finish(LineBatch batch) => Decide(long.MaxValue, batch);

    private void PassOver(int lineCount, LineBatch batch)
    {
        Finish(batch);
        batch.LineCount += lineCount;
        _filter.Scanner.Reset(start: _window.End);
        _filter.WithoutScanner?.Reset(firstOnly: true, _window.End);
    }

    /// <summary>For the lines that were just noted, which start at a position of these bytes.</summary>
    private void NoteStamps(ReadOnlySpan<byte> data, int start, LogClock? clock)
    {
        while (clock is not null && _stamps.End < _lines.End)
        {
            if (!_query.WholeEntry)
            {
                _codec.LineEnds.EndOfLine(data, start, out int next);
                clock.Pass(data, start, next);
                start = next;
            }

            _stamps.Add(clock.Current);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void NoteLines(long from, in Block block)
    {
        if (block.Kind != BlockKind.Lines && !IsLastLineOpen)
        {
            _lines.Add(new Line(from, Unseen, Unseen) { IsTooLong = true, HeadOffset = block.Offset });
        }

        if (block.Kind == BlockKind.Fragment)
        {
            return;
        }

        ReadOnlySpan<char> text = _window[from, _window.End];
        int start = 0;
        while (start < text.Length || IsLastLineOpen)
        {
            int length = text[start..].IndexOfAny('\r', '\n');
            int end = length < 0 ? text.Length : start + length;
            int next = length < 0 ? end : end + LineEnds.LengthAt(text, end);
            if (IsLastLineOpen)
            {
                _lines.Last = _lines.Last with { End = from + end, Next = from + next };
            }
            else
            {
                _lines.Add(new Line(from + start, from + end, from + next));
            }

            start = next;
        }
    }

    /// <summary>An occurrence is settled once all the characters or lines in its reach are here.</summary>
    private long Settled()
    {
        long byLength = _window.End - _longestOccurrence - ExcerptList.Reach;
        long endOfWholeLines = IsLastLineOpen ? _lines.End - 1 : _lines.End;
        long firstUnsettled = Math.Max(_lines.Start, endOfWholeLines - _linesAhead);
        long byLines = firstUnsettled == _lines.End ? _window.End : _lines[firstUnsettled].Start;
        return Math.Max(byLength, byLines);
    }

    [MethodImpl(Compilation.Hot)]
    private void Decide(long settled, LineBatch batch)
    {
        _searchedEnd = _window.End;
        while (HasUndecidedLine)
        {
            ref Line line = ref _lines.First;
            if (line.IsTooLong && line.Head is null && line.Start < settled)
            {
                line.Head = _excerpts.Between(line.Start, Math.Min(line.End, line.Start + ExcerptList.Reach));
            }

            GatherHits(_window.View(settled).Until(line.Next), line);
            if (settled < line.Next)
            {
                break;
            }

            Report(line, batch);
            batch.LineCount++;
            _filter.StartLine();
            _hits.Clear();
            _excerpts.Clear();
            _lines.Release(_lines.Start + 1);
            _stamps.Release(Math.Min(_lines.Start, _stamps.End));
        }

        bool isHoldingLine = !_lines.IsEmpty && !_lines.First.IsTooLong;
        long needed = Math.Min(isHoldingLine ? _lines.First.Start : _window.End, settled);
        _window.Release(needed - ExcerptList.Reach);
    }

    [MethodImpl(Compilation.Hot)]
    private void GatherHits(in TextView text, in Line line)
    {
        while (_filter.Scanner.TryNextOfAll(text, out Hit hit))
        {
            _filter.Add(hit);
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

        while (_filter.WithoutScanner is not null && _filter.WithoutScanner.TryNext(text, out Hit unwanted))
        {
            _ruledOutEnd = Math.Max(_ruledOutEnd, unwanted.End);
        }
    }

    private void Keep(Hit hit, in Line line)
    {
        // Only the last line of an occurrence can be too long: a pattern is shorter than the limit.
        Line last = LineThatReaches(hit.End);
        if (!line.IsTooLong && !last.IsTooLong && _excerpts.IsEmpty)
        {
            _hits.Add(hit);
            return;
        }

        // The line will be told in excerpts after all, so the hits before this one need theirs.
        foreach (Hit earlier in _hits)
        {
            _excerpts.Add(earlier, line.Start, line.End);
        }

        _hits.Clear();
        _excerpts.Add(hit, line.Start, last.End);
    }

    private Line LineThatReaches(long end)
    {
        long index = _lines.Start;
        while (_lines[index].Next < end)
        {
            index++;
        }

        return _lines[index];
    }

    private void Report(in Line line, LineBatch batch)
    {
        _filter.IsRuledOut = _ruledOutEnd > line.Start;
        bool isPartOfOccurrence = _query.NotMatch && !_query.RequireAll && _coveredEnd > line.Start;
        bool isAccepted = _filter.IsAccepted
            && !isPartOfOccurrence
            && (!_query.JudgesTimes || batch.Clock!.Admits(_stamps.First));
        bool hasHit = _hits.Count > 0 || !_excerpts.IsEmpty;
        if (_query.Gather != Gather.Lines)
        {
            if (isAccepted)
            {
                _filter.CountIn(batch.Tally, batch.Clock?.Filter);
            }
        }
        else if (isAccepted && (_query.NotMatch || hasHit))
        {
            foreach (LineMatch match in MatchesOf(line))
            {
                match.TimeReader = batch.Clock?.TimeReaderFor(_stamps.First) ?? TimeReaderOfLongLine(line);
                bool isOneLine = match.IsTruncated || match.Line.Length == ShownEnd(line) - line.Start;
                batch.Add(batch.LineCount, isOneLine ? match.Line : TextOf(line), match);
            }
        }
        else if (_query.HasContext)
        {
            batch.Add(batch.LineCount, TextOf(line));
        }
    }

    /// <summary>An excerpt does not show how its line starts. Null for a line that is reported whole.</summary>
    private Func<DateTime?>? TimeReaderOfLongLine(in Line line)
    {
        if (!line.IsTooLong && _excerpts.IsEmpty)
        {
            return null;
        }

        long offset = line.IsTooLong ? line.HeadOffset : _window.ByteOffsetOf(line.Start);
        return Source.Log?.TimeReaderFor(TextOf(line), offset);
    }

    private IEnumerable<LineMatch> MatchesOf(Line line)
    {
        if (_query.NotMatch)
        {
            long offset = line.IsTooLong ? line.HeadOffset : _window.ByteOffsetOf(line.Start);
            return [new LineMatch(Source, 0, TextOf(line), first: default, offset) { IsTruncated = line.IsTooLong }];
        }

        if (!_excerpts.IsEmpty)
        {
            return _excerpts.ToMatches(Source);
        }

        long end = _hits.Max(hit => hit.End);
        string text = _window[line.Start, Math.Max(end, ShownEnd(LineThatReaches(end)))].ToString();
        long lineOffset = _window.ByteOffsetOf(line.Start);
        List<Occurrence> occurrences = _hits.ConvertAll(hit => _excerpts.OccurrenceOf(hit, text, line.Start));
        return [new LineMatch(Source, 0, text, occurrences, lineOffset)];
    }

    private string TextOf(in Line line) => line.IsTooLong ? line.Head! : _window[line.Start, ShownEnd(line)].ToString();

    private long ShownEnd(in Line line) => _query.KeepsLineEnds ? line.Next : line.End;

    /// <summary>Positions in the window. The last two are <see cref="Unseen"/> until the line's end has come.</summary>
    private record struct Line(long Start, long End, long Next)
    {
        public bool IsTooLong { get; init; }

        /// <summary>The start of a line that is too long, which stands for it where it has no hit.</summary>
        public string? Head { get; set; }

        public long HeadOffset { get; init; }
    }
}
